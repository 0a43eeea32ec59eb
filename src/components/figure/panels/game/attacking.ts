// The game on equivalent nets: the reader attacks, and the checker answers from its certificate.
import type { Defence } from '../../../../engine/game/defender.ts';
import { otherSide, type Side } from '../../../../engine/net/claim.ts';
import type { Move } from '../../../../engine/net/firing.ts';
import { afterMoves, positionAfter, type Arena, type Round } from '../../../../engine/game/position.ts';

export interface AttackingGame {
  readonly arena: Arena;
  readonly rounds: readonly Round[];
  readonly defence: Defence;
}

/** Plays a whole round: one enabled move on either net, and the checker's answer. */
export function attack({ arena, rounds, defence }: AttackingGame, attacked: Side, move: Move): AttackingGame {
  const { moves: answer, next } = defence.answer(attacked, move);
  const halfway = afterMoves(positionAfter(rounds), attacked, [move], arena.assignment);
  const position = afterMoves(halfway, otherSide(attacked), answer, arena.assignment);
  return { arena, rounds: [...rounds, { attacked, attack: [move], answer, position }], defence: next };
}
