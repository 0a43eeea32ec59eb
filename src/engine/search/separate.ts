import type { Budget } from '../kernel/budget.ts';
import type { Formula } from '../kernel/formula.ts';
import type { Lifted } from '../kernel/lift.ts';
import type { Product } from '../kernel/monoid.ts';
import type { Action } from '../net/firing.ts';

/** A formula with its size, and a test for the classes of the level that it was made for. */
export interface Separation {
  readonly formula: Formula;
  readonly size: number;
  /** How deeply it is nested. */
  readonly depth: number;
  readonly holds: (value: number) => boolean;
}

export type Level = Pick<Lifted, 'lower' | 'reached'>;

/** Of the classes that one side alone reaches, this many are tried in the hunt for a small formula. */
const breadth = 6;

// An `unbounded` is harder to grasp than a step or two, so it counts for more.
const atomSize = 4;

const truth: Separation = { formula: { op: 'true' }, size: 0, depth: 0, holds: () => true };

function not({ formula, size, depth, holds }: Separation): Separation {
  const negation = { holds: (value: number) => !holds(value) };
  return formula.op === 'not'
    ? { ...negation, formula: formula.of, size: size - 1, depth: depth - 1 }
    : { ...negation, formula: { op: 'not', of: formula }, size: size + 1, depth: depth + 1 };
}

function and(conjuncts: readonly Separation[]): Separation {
  if (conjuncts.length <= 1) return conjuncts[0] ?? truth;
  return {
    formula: { op: 'and', of: conjuncts.map(({ formula }) => formula) },
    size: conjuncts.reduce((sum, { size }) => sum + size, 1),
    depth: conjuncts.reduce((most, { depth }) => Math.max(most, depth + 1), 0),
    holds: (value) => conjuncts.every(({ holds }) => holds(value)),
  };
}

const smallest = (options: readonly Separation[]): Separation | undefined =>
  options.length === 0 ? undefined : options.reduce((best, option) => (option.size < best.size ? option : best));

/**
 * Reads small formulas off the levels of a tower. The function that it returns takes classes of one level, and finds
 * a formula that holds of one of `mine` and none of `theirs`, if the two differ in that way.
 */
export function separator(
  atoms: Pick<Product, 'parts'>,
  levels: readonly Level[],
  actions: readonly Action[],
  budget: Budget,
) {
  const known = new Map<string, Separation>();

  function can(i: number, after: Separation, height: number): Separation {
    const truths = new Map<number, boolean>();
    function holds(value: number): boolean {
      budget.spend(1);
      if (!truths.has(value)) truths.set(value, levels[height - 1].reached(value, i).some(after.holds));
      return truths.get(value)!;
    }
    // A weak step starts with silent steps anyway.
    if (i === 0 && after.formula.op === 'can') return { ...after, holds };
    return {
      formula: { op: 'can', action: i === 0 ? 'tau' : actions[i - 1], after: after.formula },
      size: after.size + 1,
      depth: after.depth + 1,
      holds,
    };
  }

  /** True of class `a` and false of class `b`. */
  function tell(a: number, b: number, height: number): Separation {
    const key = `${height} ${a} ${b}`;
    budget.spend(8);
    if (!known.has(key)) known.set(key, smallest(height === 0 ? byAtom(a, b) : byStep(a, b, height))!);
    return known.get(key)!;
  }

  function byAtom(a: number, b: number): Separation[] {
    const i = atoms.parts[a].findIndex((part, j) => part !== atoms.parts[b][j]);
    const formula = { op: 'unbounded', channel: actions[i].slice(0, -1) } as const;
    const atom = { formula, size: atomSize, depth: 0, holds: (value: number) => atoms.parts[value][i] === 1 };
    return [atom.holds(a) ? atom : not(atom)];
  }

  function byStep(a: number, b: number, height: number): Separation[] {
    const { lower, reached } = levels[height - 1];
    const options: Separation[] = [];
    if (lower(a) !== lower(b)) {
      const below = tell(lower(a), lower(b), height - 1);
      options.push({ ...below, holds: (value) => below.holds(lower(value)) });
      if (height > 1 && below.size < atomSize) return options;
      if (height > 2) return options;
    }
    for (let i = 0; i <= actions.length; i++) {
      const mine = separate(reached(a, i), reached(b, i), height - 1);
      const theirs = separate(reached(b, i), reached(a, i), height - 1);
      if (mine) options.push(can(i, mine, height));
      if (theirs) options.push(not(can(i, theirs, height)));
    }
    return options;
  }

  /** True of `value` and false of all `others`: a greedy cover, less what later conjuncts made idle. */
  function exclude(value: number, others: readonly number[], height: number): Separation {
    let conjuncts: Separation[] = [];
    for (let left = others; left.length > 0;) {
      budget.spend(breadth * left.length);
      const options = left.slice(0, breadth).map((other) => tell(value, other, height));
      const rests = options.map(({ holds }) => left.filter(holds));
      const prices = options.map(({ size }, i) => (size + 1) / (left.length - rests[i].length));
      const choice = prices.indexOf(Math.min(...prices));
      conjuncts.push(options[choice]);
      left = rests[choice];
    }
    for (const conjunct of conjuncts.toSorted((a, b) => b.size - a.size)) {
      const rest = conjuncts.filter((other) => other !== conjunct);
      if (!others.some(and(rest).holds)) conjuncts = rest;
    }
    return and(conjuncts);
  }

  function separate(mine: readonly number[], theirs: readonly number[], height: number): Separation | undefined {
    budget.spend(mine.length + theirs.length);
    const shared = new Set(theirs);
    const own = mine.filter((value) => !shared.has(value)).slice(0, breadth);
    return smallest(own.map((value) => exclude(value, theirs, height)));
  }

  return separate;
}
