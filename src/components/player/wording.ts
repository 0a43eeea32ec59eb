import { channel, listed, phrase, type Phrase } from '../../engine/explanation/phrase.ts';
import type { Assignment } from '../../engine/net/claim.ts';
import { deliveredBy, emptyMarking, memoryOf, type Marking, type Move } from '../../engine/net/firing.ts';
import { isDuplicator, isLoser, type Distributor } from '../../engine/net/net.ts';
import { printFilter } from '../../engine/language/constructs.ts';
import { gestureOf, type Gesture } from './run.ts';

/** In the order in which moves are offered. */
export const gestureNames: Record<Gesture, string> = {
  put: 'Put into',
  fire: 'Fire',
  duplicate: 'Duplicate in',
  lose: 'Lose from',
  take: 'Take out of',
};

const channels = (names: readonly string[]): Phrase => listed(names.map(channel), 'and', 6);

export function byGesture(moves: readonly Move[]): [Gesture, Move[]][] {
  const groups = Map.groupBy(moves, gestureOf);
  return (Object.keys(gestureNames) as Gesture[]).flatMap((gesture) => {
    const group = groups.get(gesture);
    return group ? [[gesture, group]] : [];
  });
}

export const sourceOf = (move: Move): string => (move.kind === 'fire' ? move.distributor.source : move.channel);

function distributorText({ source, targets, filter }: Distributor): Phrase {
  return phrase`${channel(source)} ${printFilter(filter)}→ ${targets.length > 0 ? channels(targets) : 'nowhere'}`;
}

/**
 * What follows the gesture's name on a button. Under `sync` a distributor takes an input at once, so the button says
 * which one, unless there is only one and it passes the packet on.
 */
export function moveObject(move: Move, rivals: readonly Move[]): Phrase {
  const source = channel(sourceOf(move));
  if (move.kind === 'fire') return gestureOf(move) === 'fire' ? distributorText(move.distributor) : source;
  if (move.kind === 'output' || !move.distributor) return source;
  if (isLoser(move.distributor)) return phrase`${source} (lost)`;
  if (isDuplicator(move.distributor)) return phrase`${source} (doubled)`;
  const contested = rivals.some((rival) => rival !== move && rival.kind === 'input' && rival.channel === move.channel);
  return contested ? distributorText(move.distributor) : source;
}

function fate(distributor: Distributor, assignment: Assignment, after: Marking): Phrase {
  if (isDuplicator(distributor)) return ['is duplicated'];
  const move = { kind: 'fire', distributor } as const;
  const targets = deliveredBy(move, assignment, after);
  const memory = memoryOf(move);
  if (memory !== undefined && targets.length > 0)
    return phrase`goes on to ${channels(targets)}, which spends the memory ${channel(memory)}`;
  if (memory !== undefined) return phrase`is dropped: the memory ${channel(memory)} is spent`;
  if (targets.length > 0) return phrase`goes on to ${channels(targets)}`;
  return [distributor.targets.length > 0 ? 'is stopped by the filter' : 'is lost'];
}

/** A sentence that tells what a move does. In a net with a memory, that depends on the marking `after` it. */
export function moveStory(move: Move, assignment: Assignment, after = emptyMarking): Phrase {
  const source = channel(sourceOf(move));
  if (move.kind === 'fire') return phrase`A packet in ${source} ${fate(move.distributor, assignment, after)}.`;
  if (move.kind === 'output') return phrase`A packet is delivered at ${source}.`;
  if (!move.distributor) return phrase`A packet comes in at ${source}.`;
  return phrase`A packet comes in at ${source} and ${fate(move.distributor, assignment, after)}.`;
}

/** “Put into s0”, “Fire a → b and c”. */
export const moveLabel = (move: Move, rivals: readonly Move[]): Phrase =>
  phrase`${gestureNames[gestureOf(move)]} ${moveObject(move, rivals)}`;
