import { limits, withCommas } from '../language/limits.ts';
import type { Claim, Semantics } from '../net/claim.ts';
import { duplicator, loser, makeNet, type Distributor } from '../net/net.ts';
import { channelsOf, medium } from './channels.ts';
import { successorsOf, type Graph, type NodeNames } from './graph.ts';

export interface BroadcastOptions {
  /** Each node passes a value on only once, in both nets: node 3 has the memory `n3`. */
  readonly remember?: boolean;
  /** Where nodes remember, a value may be sent again. Otherwise all senders share the memory `sent`. */
  readonly resend?: boolean;
  readonly names?: NodeNames;
}

/** The link channels and the distributors of the paper's M, as Mᵢ and Mₒ, and the bridges of its D. */
export function broadcastParts(graph: Graph, { remember, resend, names }: BroadcastOptions = {}) {
  const { nodes, links } = graph;
  const { send, receive, link } = channelsOf(graph, names);
  const successors = successorsOf(graph);
  const outOf = new Map(nodes.map((from) => [from, successors(from).map((to) => link({ from, to }))]));
  const ifNew = remember && !resend ? { filter: { memory: 'sent' } } : {};
  const ifNewTo = (node: number) => (remember ? { filter: { memory: `n${node}` } } : {});
  return {
    inboxes: nodes.map(receive),
    multicast: {
      links: links.map(link),
      sends: nodes.map((node) => ({ source: send(node), targets: outOf.get(node)!, ...ifNew })),
      relays: links.map(({ from, to }) => ({
        source: link({ from, to }),
        targets: [receive(to), ...outOf.get(to)!],
        ...ifNewTo(to),
      })),
    },
    direct: {
      sends: nodes.map((node) => ({ source: send(node), targets: [medium], ...ifNew })),
      deliveries: nodes.map((node) => ({ source: medium, targets: [receive(node)], ...ifNewTo(node) })),
    },
  };
}

const duploser = (channel: string): Distributor[] => [loser(channel), duplicator(channel)];

/** The paper's theorem for this graph: M ≈ D up to loss in the receive channels. */
export function broadcastClaim(graph: Graph, semantics: Semantics = 'sync', options?: BroadcastOptions): Claim {
  const { inboxes, multicast, direct } = broadcastParts(graph, options);
  return {
    left: makeNet([...multicast.links.flatMap(duploser), ...multicast.sends, ...multicast.relays], multicast.links),
    right: makeNet([...duploser(medium), ...direct.sends, ...direct.deliveries], [medium]),
    relation: 'weak',
    semantics,
    lossy: inboxes,
  };
}

/** How many arcs the larger net of `broadcastClaim` has, worked out without building it. */
export function broadcastArcs(graph: Graph): number {
  const { nodes, links } = graph;
  const successors = successorsOf(graph);
  const duploserArcs = 4;
  const relayed = links.reduce((sum, { to }) => sum + successors(to).length, 0);
  // A link also has an arc from the sender, one to its relay, and one from there to the receiver.
  const multicast = nodes.length + links.length * (duploserArcs + 3) + relayed;
  return Math.max(multicast, nodes.length * 4 + duploserArcs);
}

/** Why the claim about this graph cannot be stated, if it cannot. */
export function sizeProblem(graph: Graph): string | undefined {
  const arcs = broadcastArcs(graph);
  if (arcs <= limits.arcs) return undefined;
  return `This graph makes a net of ${withCommas(arcs)} arcs. The limit is ${withCommas(limits.arcs)}.`;
}
