import type { Layout, Point } from '../net/layout.ts';
import { distributorKey, markOf, type Distributor, type Net } from '../net/net.ts';
import { withComputerSpots } from './computers.ts';
import { centroid, cheapest, distance, towards } from './geometry.ts';

/** Losers and duplicators are marks inside a place. Every other distributor is a square. */
export const isMark = (distributor: Distributor): boolean => markOf(distributor) !== undefined;

export const squaresOf = (net: Net): Distributor[] => net.distributors.filter((d) => !isMark(d));

/** The channels that a distributor has arcs with, each once, its source first. */
export const endsOf = ({ source, targets }: Distributor): string[] => [...new Set([source, ...targets])];

/** How many nodes have no position. */
export const unplacedIn = (net: Net, layout: Layout): number =>
  net.channels.filter(({ name }) => !layout.channels.has(name)).length +
  squaresOf(net).filter((square) => !layout.distributors.has(distributorKey(square))).length;

export const isComplete = (net: Net, layout: Layout): boolean => unplacedIn(net, layout) === 0;

/** Past this, a drawing is too tangled to read and too slow to keep up with typing. */
const drawingLimits = { nodes: 300, arcs: 600 };

export function isDrawable(net: Net): boolean {
  if (net.channels.length > drawingLimits.nodes) return false;
  const squares = squaresOf(net);
  return (
    net.channels.length + squares.length <= drawingLimits.nodes &&
    squares.reduce((arcs, square) => arcs + endsOf(square).length, 0) <= drawingLimits.arcs
  );
}

/**
 * A position for every channel and for each of `squares`. This is for the odd node that a layout lacks, such as an
 * unfolded mark; `arrange` does better for whole nets.
 */
export function withMissingPositions(net: Net, squares: readonly Distributor[], given: Layout): Layout {
  const layout = withComputerSpots(net, given);
  const channels = new Map(net.channels.flatMap(({ name }) => entry(layout.channels, name)));
  const distributors = new Map(squares.flatMap((square) => entry(layout.distributors, distributorKey(square))));
  const taken: Point[] = [...channels.values(), ...distributors.values()];
  const left = taken.length > 0 ? Math.min(...taken.map(({ x }) => x)) : 0;
  const bottom = taken.length > 0 ? Math.min(...taken.map(({ y }) => y)) - 1.25 : 0;
  net.channels
    .filter(({ name }) => !channels.has(name))
    .forEach(({ name }, i) => {
      const position = { x: left + (i % 4) * 1.5, y: bottom - Math.floor(i / 4) * 1.25 };
      channels.set(name, position);
      taken.push(position);
    });
  // Duplicators choose first, which puts a duploser's two squares on the sides that the paper's Figure 2 has them.
  for (const square of squares.toSorted((a, b) => b.targets.length - a.targets.length)) {
    const key = distributorKey(square);
    if (distributors.has(key)) continue;
    const ends = endsOf(square).map((name) => channels.get(name)!);
    const middle = centroid(ends);
    const ring = [0, 4, 2, 6, 1, 3, 5, 7].map((i) => towards(middle, (i * Math.PI) / 4, ends.length > 1 ? 0.5 : 1));
    const crowding = (spot: Point) =>
      taken.reduce((sum, node) => sum + Math.max(0, 1.1 - distance(node, spot)) ** 2, 0);
    const position = cheapest([middle, ...ring], crowding);
    distributors.set(key, position);
    taken.push(position);
  }
  return { channels, distributors };
}

function entry<T>(map: ReadonlyMap<string, T>, key: string): [string, T][] {
  const value = map.get(key);
  return value ? [[key, value]] : [];
}
