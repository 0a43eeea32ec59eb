import { maximalDepth } from '../kernel/formula.ts';
import { dynamicsOf, lift, unboundedness, type Lifted } from '../kernel/lift.ts';
import { product, type Product } from '../kernel/monoid.ts';
import { otherSide, sides, type Sides } from '../net/claim.ts';
import { traceFormula, type Distinction, type ReachableActions } from './reachable-actions.ts';
import { isRoot, type Prover } from './prover.ts';
import { separator } from './separate.ts';
import { valueOf } from './tokens.ts';

/**
 * Ever finer classes of states, as seen by an observer of some of the actions. Level 0 knows which outputs are
 * unbounded; each further level looks one weak step further. Bisimilar states share a class at every level.
 */
export class Tower {
  readonly actions: readonly number[];
  readonly levels: Lifted[] = [];
  atoms: Product | undefined;
  /** The operations spent on it so far. */
  cost = 0;
  /** How often it was stopped part-way through a level. */
  setbacks = 0;
  private exhausted = false;

  constructor(actions: readonly number[]) {
    this.actions = actions;
  }

  /** Whether a further level could give a formula that the kernel accepts. */
  get open(): boolean {
    return !this.exhausted && this.levels.length < maximalDepth;
  }

  /** Adds a level, and returns a formula if that tells the nets apart. */
  raise(prover: Prover, reachable: ReachableActions): Distinction | undefined {
    const { budget, theory } = prover;
    const dynamics = dynamicsOf(
      prover.liveRules().filter(({ source }) => !isRoot(source)),
      theory.size,
      budget,
    );
    this.atoms ??= product(
      this.actions.map((action) => unboundedness(dynamics, action)),
      theory.size,
      budget,
    );
    if (this.levels.length === 0) this.levels.push(lift(dynamics, this.atoms, this.actions));
    const level = lift(dynamics, this.levels.at(-1)!, this.actions);

    const separate = separator(
      this.atoms,
      this.levels,
      this.actions.map((action) => reachable.names.get(action)!),
      budget,
    );
    let best: (Distinction & { size: number }) | undefined;
    for (const { action, results } of reachable.inputs) {
      const [left, right] = sides.map((side) => [
        ...new Set(results[side].flatMap((tokens) => level.reached(valueOf(level, theory.normal(tokens)), 0))),
      ]);
      const reached: Sides<number[]> = { left, right };
      for (const side of sides) {
        const found = separate(reached[side], reached[otherSide(side)], this.levels.length);
        if (found && found.depth >= maximalDepth) this.exhausted = true;
        if (!found || found.depth >= maximalDepth || (best && best.size <= found.size)) continue;
        best = { side, formula: traceFormula(reachable, [action], found.formula), size: found.size };
      }
    }
    if (!best && !this.exhausted) this.levels.push(level);
    return best;
  }
}
