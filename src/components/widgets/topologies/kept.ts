// What the lab holds, as JSON for the browser's storage and for links.
import * as v from 'valibot';
import type { Semantics } from '../../../engine/net/claim.ts';
import { sizeProblem } from '../../../engine/topology/broadcast.ts';
import { makeGraph, type Link } from '../../../engine/topology/graph.ts';
import type { Format } from '../../ui/format.ts';
import { fitsOnSheet, onSheet, type Sketch } from './sketch.ts';

/** What is claimed of a graph. */
export interface LabSettings {
  readonly semantics: Semantics;
  readonly remember: boolean;
  readonly resend: boolean;
}

export interface LabState extends LabSettings {
  readonly sketch: Sketch;
}

const node = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const links = v.array(
  v.pipe(
    v.tuple([node, node]),
    v.transform(([from, to]) => ({ from, to })),
  ),
);
const place = v.fallback(v.optional(v.object({ x: v.number(), y: v.number() })), undefined);
const stored = v.object({
  semantics: v.fallback(v.picklist(['sync', 'async']), 'sync'),
  // Version 1 has neither.
  remember: v.fallback(v.boolean(), false),
  resend: v.fallback(v.boolean(), false),
  nodes: v.pipe(v.array(v.object({ node, name: v.optional(v.string()), at: place })), v.nonEmpty()),
  links,
  cut: links,
});

/** Nothing, if a node or a link comes twice, a link has an unknown end, or the graph is too large. */
function labStateOf({ nodes, links, cut, ...settings }: v.InferOutput<typeof stored>): LabState | undefined {
  const [known, laid] = [new Set(nodes.map(({ node }) => node)), [...links, ...cut]];
  if (known.size < nodes.length || !laid.every(({ from, to }) => known.has(from) && known.has(to))) return undefined;
  const graph = makeGraph(links, known);
  if (makeGraph(laid).links.length < laid.length || sizeProblem(graph)) return undefined;
  const names = new Map(nodes.flatMap(({ node, name }) => (name === undefined ? [] : [[node, name]])));
  const places = new Map(fitsOnSheet(graph) ? nodes.flatMap(({ node, at }) => (at ? [[node, onSheet(at)]] : [])) : []);
  return { sketch: { graph, places, names, cut }, ...settings };
}

const pairs = (links: readonly Link[]) => links.map(({ from, to }) => [from, to]);

export const labFormat: Format<LabState> = {
  version: 2,
  write({ sketch: { graph, places, names, cut }, ...settings }) {
    const nodes = graph.nodes.map((node) => ({ node, name: names.get(node), at: places.get(node) }));
    return { ...settings, nodes, links: pairs(graph.links), cut: pairs(cut) };
  },
  schema: v.pipe(stored, v.transform(labStateOf)),
};
