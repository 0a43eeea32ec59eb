import type { Budget } from '../kernel/budget.ts';
import type { Side } from '../net/claim.ts';
import { packetsOf, type Marking } from '../net/firing.ts';
import {
  ascending,
  reachablePlaces,
  roots,
  rulesBySource,
  rulesByTarget,
  silent,
  type Rule,
  type System,
  type Tokens,
} from '../net/system.ts';

/** The state of a system that a marking of one of its nets stands for. */
export function tokensOf(system: System, side: Side, marking: Marking): Tokens {
  const tokens = [roots[side]];
  for (const [channel, packets] of packetsOf(marking)) {
    const place = system.placeOf[side].get(channel);
    if (place === undefined) throw new RangeError(`The ${side} net has no channel ${channel}.`);
    for (let i = 0; i < packets; i++) tokens.push(place);
  }
  return tokens.sort(ascending);
}

/** What to aim for, in terms of values that multiply as tokens add. 0 is the unit; `undefined` is a dead end. */
export interface Aim {
  readonly ofPlace: (place: number) => number | undefined;
  readonly times: (a: number, b: number) => number | undefined;
  readonly accepts: (value: number) => boolean;
}

/** A run as a tree: its own rule if any, then those of its parts. */
interface Plan {
  readonly length: number;
  readonly rule?: Rule;
  readonly parts: readonly Plan[];
}

/** The shortest plan for each outcome. An outcome is twice the value reached, plus 1 if the visible action is done. */
type Plans = Map<number, Plan>;

const stay: Plan = { length: 0, parts: [] };

/** A shortest weak step from `start` that meets the aim. It is the kernel's fixed point, with a run for each value. */
export function shortestRun(
  system: System,
  start: Tokens,
  action: number,
  aim: Aim,
  budget: Budget,
): Rule[] | undefined {
  const size = system.places.length;
  const bySource = rulesBySource(
    system.rules.filter((rule) => rule.action === silent || rule.action === action),
    size,
  );
  const rules = reachablePlaces(bySource, start).flatMap((place) => bySource[place]);
  const byTarget = rulesByTarget(rules, size);
  const best = system.places.map((_, place): Plans => {
    const value = aim.ofPlace(place);
    return new Map(value === undefined ? [] : [[2 * value, stay]]);
  });

  const improves = (plans: Plans, outcome: number, length: number) => length < (plans.get(outcome)?.length ?? Infinity);

  function continuations(first: Plans, tokens: Tokens): Plans {
    return tokens.reduce((plans, place) => {
      const next: Plans = new Map();
      budget.spend(plans.size * best[place].size);
      for (const [a, head] of plans) {
        for (const [b, tail] of best[place]) {
          const value = a & b & 1 ? undefined : aim.times(a >> 1, b >> 1);
          if (value === undefined) continue;
          const [outcome, length] = [2 * value + ((a | b) & 1), head.length + tail.length];
          if (improves(next, outcome, length)) next.set(outcome, { length, parts: [head, tail] });
        }
      }
      return next;
    }, first);
  }

  const pending = new Set(rules);
  for (const rule of pending) {
    pending.delete(rule);
    const fired: Plans = new Map([[Number(rule.action !== silent), { length: 1, rule, parts: [] }]]);
    const better = [...continuations(fired, rule.targets)].filter(([outcome, { length }]) =>
      improves(best[rule.source], outcome, length),
    );
    for (const [outcome, plan] of better) best[rule.source].set(outcome, plan);
    if (better.length > 0) for (const user of byTarget[rule.source]) pending.add(user);
  }

  const wanted = [...continuations(new Map([[0, stay]]), start)]
    .filter(([outcome]) => (outcome & 1) === Number(action !== silent) && aim.accepts(outcome >> 1))
    .map(([, plan]) => plan)
    .sort((a, b) => a.length - b.length);
  if (wanted.length === 0) return undefined;
  const run: Rule[] = [];
  for (const stack = [wanted[0]]; stack.length > 0;) {
    const { rule, parts } = stack.pop()!;
    if (rule) run.push(rule);
    stack.push(...parts.toReversed());
  }
  return run;
}
