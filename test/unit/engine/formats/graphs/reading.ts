import { readGraph } from '../../../../../src/engine/formats/graphs/read.ts';

/** The links that a text gives, as `a>b`, then the nodes that have none. Or else the error. */
export async function linksIn(text, options = {}) {
  const { graph, names, error } = await readGraph(text, options);
  if (error) return `refused: ${error}`;
  const name = (node) => names.get(node) ?? node;
  const linked = new Set(graph.links.flatMap(({ from, to }) => [from, to]));
  const alone = graph.nodes.filter((node) => !linked.has(node)).map(name);
  return [...graph.links.map(({ from, to }) => `${name(from)}>${name(to)}`), ...alone].join('; ');
}

export const notesOn = async (text, options = {}) => (await readGraph(text, options)).notes.join(' ');
