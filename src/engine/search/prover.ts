import type { Budget } from '../kernel/budget.ts';
import type { Pair, Run, Step } from '../kernel/certificate.ts';
import { Theory, type Fact } from '../kernel/theory.ts';
import { reachablePlaces, roots, silent, type Rule, type System, type Tokens } from '../net/system.ts';
import { append } from './tokens.ts';

export const isRoot = (place: number): boolean => place <= roots.right;

/** The roots, and the places of the rules that the system leaves out. */
export const startsOf = ({ leftOut }: System): Tokens => [
  roots.left,
  roots.right,
  ...leftOut.flatMap(({ source, targets }) => [source, ...targets]),
];

/**
 * Writes down the steps of a certificate, and keeps the same books as the kernel will. It checks nothing.
 * No step spends budget, so running out never leaves one half taken.
 */
export class Prover {
  readonly system: System;
  readonly budget: Budget;
  readonly theory: Theory;
  readonly steps: Step[] = [];
  /** The facts that say a pair is bisimilar. Each is followed by its converse. */
  readonly equations: number[] = [];
  /** For each place known to vanish silently, the fact that says so. */
  readonly erasures = new Map<number, number>();

  constructor(system: System, budget: Budget) {
    this.system = system;
    this.budget = budget;
    this.theory = new Theory(system, budget);
  }

  get finished(): boolean {
    return this.theory.standIn(roots.left) === this.theory.standIn(roots.right);
  }

  /** The places that tokens can come to from these, or from the start. */
  livePlaces(start = startsOf(this.system)): number[] {
    const rules = this.theory.rules();
    const places = reachablePlaces(rules, this.theory.normal(start));
    this.budget.spend(places.reduce((sum, place) => sum + 2 + rules[place].length, 0));
    return places;
  }

  liveRules(): Rule[] {
    const rules = this.theory.rules();
    const live = this.livePlaces().flatMap((place) => rules[place]);
    this.budget.spend(live.length);
    return live;
  }

  /** The proved equations that start from one token, as rules by source. Only the defender may use them. */
  shortcuts(): Map<number, Rule[]> {
    const { theory } = this;
    const shortcuts = new Map<number, Rule[]>();
    for (const id of this.equations.flatMap((first) => [first, first + 1])) {
      const [source, ...others] = theory.normal(theory.facts[id].from);
      if (others.length === 0)
        append(shortcuts, source, { id, source, action: silent, targets: theory.normal(theory.facts[id].to) });
    }
    return shortcuts;
  }

  drop(places: readonly number[]): void {
    this.steps.push({ step: 'drop', places });
    for (const place of places) this.theory.drop(place);
  }

  /** Returns the number of the fact. */
  derive(fact: Fact, run: Run): number {
    if (run.length === 1) return run[0];
    this.steps.push({ step: 'derive', from: fact.from, run });
    return this.theory.facts.push(fact) - 1;
  }

  merge(walk: Run, places: readonly number[]): void {
    this.steps.push({ step: 'merge', walk });
    for (const place of places) this.theory.merge(places[0], place);
  }

  /** Adds a base, and merges its pairs of single places. */
  base(pairs: readonly Pair[]): void {
    const { theory } = this;
    this.steps.push({ step: 'base', pairs });
    for (const { markings } of pairs) {
      const [a, b] = markings;
      const fact = theory.facts.push({ from: a, action: silent, to: b }, { from: b, action: silent, to: a }) - 2;
      if (a.length !== 1 || b.length !== 1) this.equations.push(fact);
      else if ((!this.finished || this.system.leftOut.length > 0) && theory.standIn(a[0]) !== theory.standIn(b[0]))
        this.merge([fact, fact + 1], [a[0], b[0]]);
    }
  }
}
