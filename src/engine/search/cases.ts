import type { Budget } from '../kernel/budget.ts';
import type { Case, Evidence } from '../kernel/certificate.ts';
import { flatten } from '../kernel/formula.ts';
import { assignmentsOf, type Assignment, type Claim } from '../net/claim.ts';
import type { System } from '../net/system.ts';
import { Search } from './search.ts';
import { sizeOf } from './slice.ts';

/** A search for each kind of packet. They take turns, so that a hard one does not hide a difference in an easy one. */
export class CaseSearch {
  /** Pauses after each try. Unless the system leaves out rules, it ends only with evidence, or when the budget throws. */
  readonly tries: Generator<undefined, Evidence | undefined>;
  readonly #open: Map<Assignment, { search: Search; tries: ReturnType<Search['run']> } | undefined>;

  constructor(claim: Claim, budget: Budget, systemFor: (assignment: Assignment) => System) {
    this.#open = new Map(assignmentsOf(claim).map((assignment) => [assignment, undefined]));
    this.tries = this.#run((assignment) => {
      budget.spend(8 * sizeOf(claim));
      return new Search(systemFor(assignment), budget);
    });
  }

  /** No formula with at most this many nested steps tells the nets apart. */
  get depth(): number {
    return this.#open.size > 0 ? Math.min(...[...this.#open.values()].map((kind) => kind?.search.depth ?? 0)) : 0;
  }

  *#run(begin: (assignment: Assignment) => Search): Generator<undefined, Evidence | undefined> {
    const cases: Case[] = [];
    while (this.#open.size > 0) {
      for (const [assignment, kind] of this.#open) {
        const search = kind?.search ?? begin(assignment);
        const tries = kind?.tries ?? search.run();
        this.#open.set(assignment, { search, tries });
        const finding = tries.next().value;
        if (!finding) yield;
        else if ('formula' in finding)
          return { verdict: 'different', assignment, side: finding.side, formula: flatten(finding.formula) };
        else if (!finding.steps) return undefined;
        else {
          cases.push({ assignment, steps: finding.steps });
          this.#open.delete(assignment);
        }
      }
    }
    return { verdict: 'equivalent', cases };
  }
}
