import type { Formula } from '../../kernel/formula.ts';
import type { StateSpace } from '../../kernel/memory/states.ts';
import { otherSide, sides, type Side } from '../../net/claim.ts';
import type { Action } from '../../net/firing.ts';
import { ascending, roots } from '../../net/system.ts';

/** A shortest list of actions, with up to `mostInputs` inputs, that one net can surely show and the other cannot. */
export function findLoneRun(
  space: StateSpace,
  mostInputs: number,
  longest: number,
): { side: Side; formula: Formula } | undefined {
  /** Where each action leads from these states, with silent steps before it. */
  function stepsFrom(states: Iterable<number>, onlySure: boolean): Map<Action, Set<number>> {
    const steps = new Map<Action, Set<number>>();
    const reached = new Set(states);
    for (const state of reached) {
      for (const { action, to, sure } of space.transitions(state)) {
        space.budget.spend(1);
        if (onlySure && !sure) continue;
        if (space.isSilent(action)) reached.add(to);
        else steps.set(action, (steps.get(action) ?? new Set<number>()).add(to));
      }
    }
    return steps;
  }

  const seen = new Set<string>();
  const runs = sides.map((side) => {
    return { side, actions: [] as Action[], inputs: 0, able: [roots[side]], other: [roots[otherSide(side)]] };
  });
  for (const { side, actions, inputs, able, other } of runs) {
    const answers = stepsFrom(other, false);
    for (const [action, states] of stepsFrom(able, true)) {
      const answer = answers.get(action);
      const run = { side, actions: [...actions, action], inputs: inputs + Number(action.endsWith('?')) };
      if (!answer) {
        const can = (after: Formula, action: Action): Formula => ({ op: 'can', action, after });
        return { side, formula: run.actions.reduceRight(can, { op: 'true' }) };
      }
      if (run.inputs > mostInputs || run.actions.length === longest) continue;
      space.budget.spend(20 + states.size + answer.size);
      const next = { ...run, able: [...states].sort(ascending), other: [...answer].sort(ascending) };
      const key = `${next.inputs} ${next.able} ${next.other}`;
      if (!seen.has(key)) runs.push(next);
      seen.add(key);
    }
  }
  return undefined;
}
