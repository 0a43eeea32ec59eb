import { OutOfBudget, type Budget } from '../kernel/budget.ts';
import type { Claim } from '../net/claim.ts';

export const interrupted = Symbol('interrupted');

/** The result of the work, or nothing if it ends in this kind of error. */
export function unless<T>(kind: new () => Error, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}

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

/** About how many places, actions and rules a claim makes. What is built from it is paid for by this, beforehand. */
export function sizeOf(claim: Claim): number {
  // Under `async` each net also gets the other's channels.
  const perChannel = claim.semantics === 'async' ? 4 : 2;
  let size = 10 * claim.lossy.length;
  for (const { channels, distributors } of [claim.left, claim.right]) {
    size += perChannel * channels.length;
    for (const { targets, filter } of distributors) size += (filter ? 5 : 1) + targets.length;
  }
  return size;
}
