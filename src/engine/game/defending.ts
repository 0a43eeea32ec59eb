// The game on different nets: the checker attacks along its formula, and the reader answers.
import type { Formula } from '../kernel/formula.ts';
import { otherSide, playableNets, type Side } from '../net/claim.ts';
import { actionOf, isEnabled, movesOf, type Action, type Move } from '../net/firing.ts';
import { isTrueAt, movesFor, sharpened, trace, truth, type Edge } from './challenge.ts';
import { afterMoves, positionAfter, type Arena, type Position, type Round } from './position.ts';

interface Common {
  readonly arena: Arena;
  /** The rounds that have been answered. */
  readonly rounds: readonly Round[];
  readonly position: Position;
  readonly attacked: Side;
}

/** The checker has attacked. If no answer exists, it has won. */
export interface Challenged extends Common {
  readonly state: 'answering' | 'beaten';
  readonly action: Action;
  readonly attack: readonly Move[];
  /** The reader's moves so far. */
  readonly answer: readonly Move[];
  /** True where the attack ended, and false wherever an answer can end. */
  readonly after: Formula;
}

/** The attacked net can deliver at `channel` without limit, and the other cannot, but it could hold out for long. */
interface Outlasted extends Common {
  readonly state: 'outlasted';
  readonly channel: string;
}

export type DefendingGame = Challenged | Outlasted;

/** The most deliveries in a row that a reader is asked to answer. */
export const mostDeliveries = 8;

/** The checker's next attack. `edge` must hold in the position that the rounds end in. */
export function challenge(arena: Arena, rounds: readonly Round[], edge: Edge): DefendingGame {
  const start = positionAfter(rounds);
  const { side: attacked, formula } = sharpened(arena, start, edge);
  const isTrue = (side: Side, tested: Formula) => isTrueAt(arena, start, side, tested);

  if (formula.op === 'unbounded') {
    // The defender has some limit. One delivery more than that is an ordinary formula to win with.
    for (let count = 1; count <= mostDeliveries; count++) {
      const siege = trace(Array<Action>(count).fill(`${formula.channel}!`));
      if (isTrue(attacked, siege) && !isTrue(otherSide(attacked), siege))
        return challenge(arena, rounds, { side: attacked, formula: siege });
    }
    return { state: 'outlasted', arena, rounds, position: start, attacked, channel: formula.channel };
  }

  const { action, after } = formula;
  const attack = movesFor(arena, start, attacked, formula);
  // Doing nothing needs no answer: the other net fails `after` as it stands.
  if (attack.length === 0) return challenge(arena, rounds, { side: attacked, formula: after });
  const state = isTrue(otherSide(attacked), trace([action])) ? 'answering' : 'beaten';
  const position = afterMoves(start, attacked, attack, arena.assignment);
  return { state, arena, rounds, position, attacked, action, attack, answer: [], after };
}

/** Whether the answer so far shows what the attack showed. */
export function isMatched({ arena, action, answer }: Challenged): boolean {
  if (arena.claim.relation === 'weak' && action === 'tau') return true;
  return answer.some((move) => actionOf(move) === action);
}

/** The moves that may come next in the reader's answer. */
export function answeringMoves(game: Challenged): Move[] {
  const { claim } = game.arena;
  const side = otherSide(game.attacked);
  const [silent, matched] = [claim.relation === 'weak', isMatched(game)];
  return movesOf(playableNets(claim)[side], claim.semantics)
    .filter((move) => isEnabled(game.position[side], move))
    .filter((move) => (silent && move.kind === 'fire') || (!matched && actionOf(move) === game.action));
}

export const withAnswer = (game: Challenged, moves: readonly Move[]): Challenged => ({
  ...game,
  position: afterMoves(game.position, otherSide(game.attacked), moves, game.arena.assignment),
  answer: [...game.answer, ...moves],
});

/** Moves that complete the answer, or nothing if the reader has run into a dead end. */
export function completion(game: Challenged): Move[] | undefined {
  if (isMatched(game)) return [];
  const side = otherSide(game.attacked);
  const goal = { op: 'can', action: game.action, after: truth } as const;
  return isTrueAt(game.arena, game.position, side, goal) ? movesFor(game.arena, game.position, side, goal) : undefined;
}

/** Ends a round whose answer is matched, and lets the checker attack again. */
export function finishRound({ arena, rounds, position, attacked, attack, answer, after }: Challenged): DefendingGame {
  return challenge(arena, [...rounds, { attacked, attack, answer, position }], { side: attacked, formula: after });
}
