import type { ChannelPosition, Layout, Point } from '../../engine/net/layout.ts';
import { distributorKey, type Net } from '../../engine/net/net.ts';
import { readNet } from '../../engine/net/read.ts';
import { targetsOf, withTargets } from './source.ts';
import type { Spot, WrittenLayout } from './schema.ts';

/** The paper draws two targets. Each further one makes the picture taller by this much, and wider by this share. */
const growth = { height: 1, width: 0.12 };

/** The nodes of a family's member: `bi` spread from its first spot to its last. */
function spotsOf(written: WrittenLayout, n: number): [string, Spot][] {
  const further = Math.max(0, n - 2);
  const spots = Object.entries(written).flatMap(([node, spot]): [string, Spot][] => {
    if (Array.isArray(spot)) return [[withTargets(node, n), spot]];
    const [x, top, label] = spot.first;
    return targetsOf(n).map((target, i) => {
      const share = n === 1 ? 0.5 : i / (n - 1);
      const y = top + (spot.last[1] - top) * share + further * growth.height * (0.5 - share);
      return [node.replace('bi', target), [x, y, label]];
    });
  });
  return spots.map(([node, [x, y, label]]) => [node, [x * (1 + further * growth.width), y, label]]);
}

/** A written layout, for this net. A filtering distributor stands where the plain one would. */
export function layoutOf(written: WrittenLayout, net: Net, n = 0): Layout {
  const channels = new Map<string, ChannelPosition>();
  const distributors = new Map<string, Point>();
  for (const [node, [x, y, label]] of spotsOf(written, n)) {
    if (node.includes('>')) distributors.set(distributorKey(readNet(node).distributors[0]), { x, y });
    else channels.set(node, label ? { x, y, label } : { x, y });
  }
  for (const distributor of net.distributors) {
    const key = distributorKey(distributor);
    const point = distributors.get(key) ?? distributors.get(distributorKey({ ...distributor, filter: undefined }));
    if (point) distributors.set(key, point);
  }
  return { channels, distributors };
}
