import { Budget, OutOfBudget } from './kernel/budget.ts';
import type { Case, Evidence } from './kernel/certificate.ts';
import { flatten } from './kernel/formula.ts';
import { certify, type Verdict } from './kernel/kernel.ts';
import { assignmentsOf, hasMemory, type Claim } from './net/claim.ts';
import { buildSystem } from './net/system.ts';
import { MemorySearch, type Hindrance } from './search/memory/search.ts';
import { Search } from './search/search.ts';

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
  if (hasMemory(claim)) return checkWithMemory(claim, budget, onProgress);
  const open = new Set(
    assignmentsOf(claim).map((assignment) => {
      const search = new Search(buildSystem(claim, assignment), budget);
      return { assignment, search, tries: search.run() };
    }),
  );

  // The kinds of packet take turns, so that a hard one does not hide a difference in an easy one.
  function findEvidence(): Evidence {
    const cases: Case[] = [];
    while (open.size > 0) {
      for (const kind of open) {
        const { assignment, tries } = kind;
        const finding = tries.next().value;
        if (!finding) onProgress?.(budget.spent);
        else if ('formula' in finding)
          return { verdict: 'different', assignment, side: finding.side, formula: flatten(finding.formula) };
        else {
          cases.push({ assignment, steps: finding.steps });
          open.delete(kind);
        }
      }
    }
    return { verdict: 'equivalent', cases };
  }

  try {
    return certify(claim, findEvidence());
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    const depths = [...open].map(({ search }) => search.depth);
    const depth = depths.length > 0 ? Math.min(...depths) : 0;
    return { verdict: 'unknown', operations: Math.min(budget.spent, limit), ruledOut: { depth } };
  }
}

function checkWithMemory(claim: Claim, budget: Budget, onProgress: CheckOptions['onProgress']): Result {
  const search = new MemorySearch(claim, budget);
  try {
    const evidence = search.run(() => onProgress?.(budget.spent));
    if (evidence) return certify(claim, evidence);
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
  }
  const operations = Math.min(budget.spent, budget.limit);
  return {
    verdict: 'unknown',
    operations,
    ruledOut: { depth: 0 },
    ...(search.hindrance && { reason: search.hindrance }),
  };
}
