import type { Graph, NodeNames } from '../../topology/graph.ts';

/** One link a line, then the nodes that have none. `readGraph` reads the same names and links from it. */
export function printEdgeList({ nodes, links }: Graph, names: NodeNames = new Map()): string {
  function write(node: number): string {
    const name = names.get(node) ?? String(node);
    const isPlain =
      /^(?:\d+|\p{L}[\p{L}\d_]*)$/u.test(name) && !/^(?:to|and|from|check|(?:di)?graph|flowchart)$/i.test(name);
    return isPlain ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
  }
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const alone = nodes.filter((node) => !linked.has(node));
  return [
    ...links.map(({ from, to }) => `${write(from)} -> ${write(to)}`),
    ...alone.map((node) => `${write(node)}:`),
  ].join('\n');
}

const escape = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export function writeGraphml({ nodes, links }: Graph, names: NodeNames): string {
  const labelOf = (node: number) => `<data key="label">${escape(names.get(node) ?? String(node))}</data>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <key id="label" for="node" attr.name="label" attr.type="string"/>',
    '  <graph edgedefault="directed">',
    ...nodes.map((node) => `    <node id="${node}">${labelOf(node)}</node>`),
    ...links.map(({ from, to }) => `    <edge source="${from}" target="${to}"/>`),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
