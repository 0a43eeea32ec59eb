import { Budget, OutOfBudget } from '../../kernel/budget.ts';
import type { MemoryDifference, MemoryEvidence, Argued, Partition } from '../../kernel/certificate.ts';
import { actionsIn, flatten } from '../../kernel/formula.ts';
import { testOf } from '../../kernel/memory/logic.ts';
import { syncStates } from '../../kernel/memory/partition.ts';
import { StateSpace, TooManyStates } from '../../kernel/memory/states.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { assignmentsOf, otherSide, sides, type Assignment, type Claim } from '../../net/claim.ts';
import { roots } from '../../net/system.ts';
import type { Distinction } from '../reachable-actions.ts';
import { interrupted, sizeOf, unless, withinSlice } from '../slice.ts';
import { exposures } from './exposure.ts';
import { isCounted, listAll, listSome, type GrowingChannel } from './listing.ts';
import { refineClasses } from './refinement.ts';
import { findLoneRun } from './runs.ts';
import { pastCap, Sketch, views, type View } from './sketch.ts';

/** Why the states of nets with a memory could not all be listed and compared. */
export type Hindrance =
  ({ readonly kind: 'growth' } & GrowingChannel) | { readonly kind: 'states'; readonly listed: number };

/** Past this many rounds, a formula would be too deep for the kernel. */
const mostRounds = 100;

const rounds = () => Array.from({ length: mostRounds }, (_, i) => i + 1).values();

type Found = MemoryEvidence | Argued;

/** Works for about so many operations. It gives nothing once it has nothing left to try. */
type Lane = (operations: number) => Found | typeof interrupted | undefined;

/** The search for claims with a memory. When it has failed or run out of budget, `hindrance` says why. */
export class MemorySearch {
  hindrance: Hindrance | undefined;
  /** Evidence of version 3, for when none of version 2 is found. */
  reserve: Argued | undefined;
  readonly #claim: Claim;
  readonly #budget: Budget;

  constructor(claim: Claim, budget: Budget, reserve: Argued | undefined) {
    this.reserve = reserve;
    this.#claim = claim;
    this.#budget = budget;
  }

