import type { Action } from '../../net/firing.ts';
import { checkNesting, type FormulaOver } from '../formula.ts';
import type { StateSpace, StateChange } from './states.ts';

/**
 * A state with a count of "n or more" stands for many real ones. A formula holds `surely` only if it is true of them
 * all, and fails to hold `possibly` only if it is true of none. In a state without such counts the two may still
 * differ, since it may lead to some.
 */
export type Certainty = 'surely' | 'possibly';

/**
 * A shortest step with this action to a state that meets `goal`, by sure transitions alone if it is to be made
 * `surely`. It says that there is none only when it has run out of states. `hopeless` keeps what such searches passed.
 */
export function findStep(
  space: StateSpace,
  from: number,
  action: Action,
  certainty: Certainty,
  goal: (state: number) => boolean,
  hopeless = new Set<number>(),
): StateChange[] | undefined {
  // A node is twice a state, plus 1 once the action is done.
  const ways = new Map<number, { previous: number; by: StateChange } | undefined>();
  ways.set(2 * from + Number(space.isSilent(action)), undefined);
  for (const [node, way] of ways) {
    const [state, done] = [node >> 1, node & 1];
    if (hopeless.has(node)) continue;
    if (done && goal(state)) {
      const step: StateChange[] = [];
      for (let at = way; at; at = ways.get(at.previous)) step.push(at.by);
      return step.reverse();
    }
    if (done && !space.weak) continue;
    for (const by of space.transitions(state)) {
      space.budget.spend(1);
      const silent = space.isSilent(by.action);
      if ((certainty === 'surely' && !by.sure) || (!silent && (done || by.action !== action))) continue;
      const next = 2 * by.to + (silent ? done : 1);
      if (!ways.has(next)) ways.set(next, { previous: node, by });
    }
  }
  for (const node of ways.keys()) hopeless.add(node);
  return undefined;
}

type Test = (state: number) => boolean;

/** Whether the last entry of a formula holds in a state. It looks only at the states that the answer needs. */
export function testOf(space: StateSpace, formula: readonly FormulaOver<number>[]): Record<Certainty, Test> {
  checkNesting(formula);
  const tests: Record<Certainty, Test>[] = [];

  function meaningOf(entry: FormulaOver<number>, certainty: Certainty): Test {
    switch (entry.op) {
      case 'true':
        return () => true;
      case 'unbounded': {
        // It is sure if an output can lead back to where it was made, and impossible if nothing can feed the channel.
        const repeats: Test = (state) => !!findStep(space, state, `${entry.channel}!`, 'surely', (to) => to === state);
        const goal: Test = certainty === 'surely' ? repeats : (state) => space.mayFeed(state, entry.channel);
        return (state) => findStep(space, state, 'tau', certainty, goal) !== undefined;
      }
      case 'not':
        return (state) => !tests[entry.of][certainty === 'surely' ? 'possibly' : 'surely'](state);
      case 'and':
        return (state) => entry.of.every((conjunct) => tests[conjunct][certainty](state));
      case 'can': {
        const [goal, hopeless] = [tests[entry.after][certainty], new Set<number>()];
        return (state) => findStep(space, state, entry.action, certainty, goal, hopeless) !== undefined;
      }
    }
  }

  function remember(test: Test): Test {
    const known = new Map<number, boolean>();
    return (state) => {
      space.budget.spend(known.has(state) ? 1 : 8);
      if (!known.has(state)) known.set(state, test(state));
      return known.get(state)!;
    };
  }

  for (const entry of formula) {
    space.budget.spend(100);
    tests.push({ surely: remember(meaningOf(entry, 'surely')), possibly: remember(meaningOf(entry, 'possibly')) });
  }
  return tests[tests.length - 1];
}
