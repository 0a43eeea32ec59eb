import type { ChannelPosition, Layout, SquarePosition } from '../../engine/net/layout.ts';
import { distributorKey, type Net } from '../../engine/net/net.ts';
import { readNet } from '../../engine/net/read.ts';
import { targetsOf, withTargets } from './source.ts';
import type { Spot, WrittenLayout } from './schema.ts';

/** The paper draws two targets. Each further one makes the picture taller by this much, and wider by this share. */
const growth = { height: 1, width: 0.12 };

type Position = ChannelPosition & SquarePosition;

function positionOf(spot: Spot): Position {
  const [x, y] = spot;
  if (spot.length === 4) return { x, y, bends: [spot[2], spot[3]] };
  return spot[2] ? { x, y, label: spot[2] } : { x, y };
}

/** The nodes of a family's member: `bi` spread from its first spot to its last. */
function positionsOf(written: WrittenLayout, n: number): [string, Position][] {
  const further = Math.max(0, n - 2);
  const positions = Object.entries(written).flatMap(([node, spot]): [string, Position][] => {
    if (Array.isArray(spot)) return [[withTargets(node, n), positionOf(spot)]];
    const [{ bends, ...first }, last] = [positionOf(spot.first), positionOf(spot.last)];
    return targetsOf(n).map((target, i) => {
      const share = n === 1 ? 0.5 : i / (n - 1);
      const y = first.y + (last.y - first.y) * share + further * growth.height * (0.5 - share);
      const own = share === 0 ? bends : share === 1 ? last.bends : undefined;
      return [node.replace('bi', target), { ...first, y, ...(own && { bends: own }) }];
    });
  });
  return positions.map(([node, at]) => [node, { ...at, x: at.x * (1 + further * growth.width) }]);
}

/** A written layout, for this net. A filtering distributor stands where the plain one would. */
export function layoutOf(written: WrittenLayout, net: Net, n = 0): Layout {
  const channels = new Map<string, ChannelPosition>();
  const distributors = new Map<string, SquarePosition>();
  for (const [node, position] of positionsOf(written, n)) {
    if (node.includes('>')) distributors.set(distributorKey(readNet(node).distributors[0]), position);
    else channels.set(node, position);
  }
  for (const distributor of net.distributors) {
    const key = distributorKey(distributor);
    const point = distributors.get(key) ?? distributors.get(distributorKey({ ...distributor, filter: undefined }));
    if (point) distributors.set(key, point);
  }
  return { channels, distributors };
}
