import { withCommas } from '../language/limits.ts';
import { visitComponents } from '../strong-components.ts';
import { successorsOf, type Graph, type NodeNames } from './graph.ts';

/** A component comes before every other that can reach it. */
function componentsOf(graph: Graph): number[][] {
  const { nodes } = graph;
  const [successors, indices] = [successorsOf(graph), new Map(nodes.map((node, i) => [node, i]))];
  const components: number[][] = [];
  visitComponents(
    { size: nodes.length, edgesFrom: (i) => successors(nodes[i]), headOf: (node) => indices.get(node)! },
    nodes.keys(),
    { onComponent: (members) => components.push(members.map((i) => nodes[i]).sort((a, b) => a - b)) },
  );
  return components;
}

/** Nodes that can all reach each other, and the nodes that none of them can reach. */
export interface Gap {
  readonly senders: readonly number[];
  readonly unreached: readonly number[];
}

/**
 * Who cannot reach whom: nothing, exactly if the graph is strongly connected. Listing every gap can take quadratic
 * space, so it stops at `limit`. This explains a verdict and never makes one.
 */
export function gapsOf(graph: Graph, limit = Infinity): Gap[] {
  const successors = successorsOf(graph);
  const gaps: Gap[] = [];
  for (const senders of componentsOf(graph)) {
    if (gaps.length >= limit) break;
    const reached = new Set(senders);
    for (const node of reached) for (const next of successors(node)) reached.add(next);
    const unreached = graph.nodes.filter((node) => !reached.has(node));
    if (unreached.length > 0) gaps.push({ senders, unreached });
  }
  return gaps;
}

/** How many gaps a reader is told of. */
export const mostGaps = 3;

/** “Nodes 1 and 2 cannot reach 0 or 3.” */
export function describeGap({ senders, unreached }: Gap, names: NodeNames): string {
  function listed(nodes: readonly number[], conjunction: string): string {
    const shown = nodes.slice(0, nodes.length > 7 ? 4 : 7).map((node) => names.get(node) ?? String(node));
    const all = shown.length < nodes.length ? [...shown, `${withCommas(nodes.length - shown.length)} others`] : shown;
    return all.length === 1 ? all[0] : `${all.slice(0, -1).join(', ')} ${conjunction} ${all.at(-1)}`;
  }
  return `Node${senders.length > 1 ? 's' : ''} ${listed(senders, 'and')} cannot reach ${listed(unreached, 'or')}.`;
}

/** Why one node differs from direct broadcast, although it has no gap. */
export const loneNodeText =
  'Direct broadcast hands a packet back to its sender. A lone node has no link that could do so.';
