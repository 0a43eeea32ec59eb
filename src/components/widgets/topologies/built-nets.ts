import type { Draft } from '../../../engine/formats/draft.ts';
import { encodeLink } from '../../../engine/formats/link.ts';
import type { Sides } from '../../../engine/net/claim.ts';
import { emptyLayout, type Layout, type Point } from '../../../engine/net/layout.ts';
import { distributorKey } from '../../../engine/net/net.ts';
import { broadcastParts, type BroadcastOptions } from '../../../engine/topology/broadcast.ts';
import { medium } from '../../../engine/topology/channels.ts';
import { paperGraph } from '../../../engine/topology/families.ts';
import { linkKey, type Graph } from '../../../engine/topology/graph.ts';
import { broadcastSource } from '../../../engine/topology/source.ts';
import { withBase } from '../../ui/url.ts';
import type { LabState } from './kept.ts';

const paperLinks = new Set(paperGraph.links.map(linkKey));

/** Direct broadcast as the paper draws it: two spokes for each node, clockwise around the medium. */
function directLayout(graph: Graph, options: BroadcastOptions): Layout {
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

/** The two nets that a graph stands for. */
export function builtNets({ sketch: { graph, names }, ...settings }: LabState, paperLayouts: Sides<Layout>): Draft {
  const options = { ...settings, names };
  const withinPaper =
    names.size === 0 &&
    !settings.remember &&
    graph.nodes.join() === paperGraph.nodes.join() &&
    graph.links.every((link) => paperLinks.has(linkKey(link)));
  return {
    source: broadcastSource(graph, settings.semantics, options),
    layouts: withinPaper ? paperLayouts : { left: emptyLayout, right: directLayout(graph, options) },
    options: { claim: 0 },
  };
}

/** A draft with a proof, even an empty one, opens on the tool Prove. */
export const addressToProve = (...built: Parameters<typeof builtNets>): string =>
  `${withBase('/playground/')}#${encodeLink({ ...builtNets(...built), rewrites: [] })}`;
