import { Budget, OutOfBudget } from './kernel/budget.ts';
import type { Evidence } from './kernel/certificate.ts';
import { certify, type Verdict } from './kernel/kernel.ts';
import { hasMemory, type Claim } from './net/claim.ts';
import { CaseSearch } from './search/cases.ts';
import { MemorySearch, type Hindrance } from './search/memory/search.ts';
import { findRenaming } from './search/renaming.ts';
import { interrupted, unless, withinSlice } from './search/slice.ts';

export type { Verdict };

/** No certificate was found. This says nothing about the claim, apart from `ruledOut`. */
export interface Unknown {
  readonly verdict: 'unknown';
  readonly operations: number;
  /** The search found that no formula with up to `depth` nested steps tells the nets apart. The kernel has not checked that. */
  readonly ruledOut: { readonly depth: number };
  /** For a claim with a memory: why its states could not all be listed and compared. */
  readonly reason?: Hindrance;
}

export type Result = Verdict | Unknown;

export interface CheckOptions {
  /** The most operations that the search may spend. */
  readonly budget?: number;
  /** Called now and then with the operations spent so far. */
  readonly onProgress?: (spent: number) => void;
}

export const defaultBudget = 14_000_000;

/** Searches for a certificate, and has the kernel judge it. Throws if the kernel rejects it, which would be a bug. */
export function check(claim: Claim, { budget: limit = defaultBudget, onProgress }: CheckOptions = {}): Result {
  if (!(limit >= 0)) throw new RangeError(`The budget must be a number of operations, not ${limit}.`);
  const budget = new Budget(limit);
  const progress = () => onProgress?.(budget.spent);
  const sought = unless(OutOfBudget, () => withinSlice(budget, limit / 3, () => findRenaming(claim, budget)));
  // Evidence of version 3 is a last resort, so that a claim keeps the oldest version that can prove it.
  const renaming = sought === interrupted ? undefined : sought;
  const certified = (evidence: Parameters<typeof certify>[1] | undefined) => evidence && certify(claim, evidence);
  const unknown = (depth: number) =>
    ({ verdict: 'unknown', operations: Math.min(budget.spent, limit), ruledOut: { depth } }) as const;

  if (hasMemory(claim)) {
    const search = new MemorySearch(claim, budget, renaming);
    return (
      unless(OutOfBudget, () => certified(search.run(progress))) ??
      unless(OutOfBudget, () => certified(search.reserve)) ?? {
        ...unknown(0),
        ...(search.hindrance && { reason: search.hindrance }),
      }
    );
  }
  const search = new CaseSearch(claim, budget);
  function findEvidence(): Evidence | undefined {
    for (let next = search.tries.next(); ; next = search.tries.next()) {
      if (next.done) return next.value;
      progress();
    }
  }
  return unless(OutOfBudget, () => certified(findEvidence())) ?? certified(renaming) ?? unknown(search.depth);
}
