import { paperGraph } from '../../../engine/topology/families.ts';
import { successorsOf } from '../../../engine/topology/graph.ts';

export type Scheme = 'direct' | 'relayed';

/** A wire into computer `to`, from another computer or from the shared medium. */
export interface Wire {
  readonly from: number | 'medium';
  readonly to: number;
}

/** One copy of the packet. It keeps its wire after it has arrived, so that it can be drawn moving along it. */
export interface Copy {
  readonly id: number;
  readonly wire: Wire;
  readonly state: 'travelling' | 'arrived' | 'lost';
}

export const computers = paperGraph.nodes;

export const wiresOf = (scheme: Scheme): readonly Wire[] =>
  scheme === 'relayed' ? paperGraph.links : computers.map((to) => ({ from: 'medium', to }));

const successors = successorsOf(paperGraph);

const wiresOutOf = (from: number): Wire[] => successors(from).map((to) => ({ from, to }));

const withCopiesOn = (copies: readonly Copy[], wires: readonly Wire[]): Copy[] => [
  ...copies,
  ...wires.map((wire, index): Copy => ({ id: copies.length + index, wire, state: 'travelling' })),
];

export const travellingOn = (copies: readonly Copy[], { from, to }: Wire): Copy[] =>
  copies.filter(({ wire, state }) => state === 'travelling' && wire.from === from && wire.to === to);

export const inboxOf = (copies: readonly Copy[], computer: number): Copy[] =>
  copies.filter(({ wire, state }) => state === 'arrived' && wire.to === computer);

export const send = (scheme: Scheme, sender: number): readonly Copy[] =>
  withCopiesOn([], scheme === 'relayed' ? wiresOutOf(sender) : wiresOf(scheme));

/** A computer that gets a copy from another computer passes it on in the same step. */
export function deliver(copies: readonly Copy[], wire: Wire): readonly Copy[] {
  const [first] = travellingOn(copies, wire);
  if (!first) return copies;
  const arrived = copies.map((copy): Copy => (copy === first ? { ...copy, state: 'arrived' } : copy));
  return withCopiesOn(arrived, wire.from === 'medium' ? [] : wiresOutOf(wire.to));
}

export function emptyInbox(copies: readonly Copy[], computer: number): Copy[] {
  const inbox = inboxOf(copies, computer);
  return copies.map((copy): Copy => (inbox.includes(copy) ? { ...copy, state: 'lost' } : copy));
}

export const holdersOf = (copies: readonly Copy[]): number[] =>
  computers.filter((computer) => inboxOf(copies, computer).length > 0);

export function whoHasIt(copies: readonly Copy[]): string {
  const holders = holdersOf(copies);
  if (holders.length === 0) return 'Every inbox is empty.';
  if (holders.length === 1) return `Only computer ${holders[0]} has it.`;
  if (holders.length === computers.length) return 'Everyone has it.';
  return `Computers ${holders.slice(0, -1).join(', ')} and ${holders.at(-1)} have it.`;
}
