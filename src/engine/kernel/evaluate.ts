import type { Action } from '../net/firing.ts';
import { reachablePlaces, rulesBySource, silent, type System, type Tokens } from '../net/system.ts';
import type { Budget } from './budget.ts';
import { checkNesting, type FormulaOver } from './formula.ts';
import { dynamicsOf, lift, unboundedness } from './lift.ts';
import { product, type Homomorphism } from './monoid.ts';

/** A formula's truth in a state depends only on the state's value under `h`. */
export interface Meaning {
  readonly h: Homomorphism;
  readonly accepts: (value: number) => boolean;
}

/** The meaning of each entry of a formula, exact on all states that can be reached from `start`. */
export function evaluate(
  system: System,
  formula: readonly FormulaOver<number>[],
  start: Tokens,
  budget: Budget,
): Meaning[] {
  checkNesting(formula);
  const size = system.places.length;
  const bySource = rulesBySource(system.rules, size);
  const rules = reachablePlaces(bySource, start).flatMap((place) => bySource[place]);
  const dynamics = dynamicsOf(rules, size, budget);
  const meanings: Meaning[] = [];

  // No rule has the action -1, which is right for a channel that neither net has.
  const numberOf = (action: Action) => system.actions.get(action) ?? -1;

  function meaningOf(entry: FormulaOver<number>): Meaning {
    budget.spend(size);
    switch (entry.op) {
      case 'true':
        return { h: { ofPlace: system.places.map(() => 0), times: () => 0 }, accepts: () => true };
      case 'unbounded':
        return { h: unboundedness(dynamics, numberOf(`${entry.channel}!`)), accepts: (value) => value === 1 };
      case 'not': {
        const { h, accepts } = meanings[entry.of];
        return { h, accepts: (value) => !accepts(value) };
      }
      case 'and': {
        const conjuncts = entry.of.map((index) => meanings[index]);
        const h = product(
          conjuncts.map((conjunct) => conjunct.h),
          size,
          budget,
        );
        const accepts = remember((value) => conjuncts.every((conjunct, i) => conjunct.accepts(h.parts[value][i])));
        return { h, accepts };
      }
      case 'can': {
        const after = meanings[entry.after];
        const actions = [numberOf(entry.action)].filter((action) => action !== silent);
        const h = lift(dynamics, after.h, actions);
        return { h, accepts: remember((value) => h.reached(value, actions.length).some(after.accepts)) };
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
