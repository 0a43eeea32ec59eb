import type { Claim } from '../../net/claim.ts';
import { buildSystem, type Exposure } from '../../net/system.ts';
import type { Budget } from '../budget.ts';
import type { Case } from '../certificate.ts';
import { demand } from '../rejection.ts';
import { checkSteps } from '../steps.ts';
import type { Fact } from '../theory.ts';

/**
 * A real net is its exposed system, with a user that allows each memory one pass, then only drops, and hides both.
 * If the roots are bisimilar, an answer passes and drops as its attack does. So the spent memories stay matched, and
 * the user allows the answer too. No answer uses a redundant memory, and a fact answers each move of one.
 */
export function checkExposed(claim: Claim, exposure: Exposure, { assignment, steps }: Case, budget: Budget): void {
  const system = buildSystem(claim, assignment, exposure);
  const theory = checkSteps(system, steps, budget);
  const keyOf = ({ from, action, to }: Fact) => `${theory.normal(from)} ${action} ${theory.normal(to)}`;
  const known = new Set(theory.facts.map(keyOf));
  for (const { source, action, targets } of system.leftOut)
    demand(known.has(keyOf({ from: [source], action, to: targets })), 'no fact shows that a memory is redundant');
}
