import { maximalDepth } from '../kernel/formula.ts';
import { product, type Homomorphism } from '../kernel/monoid.ts';
import { allActions, observers } from './observers.ts';
import type { Distinction, ReachableActions } from './reachable-actions.ts';
import type { Prover } from './prover.ts';
import { interrupted, withinSlice } from './slice.ts';
import { Tower } from './tower.ts';

/** A new tower gets this many levels before the next one is begun. Most differences show by then. */
const firstLevels = 2;

/** A share of the work. It picks the tower to raise next, if it has any left. */
interface Lane {
  spent: number;
  readonly pick: () => Tower | undefined;
}

/** Shares its work evenly among the observer of everything, new observers of a few actions, and the earlier ones. */
export class Refuter {
  private readonly prover: Prover;
  private readonly reachable: ReachableActions;
  private readonly whole: Tower;
  private readonly partial: Tower[] = [];
  private readonly unbuilt: Generator<number[]>;
  private readonly begun = new Set<string>();
  private lanes: Lane[];

  constructor(prover: Prover, reachable: ReachableActions) {
    this.prover = prover;
    this.reachable = reachable;
    this.whole = new Tower(allActions(reachable));
    this.begun.add(this.whole.actions.join());
    this.unbuilt = observers(reachable, prover.system.actions.get('tau')!);
    const picks = [() => (this.whole.open ? this.whole : undefined), () => this.newest(), () => this.cheapest()];
    this.lanes = picks.map((pick) => ({ spent: 0, pick }));
  }

  /** No formula with at most this many nested steps tells the nets apart. */
  get depth(): number {
    return this.whole.levels.length;
  }

  /** Works until it finds a formula, the budget stops it, or every tower is as high as it may be. */
  run(): Distinction | undefined {
    const { prover, reachable } = this;
    const { budget } = prover;
    while (this.lanes.length > 0) {
      const lane = this.lanes.reduce((least, other) => (other.spent < least.spent ? other : least));
      const tower = lane.pick();
      if (!tower) {
        this.lanes = this.lanes.filter((other) => other !== lane);
        continue;
      }
      const before = budget.spent;
      try {
        // A tower that is dear must not starve the others: it gets about twice what it has had.
        const slice = 2 * tower.cost + 100 * (prover.theory.size + 10) * Math.min(8, 1 + tower.actions.length);
        const found = withinSlice(budget, slice, () => tower.raise(prover, reachable));
        if (found === interrupted) tower.setbacks++;
        else if (found) return found;
      } finally {
        tower.cost += budget.spent - before;
        lane.spent += budget.spent - before;
      }
    }
    return undefined;
  }

  /** A guess at bisimilarity, from up to `most` levels. Higher levels guess better, but cost more to compute with. */
  classes(most = maximalDepth): Homomorphism {
    const heightOf = ({ levels }: Tower) => Math.min(levels.length, most);
    const towers = [this.whole, ...this.partial.filter((tower) => heightOf(tower) > heightOf(this.whole))];
    const tops = towers.flatMap((tower) => tower.levels[heightOf(tower) - 1] ?? []);
    return product(tops, this.prover.theory.size, this.prover.budget);
  }

  private newest(): Tower | undefined {
    const last = this.partial.at(-1);
    if (last?.open && last.levels.length < firstLevels && last.setbacks < 2) return last;
    for (;;) {
      this.prover.budget.spend(16);
      const { value: actions, done } = this.unbuilt.next();
      if (done) return undefined;
      if (this.begun.has(actions.join())) continue;
      this.begun.add(actions.join());
      return this.partial[this.partial.push(new Tower(actions)) - 1];
    }
  }

  private cheapest(): Tower | undefined {
    this.prover.budget.spend(this.partial.length);
    const open = this.partial.filter((tower) => tower.open);
    return open.length > 0 ? open.reduce((best, tower) => (tower.cost < best.cost ? tower : best)) : undefined;
  }
}
