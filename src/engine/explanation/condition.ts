import type { Formula } from '../kernel/formula.ts';
import type { Relation } from '../net/claim.ts';
import type { Action } from '../net/firing.ts';

/** A formula in the shape of a sentence: negation sits on the verbs, and steps in a row make one run. */
export type Condition = Junction | RunCondition | Unbounded;

export interface Junction {
  readonly kind: 'all' | 'any';
  readonly of: readonly Condition[];
}

/** The net can, or cannot, take these steps and arrive where `after` holds. */
export interface RunCondition {
  readonly kind: 'run';
  readonly can: boolean;
  readonly actions: readonly Action[];
  readonly after: Condition;
}

interface Unbounded {
  readonly kind: 'unbounded';
  readonly can: boolean;
  readonly channel: string;
}

export const isTrue = (condition: Condition): boolean => condition.kind === 'all' && condition.of.length === 0;

const isFalse = (condition: Condition): boolean => condition.kind === 'any' && condition.of.length === 0;

export function negation(condition: Condition): Condition {
  if ('can' in condition) return { ...condition, can: !condition.can };
  return { kind: condition.kind === 'all' ? 'any' : 'all', of: condition.of.map(negation) };
}

function all(conditions: readonly Condition[]): Condition {
  const of = conditions.flatMap((condition) => (condition.kind === 'all' ? condition.of : [condition]));
  return of.find(isFalse) ?? (of.length === 1 ? of[0]! : { kind: 'all', of });
}

function run(action: Action, rest: Condition, relation: Relation): Condition {
  if (isFalse(rest)) return rest;
  const goesOn = rest.kind === 'run' && rest.can;
  const steps = goesOn ? [action, ...rest.actions] : [action];
  const after = goesOn ? rest.after : rest;
  if (relation === 'strong') return { kind: 'run', can: true, actions: steps, after };
  // A weak step already includes the silent steps around it.
  const visible = steps.filter((step) => step !== 'tau');
  if (visible.length === 0 && isTrue(after)) return after;
  return { kind: 'run', can: true, actions: visible.length > 0 ? visible : ['tau'], after };
}

export function conditionOf(formula: Formula, relation: Relation): Condition {
  switch (formula.op) {
    case 'true':
      return all([]);
    case 'not':
      return negation(conditionOf(formula.of, relation));
    case 'and':
      return all(formula.of.map((part) => conditionOf(part, relation)));
    case 'can':
      return run(formula.action, conditionOf(formula.after, relation), relation);
    case 'unbounded':
      return { kind: 'unbounded', can: true, channel: formula.channel };
  }
}
