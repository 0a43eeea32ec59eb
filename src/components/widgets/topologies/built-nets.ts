import type { Draft } from '../../../engine/formats/draft.ts';
import { encodeLink } from '../../../engine/formats/link.ts';
import type { Sides } from '../../../engine/net/claim.ts';
import { emptyLayout, type Layout } from '../../../engine/net/layout.ts';
import { paperGraph } from '../../../engine/topology/families.ts';
import { linkKey } from '../../../engine/topology/graph.ts';
import { broadcastSource } from '../../../engine/topology/source.ts';
import { withBase } from '../../ui/url.ts';
import { directLayout } from './direct-layout.ts';
import type { LabSettings } from './kept.ts';
import type { Sketch } from './sketch.ts';

const paperLinks = new Set(paperGraph.links.map(linkKey));

/** The two nets that a graph stands for. */
export function builtNets({ graph, names }: Sketch, settings: LabSettings, paperLayouts: Sides<Layout>): Draft {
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
