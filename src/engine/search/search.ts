import type { Budget } from '../kernel/budget.ts';
import type { Step } from '../kernel/certificate.ts';
import { maximalDepth } from '../kernel/formula.ts';
import { Numbering } from '../kernel/monoid.ts';
import { silent, type System } from '../net/system.ts';
import { Base, rootPair } from './base.ts';
import { dropUnseen, findErasures, mergeCycles } from './bridges.ts';
import { doubleFountains } from './fountains.ts';
import { proveEquations } from './equations.ts';
import {
  distinguishByOutputs,
  reachableActionsOf,
  type Distinction,
  type ReachableActions,
} from './reachable-actions.ts';
import { planner } from './planner.ts';
import { isRoot, Prover } from './prover.ts';
import { deriveLeftOut } from './redundancy.ts';
import { Refuter } from './refuter.ts';
import { mergeRelays } from './relays.ts';
import { interrupted, withinSlice } from './slice.ts';
import { distinguishByTrace } from './traces.ts';
import { mergeTwins } from './twins.ts';
import { withUnfolding } from './unfolding.ts';

/** It has no steps if the roots are merged, but a rule that the system leaves out could not be derived. */
export type Finding = { readonly steps: readonly Step[] | undefined } | Distinction;

/** It may add steps to the proof, or return a formula. */
interface Technique {
  readonly run: () => Distinction | void;
  /** Whether it is tried again after it has run to its end. */
  readonly repeats?: boolean;
  readonly fromRound?: number;
  /** How many slices it gets in each round. */
  readonly share?: number;
  /** Operations for each rule of the system, on top of its slice, so that work of linear size is not cut short. */
  readonly perRule?: number;
}

/** Tries each technique in turn, cheapest first, and gives each twice as much in every round. */
export class Search {
  private readonly prover: Prover;
  private readonly weak: boolean;
  private refuter: Refuter | undefined;

  constructor(system: System, budget: Budget) {
    this.prover = new Prover(system, budget);
    this.weak = system.actions.get('tau') === silent;
  }

  /** No formula with at most this many nested steps tells the nets apart. */
  get depth(): number {
    return this.refuter?.depth ?? 0;
  }

  /** Pauses after each try. It ends only with a finding, or when the budget throws. */
  *run(): Generator<undefined, Finding> {
    const { prover } = this;
    const reachable = reachableActionsOf(prover.system, prover.budget);
    const plain = distinguishByOutputs(reachable, this.weak);
    if (plain) return plain;
    dropUnseen(prover, reachable);
    mergeCycles(prover, findErasures(prover));

    const techniques = new Set(this.techniques(reachable));
    for (let round = 0; ; round++) {
      for (const technique of techniques) {
        if (prover.finished) return { steps: deriveLeftOut(prover) ? prover.steps : undefined };
        if (round < (technique.fromRound ?? 0)) continue;
        const slice =
          20_000 * (technique.share ?? 1) * 2 ** round + (technique.perRule ?? 0) * prover.system.rules.length;
        const found = withinSlice(prover.budget, slice, technique.run);
        if (found && found !== interrupted) return found;
        if (found !== interrupted && !technique.repeats) techniques.delete(technique);
        if (!prover.finished) yield;
      }
    }
  }

  private techniques(reachable: ReachableActions): Technique[] {
    const { prover } = this;
    const refuter = () => (this.refuter ??= new Refuter(prover, reachable));
    // An exposed memory is visible and leaves packets behind, so the order of actions would matter.
    const onlyCounts = prover.system.rules.every(
      ({ source, action, targets }) => isRoot(source) || action === silent || targets.length === 0,
    );
    const trace = (most: number, fromRound: number) =>
      this.weak && onlyCounts ? [{ run: () => distinguishByTrace(prover, reachable, most), fromRound }] : [];

    function plan(...guesses: (readonly number[])[]): void {
      const erasures = findErasures(prover);
      const palette = new Numbering(prover.budget);
      const colours = reachable.ofPlace.map((set, place) =>
        palette.numberOf([set, Number(erasures.has(place)), ...guesses.map((guess) => guess[place])]),
      );
      const defend = withUnfolding(prover, planner({ prover, erasures, colours, shortcuts: prover.shortcuts() }));
      new Base(prover, defend).establish([rootPair]);
    }

    /** A way to add steps, and then the plan once more if it added any. */
    const simplify = (addSteps: (prover: Prover) => void) => () => {
      const before = prover.steps.length;
      addSteps(prover);
      if (prover.steps.length > before && !prover.finished) plan();
    };

    let effort = 0;
    function equations(): void {
      while (!prover.finished) {
        const bounds = { pair: 1 + Math.ceil(effort / 2), slack: 3 + effort, states: 100 * 2 ** effort };
        if (!proveEquations(prover, refuter().classes(4 + effort), bounds)) effort++;
      }
    }

    return [
      { run: () => plan(), perRule: 150 },
      ...trace(3, 0),
      ...trace(16, 2),
      ...trace(maximalDepth, 4),
      { run: simplify(mergeRelays), perRule: 400 },
      { run: simplify(mergeTwins), perRule: 1000 },
      { run: simplify(doubleFountains), perRule: 400 },
      { run: () => refuter().run(), repeats: true, share: 2 },
      { run: () => plan(refuter().classes().ofPlace), repeats: true },
      { run: equations, repeats: true },
    ];
  }
}
