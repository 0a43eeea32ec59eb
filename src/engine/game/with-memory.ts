// The game on nets with a memory. It plans on the kernel's states, and then plays the plan with real packets.
import { Budget, OutOfBudget } from '../kernel/budget.ts';
import type { Partition } from '../kernel/certificate.ts';
import { actionsIn, flatten, type Formula } from '../kernel/formula.ts';
import { kernelBudget } from '../kernel/kernel.ts';
import { findStep, testOf } from '../kernel/memory/logic.ts';
import { syncStates } from '../kernel/memory/partition.ts';
import { duplicates, StateSpace, TooManyStates, type StateChange } from '../kernel/memory/states.ts';
import { otherSide, type Assignment, type Claim, type Side, type Sides } from '../net/claim.ts';
import { actionOf, consumedBy, emptyMarking, fire, producedBy, type Marking, type Move } from '../net/firing.ts';
import type { Defence } from './defender.ts';

const mostCounted = 500;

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
    const onward: Move[] = [];
    if (producedBy(move, assignment, marking).length > 0)
      space.given(side, effects.find((effect) => effect.move === move)!.gives, onward);
    do make(move);
    while ((channels[cell]?.isDuploser || channels[cell]?.guards) && countIn(marking) > wanted);
    onward.forEach(make);
  }
  return moves;
}

/** Asks with ever more precise counts. Without an answer, the question is beyond the kernel. */
function askStates<T>(
  claim: Claim,
  assignment: Assignment,
  formula: Formula,
  ask: (space: StateSpace) => T | undefined,
): T | undefined {
  const [budget, watched] = [new Budget(kernelBudget), actionsIn(flatten(formula))];
  try {
    for (let many = 1; many <= mostCounted; many = Math.ceil(1.3 * many)) {
      const answer = ask(new StateSpace(claim, assignment, budget, many, watched));
      if (answer !== undefined) return answer;
    }
  } catch (error) {
    if (!(error instanceof TooManyStates || error instanceof OutOfBudget)) throw error;
  }
  return undefined;
}

/** Whether the formula is true in this state, if that can be told. */
export const truthWithMemory = (claim: Claim, assignment: Assignment, side: Side, marking: Marking, formula: Formula) =>
  askStates(claim, assignment, formula, (space) => {
    const [state, { surely, possibly }] = [space.stateOf(side, marking), testOf(space, flatten(formula))];
    return surely(state) || (possibly(state) ? undefined : false);
  });

export const witnessWithMemory = (
  claim: Claim,
  assignment: Assignment,
  side: Side,
  marking: Marking,
  formula: Extract<Formula, { op: 'can' }>,
): Move[] | undefined =>
  askStates(claim, assignment, formula, (space) => {
    const goal = testOf(space, flatten(formula.after)).surely;
    const step = findStep(space, space.stateOf(side, marking), formula.action, 'surely', goal);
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