  run(onProgress: () => void): Found | undefined {
    const [claim, budget] = [this.#claim, this.#budget];
    const assignments = assignmentsOf(claim);
    const exposing = exposures(claim, budget);
    const expose = (operations: number, oneMatching = false) => {
      for (const end = budget.spent + operations; budget.spent < end;) {
        const { done, value } = exposing.next();
        if (done) return value;
        if (value && oneMatching) break;
      }
      return interrupted;
    };
    // Most differences show in a short run, and most equivalences under the first matching of memories.
    const share = budget.limit / 8;
    for (const operations of [Math.min(share, 150_000), share]) {
      for (const assignment of this.reserve ? [] : assignments) {
        const byRun = () => unless(TooManyStates, () => this.#byRun(assignment, 1));
        const found = withinSlice(budget, operations / assignments.length, byRun);
        if (found && found !== interrupted) return found;
      }
      const proof = this.reserve ?? expose(Math.min(operations, 400 * sizeOf(claim) * assignments.length), true);
      if (proof !== interrupted) this.reserve = proof;
    }

    const cases: Partition[] = [];
    const lanes = new Set<Lane>([expose]);
    for (const assignment of assignments) {
      onProgress();
      const found = unless(TooManyStates, () => this.#byListing(assignment));
      if (found && 'formula' in found) return found;
      if (found) cases.push(found);
      else if (this.reserve) return this.reserve;
      else {
        const bySketch = (view: View) => unless(TooManyStates, () => this.#bySketch(assignment, view));
        if (claim.relation === 'weak') lanes.add(this.#lane(views(claim), bySketch));
        lanes.add(this.#lane(rounds(), (round) => this.#bySampling(assignment, round)));
        lanes.add(this.#lane(rounds(), (round) => this.#byRun(assignment, round + 1)));
      }
    }
    if (cases.length === assignments.length) return { verdict: 'equivalent', cases };

    for (let slice = 100_000; lanes.size > 0; slice *= 2) {
      for (const lane of lanes) {
        onProgress();
        const found = lane(slice);
        if (found === interrupted) continue;
        lanes.delete(lane);
        const settled = found && this.#settled(found);
        if (settled) return settled;
      }
    }
    return undefined;
  }

  /**
   * Keeps a formula of version 3 in reserve, and gives it version 2 if it also holds with every packet counted. If it
   * does not, another one may. So this gives nothing, unless there are too many states to count every packet.
   */
  #settled(found: Found): Found | undefined {
    if (!('argument' in found) || found.argument !== 'formula') return found;
    this.reserve = found;
    const { verdict, assignment, side, formula, many } = found;
    const counted = { verdict, assignment, side, formula, many };
    const holds = withinSlice(this.#budget, 2_000_000, () => this.#holds(counted));
    if (holds === interrupted || holds === undefined) return found;
    return holds && formula.every(({ op }) => op !== 'unbounded') ? counted : undefined;
  }

  /** Makes one attempt after another, until one has too many states. One that outgrows its slice is made again. */
  #lane<Option>(options: Iterator<Option>, attempt: (option: Option) => Found | undefined): Lane {
    let option = options.next();
    function work(): Found | undefined {
      for (; !option.done; option = options.next()) {
        const found = attempt(option.value);
        if (found) return found;
      }
    }
    return (operations) => withinSlice(this.#budget, operations, () => unless(TooManyStates, work));
  }

  #paid<Space>(build: (claim: Claim, budget: Budget) => Space): Space {
    this.#budget.spend(16 * sizeOf(this.#claim));
    return build(this.#claim, this.#budget);
  }

  #space(assignment: Assignment, many: number, watched?: ReadonlySet<string>): StateSpace {
    return this.#paid((claim, budget) => new StateSpace(claim, assignment, budget, many, watched));
  }

  #byRun(assignment: Assignment, inputs: number): MemoryDifference | undefined {
    const many = inputs + 1;
    const run = findLoneRun(this.#space(assignment, many), inputs, 2 * inputs + 1);
    return run && this.#confirmed(assignment, run, many);
  }

  #byListing(assignment: Assignment): Partition | MemoryDifference | undefined {
    const space = this.#paid((claim, budget) => syncStates(claim, assignment, budget));
    try {
      const listing = listAll(space);
      if (!('graph' in listing)) return void (this.hindrance = { kind: 'growth', ...listing });
      const { classes, distinction } = refineClasses(listing.graph, space.weak, this.#budget);
      if (classes) return { assignment, classes };
      const most = space.states.reduce((most, { cells }) => cells.reduce((a, b) => Math.max(a, b), most), 0);
      if (this.#claim.semantics === 'sync') return this.#confirmed(assignment, distinction, most);
      // What tells the nets apart under `sync` need not under `async`, where inputs pile up.
      this.hindrance ??= pilingInput(this.#claim, space);
      return this.reserve ? undefined : this.#confirmed(assignment, distinction, most + 4);
    } catch (error) {
      if (error instanceof OutOfBudget || error instanceof TooManyStates)
        this.hindrance ??= { kind: 'states', listed: space.states.length };
      throw error;
    }
  }

  #bySampling(assignment: Assignment, round: number): MemoryDifference | undefined {
    const space = this.#space(assignment, round + 1);
    const graph = listSome(space, round, (action) => !space.weak || action.endsWith('?'));
    return this.#confirmed(assignment, refineClasses(graph, space.weak, this.#budget).distinction, round + 1);
  }

  /** Listing every output's packets is what keeps the other attempts from even shallow formulas. */
  #bySketch(assignment: Assignment, view: View): Found | undefined {
    const sketch = this.#paid((claim, budget) => new Sketch(claim, assignment, budget, view));
    const graph = listSome(sketch, 0, view.ignores);
    const found = refineClasses(graph, true, this.#budget).distinction;
    if (!found) return undefined;
    for (const formula of [found.formula, pastCap(found.formula, view.cap)]) {
      for (let many = 1; many <= view.cap + 1; many++) {
        const difference = this.#confirmed(assignment, { ...found, formula }, many, actionsIn(flatten(formula)));
        if (difference) return { version: 3, argument: 'formula', ...difference };
      }
    }
  }

  /** A formula from a sample may be wrong, or beyond the kernel's reach. */
  #confirmed(assignment: Assignment, found: Distinction | undefined, many: number, watched?: ReadonlySet<string>) {
    if (!found) return undefined;
    const difference = {
      verdict: 'different',
      assignment,
      side: found.side,
      formula: flatten(found.formula),
      many,
    } as const;
    return this.#holds(difference, watched) ? difference : undefined;
  }

  /** Nothing if the kernel cannot evaluate it. */
  #holds({ assignment, side, formula, many }: MemoryDifference, watched?: ReadonlySet<string>) {
    return unless(Rejection, () => {
      const test = testOf(this.#space(assignment, many, watched), formula);
      return test.surely(roots[side]) && !test.possibly(roots[otherSide(side)]);
    });
  }
}

function pilingInput(claim: Claim, space: StateSpace): Hindrance | undefined {
  for (const side of sides) {
    const counted = new Set(space.nets[side].channels.filter(isCounted).map(({ name }) => name));
    const channel = claim[side].channels.find(({ name, local }) => !local && counted.has(name))?.name;
    if (channel !== undefined) return { kind: 'growth', side, channel };
  }
}
