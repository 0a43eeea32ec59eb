import type { Budget } from '../kernel/budget.ts';
import { evaluate } from '../kernel/evaluate.ts';
import { flatten, type Formula } from '../kernel/formula.ts';
import { testOf } from '../kernel/memory/logic.ts';
import { StateSpace } from '../kernel/memory/states.ts';
import { hasMemory, sides, type Assignment, type Claim, type Side } from '../net/claim.ts';
import { buildSystem, roots } from '../net/system.ts';

/** With a memory, packets are counted exactly up to this number. No experiment asks for as many. */
export const exactCount = 3;

/** The formula is possibly true of a net with a memory, but not surely. */
export class Undetermined extends Error {}

/** Tells of which of the two idle nets a formula is true. */
export function whereTrue(claim: Claim, assignment: Assignment, budget: Budget): (formula: Formula) => Side[] {
  if (hasMemory(claim)) {
    const space = new StateSpace(claim, assignment, budget, exactCount);
    return (formula) => {
      const { surely, possibly } = testOf(space, flatten(formula));
      const nets = sides.filter((side) => possibly(roots[side]));
      if (!nets.every((side) => surely(roots[side]))) throw new Undetermined();
      return nets;
    };
  }
  const system = buildSystem(claim, assignment);
  return (formula) => {
    const { h, accepts } = evaluate(system, flatten(formula), [roots.left, roots.right], budget).at(-1)!;
    return sides.filter((side) => accepts(h.ofPlace[roots[side]]));
  };
}
