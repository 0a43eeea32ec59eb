// Loaded with the reader's first move: it brings much of the engine.
import { startDefence } from './defence.ts';
import type { Certificate } from '../kernel/certificate.ts';
import type { Formula } from '../kernel/formula.ts';
import { netsOf, otherSide, type Claim, type Side } from '../net/claim.ts';
import { actionOf, type Move } from '../net/firing.ts';
import { globalsOf } from '../net/net.ts';
import { isTrueAt, movesFor, trace, truth } from './challenge.ts';
import { afterMoves, startPosition, type Position } from './position.ts';
import { answer } from './theorem-strategy.ts';

/** The other player, in one position of the game. Without an answer it is stuck. */
export interface Opponent {
  answer(attacked: Side, move: Move): { moves: Move[]; next: Opponent } | undefined;
}

/** A certificate of equivalence to play from, the strategy for M and D, or the best that can be done without either. */
export type Tactic = Certificate | 'theorem' | 'imitation';

/** The answer to `move`, which has just led to `position`. */
type Reply = (position: Position, attacked: Side, move: Move) => Move[] | undefined;

/** Tries to leave as many packets to take out at each channel as the attacker has. Failing that, any answer will do. */
const imitation =
  (claim: Claim): Reply =>
  (position, attacked, move) => {
    const arena = { claim, assignment: [] };
    const counts = Array.from({ length: [...position[attacked].values()].reduce((a, b) => a + b, 1) }, (_, i) => i + 1);
    const of = globalsOf(claim[attacked])
      .flatMap((name) => counts.map((count) => trace(Array(count).fill(`${name}!`))))
      .map((outputs): Formula => (isTrueAt(arena, position, attacked, outputs) ? outputs : { op: 'not', of: outputs }));
    const step = [{ op: 'and', of } as const, truth]
      .map((after) => ({ op: 'can', action: actionOf(move), after }) as const)
      .find((aim) => isTrueAt(arena, position, otherSide(attacked), aim));
    return step && movesFor(arena, position, otherSide(attacked), step);
  };

const theoremStrategy =
  (claim: Claim): Reply =>
  (position, attacked, move) => {
    const stateOf = (side: Side) => ({ net: netsOf(claim)[side], marking: position[side] });
    return answer(move, stateOf(attacked), stateOf(otherSide(attacked)));
  };

const replying = (reply: Reply, position: Position): Opponent => ({
  answer(attacked, move) {
    const halfway = afterMoves(position, attacked, [move], []);
    const moves = reply(halfway, attacked, move);
    return moves && { moves, next: replying(reply, afterMoves(halfway, otherSide(attacked), moves, [])) };
  },
});

export const defenderOf = (claim: Claim, tactic: Tactic): Opponent =>
  typeof tactic === 'object'
    ? startDefence(claim, tactic, [])
    : replying({ imitation, theorem: theoremStrategy }[tactic](claim), startPosition);
