// Stress layout by stochastic gradient descent: Zheng, Pawar and Goodman, arXiv:1710.04626.
import { boxAround, centroid, union, type Point } from './geometry.ts';

/** Two nodes, by index. Direction does not matter. */
export type NodePair = readonly [number, number];

const rounds = 30;

/** Row by row. Nodes that no path joins stand a little further apart than those that one does. */
function hopsBetween(count: number, edges: readonly NodePair[]): Float32Array {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of edges) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const hops = new Float32Array(count * count).fill(-1);
  let longest = 1;
  for (let from = 0; from < count; from++) {
    const row = hops.subarray(from * count, (from + 1) * count);
    row[from] = 0;
    const queue = [from];
    for (const node of queue)
      for (const next of neighbours[node]) {
        if (row[next] >= 0) continue;
        longest = Math.max(longest, (row[next] = row[node] + 1));
        queue.push(next);
      }
  }
  const apart = Math.max(0.6 * longest + 1, Math.sqrt(count));
  return hops.map((length) => (length < 0 ? apart : length));
}

/** Numbers from 0 to 1, the same ones each time. */
function randomNumbers(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Turned so that the longest extent is level, with early nodes to the left and at the top. Like graphs then look alike. */
function levelled(points: readonly Point[]): Point[] {
  const middle = centroid(points);
  const centred = points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
  const sum = (term: (point: Point) => number) => centred.reduce((total, point) => total + term(point), 0);
  const angle =
    Math.atan2(
      sum(({ x, y }) => 2 * x * y),
      sum(({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const [across, down] = (['x', 'y'] as const).map((axis) =>
    turned.reduce((total, point, i) => total + i * point[axis], 0) < 0 ? -1 : 1,
  );
  return turned.map(({ x, y }) => ({ x: across * x, y: -down * y }));
}

/** A long and thin drawing, such as that of a chain, wound to and fro in rows. */
function folded(points: Point[]): Point[] {
  const straight = points.map(({ x, y }) => ({
    x,
    y: y - centroid(points.filter((other) => Math.abs(other.x - x) < 1.5)).y,
  }));
  const { x: left, width, height } = union(straight.map((point) => boxAround(point, 0)));
  const pitch = height + 1.5;
  const rows = Math.round(Math.sqrt(width / pitch / 1.5));
  if (rows < 3) return points;
  const length = width / rows + 1e-6;
  return straight.map(({ x, y }) => {
    const row = Math.floor((x - left) / length);
    const turn = row % 2 === 0 ? 1 : -1;
    return { x: turn * (x - left - (row + 0.5) * length), y: turn * y + ((rows - 1) / 2 - row) * pitch };
  });
}

/**
 * A point for each of `count` nodes, around the origin, so that distance follows hops and an edge is about 1 long. No
 * two are much nearer than `room`. The same graph gives the same points. Time and memory grow with `count` squared.
 */
export function placeGraph(count: number, edges: readonly NodePair[], room = 0.6): Point[] {
  if (count === 0) return [];
  const hops = hopsBetween(count, edges);
  const random = randomNumbers();
  const [xs, ys] = [0, 1].map(() => Float64Array.from({ length: count }, random));
  const pairs = Uint32Array.from(hops.keys()).filter((pair) => pair % count < Math.floor(pair / count));

  /** Moves two nodes this share of the way to being `wanted` apart. */
  function relax(pair: number, wanted: number, share: number, onlyApart: boolean): boolean {
    const [a, b] = [pair % count, Math.floor(pair / count)];
    const [dx, dy] = [xs[a] - xs[b] || 1e-6, ys[a] - ys[b]];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (onlyApart && length >= 0.95 * wanted) return false;
    const pull = (share * (length - wanted)) / (2 * length);
    xs[a] -= pull * dx;
    ys[a] -= pull * dy;
    xs[b] += pull * dx;
    ys[b] += pull * dy;
    return true;
  }

  const [first, last] = [hops.reduce((most, length) => Math.max(most, length), 1) ** 2, 0.05];
  for (let round = 0; round < rounds; round++) {
    const step = first * (last / first) ** (round / (rounds - 1));
    for (let i = pairs.length - 1; i >= 0; i--) {
      const j = Math.floor(random() * (i + 1));
      const pair = pairs[j];
      pairs[j] = pairs[i];
      pairs[i] = pair;
      relax(pair, hops[pair], Math.min(1, step / hops[pair] ** 2), false);
    }
  }
  // Hops say little where a hub has more neighbours than fit around it.
  for (let round = 0, crowded = true; crowded && round < 4 * rounds; round++) {
    crowded = false;
    for (const pair of pairs) if (relax(pair, room, 1, true)) crowded = true;
  }
  return folded(levelled(Array.from(xs, (x, i) => ({ x, y: ys[i] }))));
}
