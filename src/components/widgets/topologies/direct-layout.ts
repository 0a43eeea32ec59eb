import type { Layout, Point } from '../../../engine/net/layout.ts';
import { distributorKey } from '../../../engine/net/net.ts';
import { broadcastParts, type BroadcastOptions } from '../../../engine/topology/broadcast.ts';
import { medium } from '../../../engine/topology/channels.ts';
import type { Graph } from '../../../engine/topology/graph.ts';

/** Direct broadcast as the paper draws it: two spokes for each node, clockwise around the medium. */
export function directLayout(graph: Graph, options: BroadcastOptions): Layout {
  const { sends, deliveries } = broadcastParts(graph, options).direct;
  const spokes = sends.flatMap((send, index) => [
    { channel: deliveries[index].targets[0], distributor: deliveries[index] },
    { channel: send.source, distributor: send },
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
