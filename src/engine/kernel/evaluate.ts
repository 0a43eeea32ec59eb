import type { Action } from '../net/firing.ts';
import { reachablePlaces, rulesBySource, silent, type System, type Tokens } from '../net/system.ts';
import type { Budget } from './budget.ts';
import { maximalDepth, type FormulaOver } from './formula.ts';
import { dynamicsOf, lift, unboundedness } from './lift.ts';
import { product, type Homomorphism } from './monoid.ts';
import { demand } from './rejection.ts';

/** A formula's truth in a state depends only on the state's value under `h`. */
export interface Meaning {
  readonly h: Homomorphism;
  readonly accepts: (value: number) => boolean;
  readonly depth: number;
}

/** The meaning of each entry of a formula, exact on all states that can be reached from `start`. */
export function evaluate(
  system: System,
  formula: readonly FormulaOver<number>[],
  start: Tokens,
  budget: Budget,
): Meaning[] {
  const size = system.places.length;
  const bySource = rulesBySource(system.rules, size);
  const rules = reachablePlaces(bySource, start).flatMap((place) => bySource[place]);
  const dynamics = dynamicsOf(rules, size, budget);
  const meanings: Meaning[] = [];

  function earlier(index: number): Meaning {
    demand(index < meanings.length, `entry ${meanings.length} of the formula refers to a later one`);
    demand(meanings[index].depth < maximalDepth, `the formula is nested more than ${maximalDepth} deep`);
    return meanings[index];
  }

  // No rule has the action -1, which is right for a channel that neither net has.
  const numberOf = (action: Action) => system.actions.get(action) ?? -1;

  function meaningOf(entry: FormulaOver<number>): Meaning {
    budget.spend(size);
    switch (entry.op) {
      case 'true':
        return { h: { ofPlace: system.places.map(() => 0), times: () => 0 }, accepts: () => true, depth: 0 };
      case 'unbounded':
        return { h: unboundedness(dynamics, numberOf(`${entry.channel}!`)), accepts: (value) => value === 1, depth: 0 };
      case 'not': {
        const { h, accepts, depth } = earlier(entry.of);
        return { h, accepts: (value) => !accepts(value), depth: depth + 1 };
      }
      case 'and': {
        const conjuncts = entry.of.map(earlier);
        const h = product(
          conjuncts.map((conjunct) => conjunct.h),
          size,
          budget,
        );
        const accepts = remember((value) => conjuncts.every((conjunct, i) => conjunct.accepts(h.parts[value][i])));
        return { h, accepts, depth: conjuncts.reduce((most, { depth }) => Math.max(most, depth + 1), 0) };
      }
      case 'can': {
        const after = earlier(entry.after);
        const actions = [numberOf(entry.action)].filter((action) => action !== silent);
        const h = lift(dynamics, after.h, actions);
        return {
          h,
          accepts: remember((value) => h.reached(value, actions.length).some(after.accepts)),
          depth: after.depth + 1,
        };
      }
    }
  }

  for (const entry of formula) meanings.push(meaningOf(entry));
  return meanings;
}

function remember(test: (value: number) => boolean): (value: number) => boolean {
  const known: boolean[] = [];
  return (value) => (known[value] ??= test(value));
}
