import type { Layout, Point } from '../../../engine/net/layout.ts';
import { bridge, distributorKey } from '../../../engine/net/net.ts';
import { medium, receiveChannel, sendChannel } from '../../../engine/topology/channels.ts';
import type { Graph } from '../../../engine/topology/graph.ts';

/** Direct broadcast as the paper draws it: two spokes for each node, clockwise around the medium. */
export function directLayout({ nodes }: Graph): Layout {
  const spokes = nodes.flatMap((node) => [
    { channel: receiveChannel(node), distributor: bridge(medium, receiveChannel(node)) },
    { channel: sendChannel(node), distributor: bridge(sendChannel(node), medium) },
  ]);
  const inner = Math.max(1, spokes.length / 10);
  function at(index: number, radius: number): Point {
    const angle = (2 * Math.PI * (index - 0.5)) / spokes.length;
    return { x: radius * Math.sin(angle), y: radius * Math.cos(angle) };
  }
  return {
    channels: new Map([
      [medium, { x: 0, y: 0 }],
      ...spokes.map(({ channel }, index) => [channel, at(index, inner + 1)] as const),
    ]),
    distributors: new Map(spokes.map(({ distributor }, index) => [distributorKey(distributor), at(index, inner)])),
  };
}
