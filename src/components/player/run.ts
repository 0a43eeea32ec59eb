import type { Assignment, Semantics } from '../../engine/net/claim.ts';
import {
  actionOf,
  isEnabled,
  movesOf,
  packetsOf,
  producedBy,
  type Marking,
  type Move,
} from '../../engine/net/firing.ts';
import { distributorKey, isDuplicator, isLoser, type Net } from '../../engine/net/net.ts';

/** What a move is called by someone who moves packets by hand. */
export type Gesture = 'put' | 'fire' | 'duplicate' | 'lose' | 'take';

export function gestureOf(move: Move): Gesture {
  if (move.kind !== 'fire') return move.kind === 'input' ? 'put' : 'take';
  if (isLoser(move.distributor)) return 'lose';
  return isDuplicator(move.distributor) ? 'duplicate' : 'fire';
}

/** Equal exactly for equal moves. */
export const moveKey = (move: Move): string =>
  `${actionOf(move)} ${move.kind !== 'output' && move.distributor ? distributorKey(move.distributor) : ''}`;

/** Under `sync`, an input that a loser takes: it changes nothing. */
export const isWasted = (move: Move): boolean =>
  move.kind === 'input' && !!move.distributor && isLoser(move.distributor);

/** How a net meets its observer. A closed net has no inputs and no outputs. */
export type Contact = Semantics | 'closed';

export function enabledMoves(net: Net, contact: Contact, marking: Marking): Move[] {
  const moves: Move[] =
    contact === 'closed'
      ? net.distributors.map((distributor) => ({ kind: 'fire', distributor }))
      : movesOf(net, contact);
  return moves.filter((move) => isEnabled(marking, move));
}

export const packetCount = (marking: Marking): number =>
  [...packetsOf(marking).values()].reduce((sum, count) => sum + count, 0);

/**
 * A random move for a net that plays by itself. Any enabled move can come up, but the odds keep a few packets under
 * way: an even choice would mostly lose them at once, or bury the net in copies.
 */
export function livelyMove(
  moves: readonly Move[],
  marking: Marking,
  assignment: Assignment,
  random: () => number,
): Move | undefined {
  const packets = packetCount(marking);
  const odds: Record<Gesture, number> = {
    put: 0.4 / (1 + packets) ** 2,
    fire: 4,
    duplicate: 4 / (1 + packets) ** 1.5,
    lose: 0.2 + packets ** 2 / 8,
    take: 4,
  };
  const weights = moves.map((move) => {
    const lostAtOnce = move.kind === 'input' && producedBy(move, assignment, marking).length === 0;
    return odds[gestureOf(move)] * (lostAtOnce ? 0.01 : 1);
  });
  let point = random() * weights.reduce((sum, weight) => sum + weight, 0);
  return moves.find((_, index) => (point -= weights[index]!) < 0) ?? moves.at(-1);
}
