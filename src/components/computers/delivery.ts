// One message on its way among the paper's four computers, copy by copy, so that each copy can be drawn.
import { paperGraph } from '../../engine/topology/families.ts';
import { successorsOf } from '../../engine/topology/graph.ts';
import { inWords } from '../drawing/describe.ts';

export const schemes = ['direct', 'relayed'] as const;

export type Scheme = (typeof schemes)[number];

export const schemeTitles: Record<Scheme, string> = { direct: 'Direct broadcast', relayed: 'Relaying' };

/** A wire into computer `to`, from another computer or from the shared medium. */
export interface Wire {
  readonly from: number | 'medium';
  readonly to: number;
}

export interface Copy {
  /** The computer that sent it or passed it on. */
  readonly sender: number;
  readonly wire: Wire;
  /** It is `lost` from an inbox, `dropped` by a computer that remembers it, or `missed` if the wire loses it. */
  readonly state: 'travelling' | 'arrived' | 'lost' | 'dropped' | 'missed';
}

/** Copies are only ever added at the end, so an index stands for one copy. */
export type Copies = readonly Copy[];

export const computers = paperGraph.nodes;

export const wiresOf = (scheme: Scheme): readonly Wire[] =>
  scheme === 'relayed' ? paperGraph.links : computers.map((to) => ({ from: 'medium', to }));

const successors = successorsOf(paperGraph);

export const travellingOn = (copies: Copies, { from, to }: Wire): Copy[] =>
  copies.filter(({ wire, state }) => state === 'travelling' && wire.from === from && wire.to === to);

export const inboxOf = (copies: Copies, computer: number): Copy[] =>
  copies.filter(({ wire, state }) => state === 'arrived' && wire.to === computer);

export const hasSeen = (copies: Copies, computer: number): boolean =>
  copies.some(({ wire, state }) => (state === 'arrived' || state === 'lost') && wire.to === computer);

export const isUnderWay = (copies: Copies): boolean => copies.some(({ state }) => state === 'travelling');

const changed = (copies: Copies, which: Copies, state: Copy['state']): Copies =>
  copies.map((copy) => (which.includes(copy) ? { ...copy, state } : copy));

export function send(scheme: Scheme, sender: number, copies: Copies = []): Copies {
  const wires = scheme === 'direct' ? wiresOf(scheme) : successors(sender).map((to) => ({ from: sender, to }));
  return [...copies, ...wires.map((wire): Copy => ({ sender, wire, state: 'travelling' }))];
}

/** A computer keeps a relayed copy and passes it on in one step. One that `remembers` does so only the first time. */
export function deliver(copies: Copies, wire: Wire, remembers = false): Copies {
  const [first] = travellingOn(copies, wire);
  if (!first) return copies;
  if (remembers && hasSeen(copies, wire.to)) return changed(copies, [first], 'dropped');
  const arrived = changed(copies, [first], 'arrived');
  return wire.from === 'medium' ? arrived : send('relayed', wire.to, arrived);
}

/** Delivers every copy that is under way now. */
export const deliverAll = (copies: Copies, remembers = false): Copies =>
  copies.filter(({ state }) => state === 'travelling').reduce((now, { wire }) => deliver(now, wire, remembers), copies);

export const emptyInbox = (copies: Copies, computer: number): Copies =>
  changed(copies, inboxOf(copies, computer), 'lost');

export const emptyWires = (copies: Copies): Copies =>
  changed(
    copies,
    copies.filter(({ state }) => state === 'travelling'),
    'missed',
  );

export const holdersOf = (copies: Copies): number[] =>
  computers.filter((computer) => inboxOf(copies, computer).length > 0);

export function whoHasIt(copies: Copies): string {
  const holders = holdersOf(copies);
  if (holders.length === 0) return 'Every inbox is empty.';
  if (holders.length === computers.length) return 'Everyone has it.';
  return holders.length === 1 ? `Only ${holders[0]} has it.` : `${inWords(holders)} have it.`;
}
