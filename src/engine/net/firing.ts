import { filterParts, nameInFilter, type FilterKind } from '../language/constructs.ts';
import type { Assignment, Semantics } from './claim.ts';
import { globalsOf, type Distributor, type Net } from './net.ts';

/**
 * The state of a net for one value: how many packets each channel holds, and, under its `memoryKey`, how many each
 * memory has seen. Zeros are left out.
 */
export type Marking = ReadonlyMap<string, number>;

/** What an observer sees of a move: `tau`, the input `a?`, or the output `a!`. */
export type Action = 'tau' | `${string}?` | `${string}!`;

export type Move =
  | { readonly kind: 'fire'; readonly distributor: Distributor }
  /** Under `sync` a distributor takes the packet at once. Under `async` there is none, and it stays in the channel. */
  | { readonly kind: 'input'; readonly channel: string; readonly distributor?: Distributor }
  | { readonly kind: 'output'; readonly channel: string };

export const emptyMarking: Marking = new Map();

export function actionOf(move: Move): Action {
  if (move.kind === 'fire') return 'tau';
  return move.kind === 'input' ? `${move.channel}?` : `${move.channel}!`;
}

/** No channel has such a name. */
const memoryKey = (memory: string): string => `{${memory}`;

/** The memory that sees the packet of a move, if any. */
export const memoryOf = (move: Move): string | undefined =>
  move.kind === 'output' ? undefined : nameInFilter(move.distributor?.filter, 'memory');

/** Whether the memory has seen a packet, and so drops all further ones. */
export const isSpent = (marking: Marking, memory: string): boolean => marking.has(memoryKey(memory));

/** The marking without its memories. */
export const packetsOf = (marking: Marking): Marking => new Map([...marking].filter(([key]) => key[0] !== '{'));

export const spentMemoriesOf = (marking: Marking): string[] =>
  [...marking.keys()].filter((key) => key[0] === '{').map((key) => key.slice(1));

const passes: Record<FilterKind, (name: string, assignment: Assignment, before: Marking) => boolean> = {
  satisfies: (predicate, assignment) => assignment.includes(predicate),
  fails: (predicate, assignment) => !assignment.includes(predicate),
  once: (memory, _, before) => !isSpent(before, memory),
};

/** Where a distributor puts a packet: nowhere, if the packet fails its filter. */
function targetsFor({ targets, filter }: Distributor, assignment: Assignment, before: Marking): readonly string[] {
  if (!filter) return targets;
  const { kind, name } = filterParts(filter);
  return passes[kind](name, assignment, before) ? targets : [];
}

/** Every move of the net, enabled or not. */
export function movesOf(net: Net, semantics: Semantics): Move[] {
  const globals = new Set(globalsOf(net));
  const moves: Move[] = [];
  for (const distributor of net.distributors) {
    moves.push({ kind: 'fire', distributor });
    const channel = distributor.source;
    if (semantics === 'sync' && globals.has(channel)) moves.push({ kind: 'input', channel, distributor });
  }
  for (const channel of globals) {
    moves.push({ kind: 'output', channel });
    if (semantics === 'async') moves.push({ kind: 'input', channel });
  }
  return moves;
}

/** The channel that a move takes a packet from. An input takes none. */
export function consumedBy(move: Move): string | undefined {
  if (move.kind === 'input') return undefined;
  return move.kind === 'fire' ? move.distributor.source : move.channel;
}

/** The channels that a move puts a packet into. Of the marking `before` it, only the memories matter. */
export function producedBy(move: Move, assignment: Assignment, before = emptyMarking): readonly string[] {
  if (move.kind === 'fire') return targetsFor(move.distributor, assignment, before);
  if (move.kind === 'output') return [];
  return move.distributor ? targetsFor(move.distributor, assignment, before) : [move.channel];
}

/** The channels that a move has put a packet into, told from the marking that it led to. */
export function deliveredBy(move: Move, assignment: Assignment, after: Marking): readonly string[] {
  const memory = memoryOf(move);
  const wasFirst = memory === undefined || after.get(memoryKey(memory)) === 1;
  return producedBy(move, assignment, wasFirst ? emptyMarking : after);
}

export function isEnabled(marking: Marking, move: Move): boolean {
  const channel = consumedBy(move);
  return channel === undefined || marking.has(channel);
}

export function fire(marking: Marking, move: Move, assignment: Assignment = []): Marking {
  const next = new Map(marking);
  const channel = consumedBy(move);
  if (channel !== undefined) {
    const packets = next.get(channel);
    if (!packets) throw new RangeError(`Channel ${channel} holds no packet.`);
    if (packets === 1) next.delete(channel);
    else next.set(channel, packets - 1);
  }
  const count = (key: string) => next.set(key, (next.get(key) ?? 0) + 1);
  producedBy(move, assignment, marking).forEach(count);
  const memory = memoryOf(move);
  if (memory !== undefined) count(memoryKey(memory));
  return next;
}
