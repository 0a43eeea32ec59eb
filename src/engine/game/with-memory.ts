// The game on nets with a memory. It plans on the kernel's states, and then plays the plan with real packets.
import { Budget } from '../kernel/budget.ts';
import type { Partition } from '../kernel/certificate.ts';
import { flatten, type Formula } from '../kernel/formula.ts';
import { kernelBudget } from '../kernel/kernel.ts';
import { findStep, testOf } from '../kernel/memory/logic.ts';
import { syncStates } from '../kernel/memory/partition.ts';
import { duplicates, StateSpace, type StateChange } from '../kernel/memory/states.ts';
import { otherSide, type Assignment, type Claim, type Side, type Sides } from '../net/claim.ts';
import { actionOf, consumedBy, emptyMarking, fire, packetsOf, type Marking, type Move } from '../net/firing.ts';
import type { Defence } from './defender.ts';

/** Real moves that lead from a marking to where the transitions do. Those count neither copies nor surplus packets. */
function realise(space: StateSpace, assignment: Assignment, side: Side, start: Marking, step: readonly StateChange[]) {
  const { channels, effects } = space.nets[side];
  const moves: Move[] = [];
  let marking = start;
  const make = (move: Move) => {
    marking = fire(marking, move, assignment);
    moves.push(move);
  };
  for (const { move, to } of step) {
    const cell = channels.findIndex(({ name }) => name === consumedBy(move));
    const countIn = (one: Marking) => space.states[space.stateOf(side, one)].cells[cell];
    const wanted = space.states[to].cells[cell];
    if (channels[cell]?.isDuploser && countIn(fire(marking, move, assignment)) < wanted)
      make(effects.find((effect) => effect.takes === cell && duplicates(effect))!.move);
    do make(move);
    while ((channels[cell]?.isDuploser || channels[cell]?.guards) && countIn(marking) > wanted);
  }
  return moves;
}

/** Asks with ever more precise counts. Without an answer, the question is beyond the kernel. */
function askStates<T>(
  claim: Claim,
  assignment: Assignment,
  side: Side,
  marking: Marking,
  ask: (space: StateSpace, state: number) => T | undefined,
): T | undefined {
  const budget = new Budget(kernelBudget);
  const most = Math.max(0, ...packetsOf(marking).values());
  for (let more = 1; more <= 128; more *= 2) {
    const space = new StateSpace(claim, assignment, budget, most + more);
    const answer = ask(space, space.stateOf(side, marking));
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Whether the formula is true in this state, if that can be told. */
export const truthWithMemory = (claim: Claim, assignment: Assignment, side: Side, marking: Marking, formula: Formula) =>
  askStates(claim, assignment, side, marking, (space, state) => {
    const { surely, possibly } = testOf(space, flatten(formula));
    return surely(state) || (possibly(state) ? undefined : false);
  });

export const witnessWithMemory = (
  claim: Claim,
  assignment: Assignment,
  side: Side,
  marking: Marking,
  { action, after }: Extract<Formula, { op: 'can' }>,
): Move[] | undefined =>
  askStates(claim, assignment, side, marking, (space, state) => {
    const step = findStep(space, state, action, 'surely', testOf(space, flatten(after)).surely);
    return step && realise(space, assignment, side, marking, step);
  });

/**
 * Keeps the two nets in one class. The classes are of `sync` states, so `markings` leaves out the packets of `async`
 * inputs that no distributor has taken yet. Those are the same beside both nets.
 */
export function defenceByPartition(claim: Claim, { assignment, classes }: Partition): Defence {
  const space = syncStates(claim, assignment, new Budget(Infinity));
  for (let state = 0; state < space.states.length; state++) space.transitions(state);

  const at = (markings: Sides<Marking>): Defence => ({
    answer(attacked, move) {
      const source = consumedBy(move);
      const isWaiting = source !== undefined && !markings[attacked].has(source);
      if ((move.kind === 'input' && !move.distributor) || (move.kind === 'output' && isWaiting))
        return { moves: [move], next: at(markings) };
      const attack: Move = isWaiting && move.kind === 'fire' ? { ...move, kind: 'input', channel: source } : move;

      const defending = otherSide(attacked);
      const result = fire(markings[attacked], attack, assignment);
      const goal = classes[space.stateOf(attacked, result)];
      const from = space.stateOf(defending, markings[defending]);
      const step = findStep(space, from, actionOf(attack), 'surely', (state) => classes[state] === goal)!;
      const moves = realise(space, assignment, defending, markings[defending], step);
      const answered = moves.reduce((marking, one) => fire(marking, one, assignment), markings[defending]);
      const played = (one: Move): Move =>
        isWaiting && one.kind === 'input' ? { kind: 'fire', distributor: one.distributor! } : one;
      return { moves: moves.map(played), next: at({ ...markings, [attacked]: result, [defending]: answered }) };
    },
  });
  return at({ left: emptyMarking, right: emptyMarking });
}
