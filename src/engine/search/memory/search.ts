import { Budget, OutOfBudget } from '../../kernel/budget.ts';
import type { MemoryDifference, MemoryEvidence, Partition } from '../../kernel/certificate.ts';
import { flatten, type Formula } from '../../kernel/formula.ts';
import { testOf } from '../../kernel/memory/logic.ts';
import { syncStates } from '../../kernel/memory/partition.ts';
import { StateSpace, TooManyStates } from '../../kernel/memory/states.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { assignmentsOf, otherSide, sides, type Assignment, type Claim, type Side } from '../../net/claim.ts';
import { roots } from '../../net/system.ts';
import { interrupted, withinSlice } from '../slice.ts';
import { isCounted, listAll, listSome, type GrowingChannel } from './listing.ts';
import { refineClasses, separatingFormula, type Level } from './refinement.ts';
import { findLoneRun } from './runs.ts';

/** Why the states of nets with a memory could not all be listed and compared. */
export type Hindrance =
  ({ readonly kind: 'growth' } & GrowingChannel) | { readonly kind: 'states'; readonly listed: number };

/** Past this many rounds, a formula would be too deep for the kernel. */
const mostRounds = 100;

/** The search for claims with a memory. When it has failed or run out of budget, `hindrance` says why. */
export class MemorySearch {
  hindrance: Hindrance | undefined;
  readonly #claim: Claim;
  readonly #budget: Budget;

  constructor(claim: Claim, budget: Budget) {
    this.#claim = claim;
    this.#budget = budget;
  }

  run(onProgress: () => void): MemoryEvidence | undefined {
    const assignments = assignmentsOf(this.#claim);
    for (const assignment of assignments) {
      const share = this.#budget.limit / 8 / assignments.length;
      const found = withinSlice(this.#budget, share, () => unlessTooLarge(() => this.#byRun(assignment, 1)));
      if (found && found !== interrupted) return found;
    }

    const cases: Partition[] = [];
    const attempts = new Set<(round: number) => MemoryDifference | undefined>();
    for (const assignment of assignments) {
      onProgress();
      const found = unlessTooLarge(() => this.#byListing(assignment));
      if (found && 'formula' in found) return found;
      if (found) cases.push(found);
      else {
        attempts.add((round) => this.#bySampling(assignment, round));
        attempts.add((round) => this.#byRun(assignment, round + 1));
      }
    }
    if (attempts.size === 0) return { verdict: 'equivalent', cases };

    // Only a difference can still be shown. An attempt that outgrows its slice tries the same round again with more.
    const rounds = new Map([...attempts].map((attempt) => [attempt, 1]));
    for (let slice = 100_000; rounds.size > 0; slice *= 2) {
      for (const [attempt, first] of rounds) {
        onProgress();
        const found = withinSlice(this.#budget, slice, () =>
          unlessTooLarge(
            () => {
              for (let round = first; round <= mostRounds; rounds.set(attempt, ++round)) {
                const difference = attempt(round);
                if (difference) return difference;
              }
              rounds.delete(attempt);
            },
            () => rounds.delete(attempt),
          ),
        );
        if (found && found !== interrupted) return found;
      }
    }
    return undefined;
  }

  #byRun(assignment: Assignment, inputs: number): MemoryDifference | undefined {
    const many = inputs + 1;
    const run = findLoneRun(new StateSpace(this.#claim, assignment, this.#budget, many), inputs, 2 * inputs + 1);
    return run && this.#confirmed(assignment, run, many);
  }

  #byListing(assignment: Assignment): Partition | MemoryDifference | undefined {
    const space = syncStates(this.#claim, assignment, this.#budget);
    try {
      const listing = listAll(space);
      if (!('graph' in listing)) return void (this.hindrance = { kind: 'growth', ...listing });
      const level = refineClasses(listing.graph, space.weak, this.#budget);
      if (level.classes[roots.left] === level.classes[roots.right]) return { assignment, classes: level.classes };
      const most = space.states.reduce((most, { cells }) => cells.reduce((a, b) => Math.max(a, b), most), 0);
      if (this.#claim.semantics === 'sync') return this.#fromLevel(assignment, level, most);
      // What tells the nets apart under `sync` need not under `async`, where inputs pile up.
      this.hindrance ??= pilingInput(this.#claim, space);
      return this.#fromLevel(assignment, level, most + 4);
    } catch (error) {
      if (error instanceof OutOfBudget || error instanceof TooManyStates)
        this.hindrance ??= { kind: 'states', listed: space.states.length };
      throw error;
    }
  }

  #bySampling(assignment: Assignment, round: number): MemoryDifference | undefined {
    const space = new StateSpace(this.#claim, assignment, this.#budget, round + 1);
    const graph = listSome(space, round, (action) => !space.weak || action.endsWith('?'));
    const level = refineClasses(graph, space.weak, this.#budget);
    if (level.classes[roots.left] === level.classes[roots.right]) return undefined;
    return this.#fromLevel(assignment, level, round + 1);
  }

  #fromLevel(assignment: Assignment, level: Level, many: number): MemoryDifference | undefined {
    let depth = 0;
    for (let at = level.below; at; at = at.below) depth++;
    if (depth > 4 * mostRounds) return undefined;
    const formula = separatingFormula(level, this.#budget);
    const found =
      formula.op === 'not' ? { side: 'right' as const, formula: formula.of } : { side: 'left' as const, formula };
    return this.#confirmed(assignment, found, many);
  }

  /** A formula from a sample may be wrong, or beyond the kernel's reach. */
  #confirmed(assignment: Assignment, found: { side: Side; formula: Formula }, many: number) {
    const [side, formula] = [found.side, flatten(found.formula)];
    try {
      const test = testOf(new StateSpace(this.#claim, assignment, this.#budget, many), formula);
      if (!test.surely(roots[side]) || test.possibly(roots[otherSide(side)])) return undefined;
    } catch (error) {
      if (error instanceof Rejection) return undefined;
      throw error;
    }
    return { verdict: 'different', assignment, side, formula, many } as const;
  }
}

function unlessTooLarge<T>(attempt: () => T, onTooLarge?: () => void): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
    onTooLarge?.();
    return undefined;
  }
}

function pilingInput(claim: Claim, space: StateSpace): Hindrance | undefined {
  for (const side of sides) {
    const counted = new Set(space.nets[side].channels.filter(isCounted).map(({ name }) => name));
    const channel = claim[side].channels.find(({ name, local }) => !local && counted.has(name))?.name;
    if (channel !== undefined) return { kind: 'growth', side, channel };
  }
}
