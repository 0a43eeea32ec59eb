import type { Budget } from '../kernel/budget.ts';
import type { Case, Evidence } from '../kernel/certificate.ts';
import { flatten } from '../kernel/formula.ts';
import { assignmentsOf, type Assignment, type Claim } from '../net/claim.ts';
import { buildSystem, type Exposure } from '../net/system.ts';
import { Search } from './search.ts';
import { sizeOf } from './slice.ts';

/** Systems are kept side by side only up to this size in all, which takes some 400 MB. */
const mostAtOnce = 1_000_000;

/** A search for each kind of packet. They take turns, so that a hard one does not hide a difference in an easy one. */
export class CaseSearch {
  /** Pauses after each try. Unless the system leaves out rules, it ends only with evidence, or when the budget throws. */
  readonly tries: Generator<undefined, Evidence | undefined>;
  readonly #waiting: Assignment[];
  readonly #open = new Set<{ assignment: Assignment; search: Search; tries: ReturnType<Search['run']> }>();

  constructor(claim: Claim, budget: Budget, exposure?: Exposure) {
    this.#waiting = assignmentsOf(claim);
    this.tries = this.#run(claim, budget, exposure);
  }

  /** No formula with at most this many nested steps tells the nets apart. */
  get depth(): number {
    const depths = [...this.#open].map(({ search }) => search.depth);
    return this.#waiting.length > 0 || depths.length === 0 ? 0 : Math.min(...depths);
  }

  *#run(claim: Claim, budget: Budget, exposure?: Exposure): Generator<undefined, Evidence | undefined> {
    const [open, waiting, size] = [this.#open, this.#waiting, sizeOf(claim)];
    const cases: Case[] = [];
    while (open.size + waiting.length > 0) {
      while (waiting.length > 0 && (open.size === 0 || (open.size + 1) * size <= mostAtOnce)) {
        // A system takes more memory than time. So the budget must have room for much more than is charged.
        budget.spend(14 * size);
        budget.spent -= 13 * size;
        const assignment = waiting.shift()!;
        const search = new Search(buildSystem(claim, assignment, exposure), budget);
        open.add({ assignment, search, tries: search.run() });
      }
      for (const kind of open) {
        const { assignment, tries } = kind;
        const finding = tries.next().value;
        if (!finding) yield;
        else if ('formula' in finding)
          return { verdict: 'different', assignment, side: finding.side, formula: flatten(finding.formula) };
        else if (!finding.steps) return undefined;
        else {
          cases.push({ assignment, steps: finding.steps });
          open.delete(kind);
        }
      }
    }
    return { verdict: 'equivalent', cases };
  }
}
