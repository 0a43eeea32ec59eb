import { withCommas } from '../language/limits.ts';
import { reversed, successorsOf, type Graph, type NodeNames } from './graph.ts';

type Successors = ReturnType<typeof successorsOf>;

/** The nodes that a depth-first walk finds beyond those in `seen`, in the order in which it leaves them. */
function walk(start: number, successors: Successors, seen: Set<number>): number[] {
  if (seen.has(start)) return [];
  seen.add(start);
  const left: number[] = [];
  const path = [{ node: start, tried: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = successors(top.node)[top.tried++];
    if (next === undefined) {
      left.push(top.node);
      path.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      path.push({ node: next, tried: 0 });
    }
  }
  return left;
}

/** Kosaraju's algorithm. A component comes before every other that can reach it. */
function componentsOf(graph: Graph): number[][] {
  const backward = successorsOf({ nodes: graph.nodes, links: graph.links.map(reversed) });
  const forward = successorsOf(graph);
  const [ordered, placed] = [new Set<number>(), new Set<number>()];
  return graph.nodes
    .flatMap((node) => walk(node, backward, ordered))
    .reverse()
    .map((node) => walk(node, forward, placed).sort((a, b) => a - b))
    .filter((component) => component.length > 0);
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
    const reached = new Set<number>();
    walk(senders[0]!, successors, reached);
    const unreached = graph.nodes.filter((node) => !reached.has(node));
    if (unreached.length > 0) gaps.push({ senders, unreached });
  }
  return gaps;
}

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
