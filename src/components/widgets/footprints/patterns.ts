import { holds, witness } from '../../../engine/game/formulas.ts';
import type { Formula } from '../../../engine/kernel/formula.ts';
import type { Claim, Side } from '../../../engine/net/claim.ts';
import { emptyMarking, fire, producedBy, type Move } from '../../../engine/net/firing.ts';
import { distributorKey } from '../../../engine/net/net.ts';
import { and, can, not } from './formulas.ts';

/** How a net gets one packet from `s0` into some inboxes. */
export interface Spread {
  /** The inboxes that were asked for, and the fewest others that the net cannot avoid. */
  readonly filled: readonly string[];
  /** The squares that carry it there. */
  readonly route: readonly string[];
}

export const inboxNames = ['r0', 'r1', 'r2', 'r3'];

/** Every set of inboxes. */
export const arrivalPatterns = inboxNames.reduce<string[][]>(
  (sets, inbox) => [...sets, ...sets.map((set) => [...set, inbox])],
  [[]],
);

const yields = (inbox: string, packets: number): Formula =>
  packets === 0 ? and() : can(`${inbox}!`, yields(inbox, packets - 1));

/** After an input at `s0`, there is a moment when these inboxes have one packet to give, and the others none. */
function exactly(pattern: readonly string[]): Formula {
  const demands = inboxNames.flatMap((inbox) => {
    const packets = Number(pattern.includes(inbox));
    return [yields(inbox, packets), not(yields(inbox, packets + 1))];
  });
  return can('s0?', and(...demands));
}

const squareOf = (move: Move): string[] =>
  move.kind !== 'output' && move.distributor && producedBy(move, []).some((name) => name !== move.distributor?.source)
    ? [distributorKey(move.distributor)]
    : [];

/** The kernel's evaluator decides which patterns the net allows. */
export function spreadTo(pattern: readonly string[], claim: Claim, side: Side): Spread {
  const nearest = arrivalPatterns
    .filter((other) => pattern.every((inbox) => other.includes(inbox)))
    .toSorted((a, b) => a.length - b.length)
    .find((other) => holds(claim, [], side, emptyMarking, exactly(other)));
  if (!nearest) throw new RangeError(`The ${side} net cannot fill ${pattern.join(', ')}.`);
  const moves = witness(claim, [], side, emptyMarking, exactly(nearest));
  const marking = moves.reduce((before, move) => fire(before, move), emptyMarking);
  return { filled: [...marking.keys()].sort(), route: moves.flatMap(squareOf) };
}
