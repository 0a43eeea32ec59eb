import { Budget } from '../kernel/budget.ts';
import { evaluate } from '../kernel/evaluate.ts';
import { flatten, type Formula } from '../kernel/formula.ts';
import { kernelBudget } from '../kernel/kernel.ts';
import { hasMemory, type Assignment, type Claim, type Side } from '../net/claim.ts';
import type { Marking, Move } from '../net/firing.ts';
import { buildSystem } from '../net/system.ts';
import { valueOf } from '../search/tokens.ts';
import { shortestRun, tokensOf } from './shortest-run.ts';
import { truthWithMemory, witnessWithMemory } from './with-memory.ts';

function interpret(claim: Claim, assignment: Assignment, side: Side, marking: Marking, formula: Formula) {
  const system = buildSystem(claim, assignment);
  const tokens = tokensOf(system, side, marking);
  const budget = new Budget(kernelBudget);
  return { system, tokens, budget, ...evaluate(system, flatten(formula), tokens, budget).at(-1)! };
}

/**
 * Whether the formula is true of one of the claim's playable nets in this state. The kernel's evaluator decides. With
 * a memory and a channel that grows, it may be unable to.
 */
export function truthOf(
  claim: Claim,
  assignment: Assignment,
  side: Side,
  marking: Marking,
  formula: Formula,
): boolean | undefined {
  if (hasMemory(claim)) return truthWithMemory(claim, assignment, side, marking, formula);
  const { tokens, h, accepts } = interpret(claim, assignment, side, marking, formula);
  return accepts(valueOf(h, tokens));
}

/** The same, for those who must have an answer. */
export function holds(claim: Claim, assignment: Assignment, side: Side, marking: Marking, formula: Formula): boolean {
  const truth = truthOf(claim, assignment, side, marking, formula);
  if (truth === undefined) throw new RangeError('The kernel cannot tell whether the formula holds.');
  return truth;
}

/** For a `can` that holds: a short list of moves that does its action and ends where `formula.after` holds. */
export function witness(claim: Claim, assignment: Assignment, side: Side, marking: Marking, formula: Formula): Move[] {
  if (formula.op !== 'can') throw new TypeError('Only a formula that starts with a step has a witness.');
  const moves = (hasMemory(claim) ? witnessWithMemory : shortestWitness)(claim, assignment, side, marking, formula);
  if (!moves) throw new RangeError('The formula is false in this state.');
  return moves;
}

function shortestWitness(
  claim: Claim,
  assignment: Assignment,
  side: Side,
  marking: Marking,
  formula: Extract<Formula, { op: 'can' }>,
) {
  const { system, tokens, budget, h, accepts } = interpret(claim, assignment, side, marking, formula.after);
  const aim = { ofPlace: (place: number) => h.ofPlace[place], times: h.times, accepts };
  const run = shortestRun(system, tokens, system.actions.get(formula.action) ?? -1, aim, budget);
  return run?.map(({ id }) => system.moves[id]);
}
