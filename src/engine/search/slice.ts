import { OutOfBudget, type Budget } from '../kernel/budget.ts';
import { sides, type Claim } from '../net/claim.ts';

export const interrupted = Symbol('interrupted');

/** Does the work unless it takes more than `operations`. Running out of the whole budget still throws. */
export function withinSlice<T>(budget: Budget, operations: number, work: () => T): T | typeof interrupted {
  const { limit } = budget;
  const end = budget.spent + operations;
  if (end >= limit) return work();
  budget.limit = end;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    // Large jobs are paid for in advance, so the one that went over was never done.
    budget.spent = end;
    return interrupted;
  } finally {
    budget.limit = limit;
  }
}

/** The channels and arcs of both nets. Whatever is built from a claim is paid for by this measure, beforehand. */
export const sizeOf = (claim: Claim): number =>
  sides.reduce((size, side) => {
    const { channels, distributors } = claim[side];
    return distributors.reduce((sum, { targets }) => sum + 1 + targets.length, size + channels.length);
  }, 4 * claim.lossy.length);
