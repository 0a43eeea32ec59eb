import * as fc from 'fast-check';
import { makeGraph } from '../../../../src/engine/topology/graph.ts';

/** Small graphs, self-loops and gaps in the numbering included. */
export const arbitraryGraph = fc.subarray([0, 1, 2, 3, 7, 10, 11, 110], { minLength: 1 }).chain((nodes) => {
  const node = fc.constantFrom(...nodes);
  return fc
    .array(fc.record({ from: node, to: node }, { noNullPrototype: true }), { maxLength: 20, size: 'max' })
    .map((links) => makeGraph(links, nodes));
});

/** The pairs of nodes with no path from the first to the second, by Warshall's algorithm. */
export function unconnectedPairs({ nodes, links }) {
  const paths = new Set([...nodes.map((node) => `${node}>${node}`), ...links.map(({ from, to }) => `${from}>${to}`)]);
  for (const via of nodes)
    for (const from of nodes)
      for (const to of nodes) if (paths.has(`${from}>${via}`) && paths.has(`${via}>${to}`)) paths.add(`${from}>${to}`);
  return nodes.flatMap((from) => nodes.map((to) => `${from}>${to}`)).filter((pair) => !paths.has(pair));
}
