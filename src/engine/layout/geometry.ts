import type { Point } from '../net/layout.ts';

export type { Point };

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** A quadratic Bézier curve. */
export interface Curve {
  readonly from: Point;
  readonly control: Point;
  readonly to: Point;
}

export const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

export const between = (a: Point, b: Point, t: number): Point => ({ x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) });

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const angleOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export const towards = ({ x, y }: Point, angle: number, length: number): Point => ({
  x: x + Math.cos(angle) * length,
  y: y + Math.sin(angle) * length,
});

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The nearest point of a grid. By default it is the grid of layouts. */
export const snap = ({ x, y }: Point, grid = 0.25): Point => ({
  // Adding 0 turns −0 into 0.
  x: Math.round(x / grid) * grid + 0,
  y: Math.round(y / grid) * grid + 0,
});

export function centroid(points: readonly Point[]): Point {
  const mean = (axis: 'x' | 'y') => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

export function pointAt({ from, control, to }: Curve, t: number): Point {
  return between(between(from, control, t), between(control, to, t), t);
}

/** The part of a curve between two parameters. It runs backwards if `start` is the greater. */
export function partOf(curve: Curve, start: number, end: number): Curve {
  const control = between(between(curve.from, curve.control, start), between(curve.control, curve.to, start), end);
  return { from: pointAt(curve, start), control, to: pointAt(curve, end) };
}

/** Points along a curve, ends included, about `step` apart. */
export function pointsAlong(curve: Curve, step: number): Point[] {
  const length = distance(curve.from, curve.control) + distance(curve.control, curve.to);
  const steps = clamp(Math.ceil(length / step), 1, 400);
  return Array.from({ length: steps + 1 }, (_, i) => pointAt(curve, i / steps));
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((a.x + dx * t - point.x) ** 2 + (a.y + dy * t - point.y) ** 2);
}

export const boxAround = ({ x, y }: Point, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const centreOf = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

export const grow = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: clamp(x, box.x, box.x + box.width),
  y: clamp(y, box.y, box.y + box.height),
});

/** The smallest box that holds them all. There must be at least one. */
export function union(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The first of the cheapest candidates. */
export function cheapest<T>(candidates: readonly T[], costOf: (candidate: T, toBeat: number) => number): T {
  let best = candidates[0] as T;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const cost = costOf(candidate, lowest);
    // The margin keeps rounding, which differs between the build and a browser, from breaking ties.
    if (cost < lowest - 1e-6) [best, lowest] = [candidate, cost];
  }
  return best;
}
