// What the lab holds, as JSON for the browser's storage and for links.
import { fieldsOf, parseJson } from '../../../engine/formats/draft.ts';
import type { Semantics } from '../../../engine/net/claim.ts';
import { sizeProblem } from '../../../engine/topology/broadcast.ts';
import { makeGraph, type Link } from '../../../engine/topology/graph.ts';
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

/** Version 1 has no `remember` and no `resend`. */
export const labVersion = 2;

const pairs = (links: readonly Link[]) => links.map(({ from, to }) => [from, to]);

export function labJson({ sketch: { graph, places, names, cut }, ...settings }: LabState): object {
  const nodes = graph.nodes.map((node) => ({ node, name: names.get(node), at: places.get(node) }));
  return { version: labVersion, ...settings, nodes, links: pairs(graph.links), cut: pairs(cut) };
}

const isNode = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** Nothing, unless the JSON is whole. */
export function labStateOf(json: unknown): LabState | undefined {
  const { version, semantics, remember, resend, nodes, links, cut } = fieldsOf(json);
  if ((version !== 1 && version !== labVersion) || !Array.isArray(nodes) || nodes.length === 0) return undefined;
  const entries = nodes.map(fieldsOf);
  const known = new Set(entries.map(({ node }) => node).filter(isNode));
  const linksIn = (list: unknown): Link[] | undefined =>
    Array.isArray(list) && list.every((pair) => Array.isArray(pair) && known.has(pair[0]) && known.has(pair[1]))
      ? list.map(([from, to]) => ({ from, to }))
      : undefined;
  const [present, absent] = [linksIn(links), linksIn(cut)];
  if (!present || !absent || known.size < entries.length) return undefined;
  if (makeGraph([...present, ...absent]).links.length < present.length + absent.length) return undefined;
  const graph = makeGraph(present, known);
  if (sizeProblem(graph)) return undefined;

  const [places, names] = [new Map(), new Map<number, string>()];
  const fits = fitsOnSheet(graph);
  for (const [index, node] of [...known].entries()) {
    const { name, at } = entries[index];
    const { x, y } = fieldsOf(at);
    if (typeof name === 'string') names.set(node, name);
    if (fits && typeof x === 'number' && typeof y === 'number') places.set(node, onSheet({ x, y }));
  }
  return {
    sketch: { graph, places, names, cut: absent },
    semantics: semantics === 'async' ? 'async' : 'sync',
    remember: remember === true,
    resend: resend === true,
  };
}

export const storeLab = (state: LabState): string => JSON.stringify(labJson(state));

export const loadLab = (stored: string): LabState | undefined => labStateOf(parseJson(stored));
