// Turns a page's script into a game. Each of its moves is tried here, so the build fails on a script that is untrue.
import { check } from '../../engine/check.ts';
import { isTrueAt } from '../../engine/game/challenge.ts';
import { afterMoves, roundOf, type Arena, type Position, type Round } from '../../engine/game/position.ts';
import { playRound, yieldOf, type Tactic } from '../../engine/game/tactics.ts';
import { netsOf, otherSide, type Side } from '../../engine/net/claim.ts';
import { actionOf, movesOf, type Move } from '../../engine/net/firing.ts';
import { distributorKey } from '../../engine/net/net.ts';
import { readNet } from '../../engine/net/read.ts';
import { readPair } from '../../components/player/pair.ts';
import type { Play, RoundWords } from '../../components/widgets/scripted-game/play.ts';
import type { Expectation } from '../../loaders/claims/prepare.ts';
import { theorem } from '../../loaders/claims/sources.ts';
import { pairOf } from './pair.ts';

export interface WrittenRound extends RoundWords {
  readonly side: Side;
  /** An action such as `a?`, or a square such as `m -> b`. */
  readonly move: string;
  /** The squares that the defender fires, where the shortest answer would not show the point. */
  readonly answer?: readonly string[];
}

export interface WrittenPlay extends Expectation {
  /** The channel in which both nets start with a packet. */
  readonly packet?: string;
  readonly script?: readonly WrittenRound[];
  /** What to say when every move is allowed. Without it, the game ends with the script. */
  readonly free?: string;
  readonly end?: string;
}

function moveOf({ claim }: Arena, side: Side, written: string): Move {
  const name = /[?!]$/.test(written) ? written : distributorKey(readNet(written).distributors[0]);
  const move = movesOf(netsOf(claim)[side], claim.semantics).find(
    (move) => name === (move.kind === 'fire' ? distributorKey(move.distributor) : actionOf(move)),
  );
  if (!move) throw new Error(`The ${side} net has no move ${written}.`);
  return move;
}

/** A written answer may leave a giveaway only if the kernel finds that every answer does. */
function writtenRound(arena: Arena, start: Position, side: Side, move: Move, written: readonly string[]): Round {
  const other = otherSide(side);
  const answer = written.map((square) => moveOf(arena, other, square));
  if ([move, ...answer].some(({ kind }) => kind !== 'fire')) throw new Error('Only silent moves get a written answer.');
  const round = roundOf(start, { side, move }, answer, []);
  const after = yieldOf(arena, afterMoves(start, side, [move], []), side);
  const couldMatch = isTrueAt(arena, start, other, { op: 'can', action: 'tau', after });
  if (couldMatch && !isTrueAt(arena, round.position, other, after))
    throw new Error(`The defender has a better answer than ${written.join(', ')}.`);
  return round;
}

export function playOf(written: WrittenPlay): Play {
  const { source, packet, free, end } = written;
  const nets = pairOf(written);
  const { claim } = readPair(nets);
  const result = check(claim);
  if (result.verdict === 'unknown') throw new Error(`A game needs a verdict:\n${source}`);
  const { verdict, certificate } = result;
  const arena = { claim, assignment: [] };
  const isCertified = free && verdict === 'equivalent';
  const tactic: Tactic = source === theorem.source ? 'theorem' : isCertified ? certificate : 'imitation';
  if (free && packet) throw new Error('Free play starts with empty nets.');

  const marking = new Map(packet ? [[packet, 1]] : []);
  const start = { left: marking, right: marking };
  const script: (Round & RoundWords)[] = [];
  for (const { side, move: name, answer, ...words } of written.script ?? []) {
    const [position, move] = [script.at(-1)?.position ?? start, moveOf(arena, side, name)];
    const round = answer
      ? writtenRound(arena, position, side, move, answer)
      : playRound(arena, tactic, script, position, { side, move });
    script.push({ ...round, ...words });
  }
  if (!free && !!script.at(-1)?.stuck !== (verdict === 'different'))
    throw new Error(`The script must end in a win exactly if the nets are different:\n${source}`);
  return { nets, verdict, start, script, end, free: free ? { say: free, tactic } : undefined };
}
