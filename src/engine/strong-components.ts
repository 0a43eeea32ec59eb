export interface ImplicitGraph<Edge> {
  readonly size: number;
  readonly edgesFrom: (node: number) => readonly Edge[];
  readonly headOf: (edge: Edge) => number;
}

interface Visitor<Edge> {
  /** A closed walk, once the nodes of each earlier one count as a single node. */
  readonly onCycle?: (walk: Edge[]) => void;
  /** A strongly connected component, after all that it leads to. */
  readonly onComponent?: (nodes: number[]) => void;
}

/** Gabow's path-based algorithm, without recursion. Its walks have linear length in total. */
export function visitComponents<Edge>(
  graph: ImplicitGraph<Edge>,
  starts: Iterable<number>,
  visitor: Visitor<Edge>,
): void {
  const [fresh, closed] = [-1, -2];
  const position = new Int32Array(graph.size).fill(fresh);
  const open: number[] = [];
  const boundaries: number[] = [];
  const entries: Edge[] = [];
  const calls: { node: number; edges: readonly Edge[]; next: number }[] = [];

  function enter(node: number): void {
    boundaries.push((position[node] = open.push(node) - 1));
    calls.push({ node, edges: graph.edgesFrom(node), next: 0 });
  }

  for (const start of starts) {
    if (position[start] === fresh) enter(start);
    while (calls.length > 0) {
      const call = calls[calls.length - 1];
      if (call.next === call.edges.length) {
        calls.pop();
        if (boundaries[boundaries.length - 1] !== position[call.node]) continue;
        const nodes = open.splice(position[call.node]);
        boundaries.pop();
        entries.pop();
        for (const node of nodes) position[node] = closed;
        visitor.onComponent?.(nodes);
        continue;
      }
      const edge = call.edges[call.next++];
      const head = graph.headOf(edge);
      if (position[head] === fresh) {
        entries.push(edge);
        enter(head);
      } else if (position[head] !== closed && position[head] < boundaries[boundaries.length - 1]) {
        while (position[head] < boundaries[boundaries.length - 1]) boundaries.pop();
        const walk = [...entries.splice(boundaries.length - 1), edge];
        visitor.onCycle?.(walk);
      }
    }
  }
}
