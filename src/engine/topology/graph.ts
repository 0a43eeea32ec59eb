/** A one-way link between two nodes of a network. */
export interface Link {
  readonly from: number;
  readonly to: number;
}

/** A directed graph. A node is the number in its channels' names: node 3 sends at `s3` and receives at `r3`. */
export interface Graph {
  /** In rising order, each once. */
  readonly nodes: readonly number[];
  /** In rising order, each once. */
  readonly links: readonly Link[];
}

/** What the reader calls a node, where that is not its number. */
export type NodeNames = ReadonlyMap<number, string>;

export const linkKey = ({ from, to }: Link): string => `${from}>${to}`;

export const reversed = ({ from, to }: Link): Link => ({ from: to, to: from });

/** The graph of these links. `nodes` may name nodes that no link touches. */
export function makeGraph(links: Iterable<Link>, nodes: Iterable<number> = []): Graph {
  const unique = new Map<string, Link>();
  const all = new Set(nodes);
  for (const link of links) {
    unique.set(linkKey(link), link);
    all.add(link.from).add(link.to);
  }
  return {
    nodes: [...all].sort((a, b) => a - b),
    links: [...unique.values()].sort((a, b) => a.from - b.from || a.to - b.to),
  };
}

export const withoutLinks = (graph: Graph, cut: (link: Link) => boolean): Graph => ({
  nodes: graph.nodes,
  links: graph.links.filter((link) => !cut(link)),
});

/** For each node, the nodes that its links lead to. */
export function successorsOf({ nodes, links }: Graph): (node: number) => readonly number[] {
  const successors = new Map(nodes.map((node): [number, number[]] => [node, []]));
  for (const { from, to } of links) successors.get(from)?.push(to);
  return (node) => successors.get(node) ?? [];
}
