import type { Budget } from '../kernel/budget.ts';
import type { Formula } from '../kernel/formula.ts';
import { otherSide, sides, type Side, type Sides } from '../net/claim.ts';
import type { Action } from '../net/firing.ts';
import { roots, rulesBySource, silent, type Rule, type System, type Tokens } from '../net/system.ts';
import { ActionSets } from './action-sets.ts';
import { visitComponents } from '../strong-components.ts';
import { isRoot, startsOf } from './prover.ts';

/** A formula that is true of this side only. */
export interface Distinction {
  readonly side: Side;
  readonly formula: Formula;
}

/** What can come of one input. Roots keep nothing, so the nets are bisimilar if they are after each single input. */
export interface Input {
  readonly action: number;
  /** The tokens that each rule for this input adds. */
  readonly results: Sides<Tokens[]>;
  /** The set of visible actions that can follow. */
  readonly reachable: Sides<number>;
}

/** Which visible actions can ever come of each token. Bisimilar places agree on that. */
export interface ReachableActions {
  readonly sets: ActionSets;
  /** The system's rules by source. */
  readonly rules: readonly (readonly Rule[])[];
  readonly ofPlace: readonly number[];
  readonly inputs: readonly Input[];
  readonly names: ReadonlyMap<number, Action>;
}

export function reachableActionsOf(system: System, budget: Budget): ReachableActions {
  const size = system.places.length;
  const rules = rulesBySource(system.rules, size);
  const sets = new ActionSets(system.actions.size + 1, budget);
  const ofPlace = new Array<number>(size).fill(0);
  const graph = {
    size,
    edgesFrom: (place: number) => rules[place].flatMap((r) => r.targets),
    headOf: (p: number) => p,
  };
  visitComponents(graph, startsOf(system), {
    onComponent(places) {
      if (isRoot(places[0])) return;
      let set = 0;
      for (const place of places) {
        for (const { action, targets } of rules[place]) {
          if (action !== silent) set = sets.union(set, sets.single(action));
          for (const target of targets) set = sets.union(set, ofPlace[target]);
        }
      }
      for (const place of places) ofPlace[place] = set;
    },
  });

  const inputs = new Map<number, Input & { reachable: Record<Side, number> }>();
  for (const side of sides) {
    for (const { action, targets } of rules[roots[side]]) {
      let input = inputs.get(action);
      if (!input)
        inputs.set(action, (input = { action, results: { left: [], right: [] }, reachable: { left: 0, right: 0 } }));
      input.results[side].push(targets.slice(1));
      for (const target of targets) input.reachable[side] = sets.union(input.reachable[side], ofPlace[target]);
    }
  }
  const names = new Map([...system.actions].map(([name, action]) => [action, name]));
  return { sets, rules, ofPlace, inputs: [...inputs.values()], names };
}

/** These actions can happen one after the other, and then `last` holds. */
export function traceFormula(
  { names }: ReachableActions,
  actions: readonly number[],
  last: Formula = { op: 'true' },
): Formula {
  return actions.reduceRight<Formula>((after, action) => ({ op: 'can', action: names.get(action)!, after }), last);
}

/** An input that only one net accepts, or, where steps can be silent, an output that it can lead to in only one. */
export function distinguishByOutputs(reachable: ReachableActions, weak: boolean): Distinction | undefined {
  for (const { action, results } of reachable.inputs) {
    for (const side of sides)
      if (results[otherSide(side)].length === 0) return { side, formula: traceFormula(reachable, [action]) };
  }
  if (!weak) return undefined;
  for (const input of reachable.inputs) {
    for (const side of sides) {
      for (const output of reachable.sets.difference(input.reachable[side], input.reachable[otherSide(side)])) {
        return { side, formula: traceFormula(reachable, [input.action, output]) };
      }
    }
  }
  return undefined;
}
