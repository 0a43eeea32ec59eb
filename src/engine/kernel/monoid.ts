import { ascending } from '../net/system.ts';
import type { Budget } from './budget.ts';

/** A map from states into a finite commutative monoid that turns sums into products. Values are numbers; 0 is the unit. */
export interface Homomorphism {
  /** The value of one token, by place. */
  readonly ofPlace: readonly number[];
  readonly times: (a: number, b: number) => number;
}

/** Gives equal lists equal numbers, counting from 0. */
export class Numbering {
  readonly lists: (readonly number[])[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly budget: Budget;

  constructor(budget: Budget, ...first: (readonly number[])[]) {
    this.budget = budget;
    for (const list of first) this.numberOf(list);
  }

  numberOf(list: readonly number[]): number {
    this.budget.spend(8 + list.length);
    const key = list.join();
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.lists.push(list) - 1));
    return number;
  }
}

/** Remembers the results of a commutative operation whose unit is `unit`. */
export function tabulate(budget: Budget, unit: number, operation: Homomorphism['times']): Homomorphism['times'] {
  const table = new Map<number, Map<number, number>>();
  return (a, b) => {
    if (a === unit) return b;
    if (b === unit) return a;
    budget.spend(1);
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    let row = table.get(low);
    if (!row) table.set(low, (row = new Map()));
    let result = row.get(high);
    if (result === undefined) row.set(high, (result = operation(low, high)));
    return result;
  };
}

export interface Product extends Homomorphism {
  /** For each value, the values of the factors. */
  readonly parts: readonly (readonly number[])[];
}

/** Several homomorphisms side by side. */
export function product(factors: readonly Homomorphism[], size: number, budget: Budget): Product {
  const tuples = new Numbering(
    budget,
    factors.map(() => 0),
  );
  const parts = tuples.lists;
  const ofPlace: number[] = [];
  for (let place = 0; place < size; place++) ofPlace.push(tuples.numberOf(factors.map((h) => h.ofPlace[place])));
  const times = tabulate(budget, 0, (a, b) =>
    tuples.numberOf(factors.map((h, i) => h.times(parts[a][i], parts[b][i]))),
  );
  return { ofPlace, times, parts };
}

/** Sets of the values of a homomorphism, by number. */
export class ValueSets {
  static readonly empty = 0;
  static readonly unit = 1;
  readonly union: (a: number, b: number) => number;
  /** All products of a member of one and a member of the other. */
  readonly times: (a: number, b: number) => number;
  readonly members: readonly (readonly number[])[];
  private readonly sets: Numbering;

  constructor(h: Homomorphism, budget: Budget) {
    this.sets = new Numbering(budget, [], [0]);
    const members = (this.members = this.sets.lists);
    this.union = tabulate(budget, ValueSets.empty, (a, b) => this.of(new Set([...members[a], ...members[b]])));
    this.times = tabulate(budget, ValueSets.unit, (a, b) => {
      budget.spend(members[a].length * members[b].length);
      const products = new Set<number>();
      for (const x of members[a]) for (const y of members[b]) products.add(h.times(x, y));
      return this.of(products);
    });
  }

  of(values: Iterable<number>): number {
    return this.sets.numberOf([...values].sort(ascending));
  }
}
