// How the checker answers a reader's attack.
import type { Certificate } from '../kernel/certificate.ts';
import type { Formula } from '../kernel/formula.ts';
import { netsOf, otherSide, sides, type Side } from '../net/claim.ts';
import { actionOf, type Move } from '../net/firing.ts';
import { globalsOf } from '../net/net.ts';
import { isTrueAt, movesFor, trace } from './challenge.ts';
import { startDefence } from './defence.ts';
import type { Defence } from './defender.ts';
import { afterMoves, roundOf, type Arena, type Position, type Round, type SidedMove } from './position.ts';
import { answer } from './theorem-strategy.ts';

/** A certificate of equivalence to play from, the strategy for M and D, or the best that can be done without either. */
export type Tactic = Certificate | 'theorem' | 'imitation';

const mostCounted = 8;

/** A formula that says how many packets a user could take out at each channel of this net, as it stands. */
export function yieldOf(arena: Arena, position: Position, side: Side): Extract<Formula, { op: 'and' }> {
  const packets = [...position[side].values()].reduce((a, b) => a + b, 0);
  const counts = Array.from({ length: Math.min(packets + 1, mostCounted) }, (_, i) => i + 1);
  const of = [...new Set(sides.flatMap((either) => globalsOf(arena.claim[either])))]
    .flatMap((name) => counts.map((count) => trace(Array(count).fill(`${name}!`))))
    .map((outputs): Formula => (isTrueAt(arena, position, side, outputs) ? outputs : { op: 'not', of: outputs }));
  return { op: 'and', of };
}

/** Leaves the same yield as the attacker has or, failing that, as much of it as it can. */
function imitation(arena: Arena, halfway: Position, { side, move }: SidedMove): Move[] | undefined {
  const aimAt = (of: readonly Formula[]) => ({ op: 'can', action: actionOf(move), after: { op: 'and', of } }) as const;
  const isPossible = (parts: readonly Formula[]) => isTrueAt(arena, halfway, otherSide(side), aimAt(parts));
  if (!isPossible([])) return undefined;
  const wanted = yieldOf(arena, halfway, side).of;
  const met = isPossible(wanted)
    ? wanted
    : wanted.reduce<Formula[]>((parts, part) => (isPossible([...parts, part]) ? [...parts, part] : parts), []);
  return movesFor(arena, halfway, otherSide(side), aimAt(met));
}

/** To work out a strategy costs far more than to make a move, so the latest is kept, under the game that led to it. */
let latest: { game: string; defence: Defence } | undefined;

function fromCertificate(arena: Arena, certificate: Certificate, rounds: readonly Round[], attack: SidedMove): Move[] {
  const earlier = rounds.map(({ attacked, attack: [move] }) => ({ side: attacked, move }));
  const gameOf = (attacks: SidedMove[]) => JSON.stringify([arena, certificate, attacks]);
  const defence =
    latest?.game === gameOf(earlier)
      ? latest.defence
      : earlier.reduce(
          (before, { side, move }) => before.answer(side, move).next,
          startDefence(arena.claim, certificate, arena.assignment),
        );
  const { moves, next } = defence.answer(attack.side, attack.move);
  latest = { game: gameOf([...earlier, { side: attack.side, move: attack.move }]), defence: next };
  return moves;
}

/** Plays one attack, in the `position` that the `rounds` have led to, and the checker's answer. */
export function playRound(
  arena: Arena,
  tactic: Tactic,
  rounds: readonly Round[],
  position: Position,
  attack: SidedMove,
): Round {
  const { side, move } = attack;
  const halfway = afterMoves(position, side, [move], arena.assignment);
  const stateOf = (own: Side) => ({ net: netsOf(arena.claim)[own], marking: halfway[own] });
  function reply(): Move[] | undefined {
    if (tactic === 'imitation') return imitation(arena, halfway, attack);
    if (tactic === 'theorem') return answer(move, stateOf(side), stateOf(otherSide(side)));
    return fromCertificate(arena, tactic, rounds, attack);
  }
  return roundOf(position, attack, reply(), arena.assignment);
}
