// The reader's graph is kept in the tab's storage, so that it survives a reload.
import { fieldsOf, parseJson } from '../../../engine/formats/draft.ts';
import type { Semantics } from '../../../engine/net/claim.ts';
import { makeGraph, type Link } from '../../../engine/topology/graph.ts';
import { onSheet, type Sketch } from './sketch.ts';

interface Kept {
  readonly sketch: Sketch;
  readonly semantics: Semantics;
}

const version = 1;
const key = 'commnet:topology';

const pairs = (links: readonly Link[]) => links.map(({ from, to }) => [from, to]);

export function storeSketch({ sketch: { graph, places, names, cut }, semantics }: Kept): string {
  const nodes = graph.nodes.map((node) => ({ node, name: names.get(node), at: places.get(node) }));
  return JSON.stringify({ version, semantics, nodes, links: pairs(graph.links), cut: pairs(cut) });
}

const isNode = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** Nothing, unless the text is whole. */
export function loadSketch(stored: string): Kept | undefined {
  const { version: written, semantics, nodes, links, cut } = fieldsOf(parseJson(stored));
  if (written !== version || !Array.isArray(nodes) || nodes.length === 0) return undefined;
  const entries = nodes.map(fieldsOf);
  const known = new Set(entries.map(({ node }) => node).filter(isNode));
  const linksIn = (list: unknown): Link[] | undefined =>
    Array.isArray(list) && list.every((pair) => Array.isArray(pair) && known.has(pair[0]) && known.has(pair[1]))
      ? list.map(([from, to]) => ({ from, to }))
      : undefined;
  const [present, absent] = [linksIn(links), linksIn(cut)];
  if (!present || !absent || known.size < entries.length) return undefined;
  if (makeGraph([...present, ...absent]).links.length < present.length + absent.length) return undefined;

  const [places, names] = [new Map(), new Map<number, string>()];
  for (const [index, node] of [...known].entries()) {
    const { name, at } = entries[index];
    const { x, y } = fieldsOf(at);
    if (typeof name === 'string') names.set(node, name);
    if (typeof x === 'number' && typeof y === 'number') places.set(node, onSheet({ x, y }));
  }
  const sketch = { graph: makeGraph(present, known), places, names, cut: absent };
  return { sketch, semantics: semantics === 'async' ? 'async' : 'sync' };
}

export function recall(): Kept | undefined {
  try {
    return loadSketch(sessionStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** False if storage is blocked or full. */
export function remember(kept: Kept): boolean {
  try {
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, storeSketch(kept));
    return true;
  } catch {
    return false;
  }
}
