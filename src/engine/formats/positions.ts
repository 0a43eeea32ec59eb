import type { ChannelPosition, Layout, Point } from '../net/layout.ts';
import { distributorKey, isDuplicator, isLoser, type Distributor, type Net } from '../net/net.ts';

export interface Positions {
  channel(name: string): ChannelPosition;
  distributor(distributor: Distributor): Point;
}

/** A position for every node. Channels that the layout lacks go in a grid below it, and distributors near their source. */
export function positionsOf(net: Net, layout: Layout): Positions {
  const missing = net.channels.filter(({ name }) => !layout.channels.has(name));
  const columns = Math.ceil(Math.sqrt(missing.length));
  const top = [...layout.channels.values()].reduce((lowest, { y }) => Math.min(lowest, y - 2), 0);
  const channels = new Map(layout.channels);
  missing.forEach(({ name }, i) => channels.set(name, { x: 3 * (i % columns), y: top - 3 * Math.floor(i / columns) }));
  const channel = (name: string) => channels.get(name) as ChannelPosition;

  const distributors = new Map(layout.distributors);
  const crowd = new Map<string, number>();
  for (const distributor of net.distributors.filter((d) => !distributors.has(distributorKey(d)))) {
    const { x, y } = channel(distributor.source);
    const count = crowd.get(distributor.source) ?? 0;
    let offset = { x: 1.25, y: 0.75 - count / 2 };
    if (isLoser(distributor)) offset = { x: -0.5, y: -0.5 };
    else if (isDuplicator(distributor)) offset = { x: 0.5, y: -0.5 };
    else crowd.set(distributor.source, count + 1);
    distributors.set(distributorKey(distributor), { x: x + offset.x, y: y + offset.y });
  }
  return { channel, distributor: (distributor) => distributors.get(distributorKey(distributor)) as Point };
}

export function extentOf(points: readonly Point[]): { left: number; right: number; bottom: number; top: number } {
  const [{ x, y } = { x: 0, y: 0 }] = points;
  return points.reduce(
    ({ left, right, bottom, top }, point) => ({
      left: Math.min(left, point.x),
      right: Math.max(right, point.x),
      bottom: Math.min(bottom, point.y),
      top: Math.max(top, point.y),
    }),
    { left: x, right: x, bottom: y, top: y },
  );
}

/** Without the noise of floating point, and never negative zero. */
export const rounded = (value: number, digits = 3): number => Number(value.toFixed(digits)) + 0;

export function countEach(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
