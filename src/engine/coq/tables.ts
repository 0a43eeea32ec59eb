// A formula with the tables that `Formulas.v` checks. They come from evaluating it as the kernel does, and noting
// each sum on the way: Coq asks for no others.
import { Budget } from '../kernel/budget.ts';
import type { FormulaOver } from '../kernel/formula.ts';
import { kernelBudget } from '../kernel/kernel.ts';
import { dynamicsOf, lift, unboundedness } from '../kernel/lift.ts';
import { product, type Homomorphism } from '../kernel/monoid.ts';
import type { Action } from '../net/firing.ts';
import { silent, type System } from '../net/system.ts';
import { channel, indented, list, tuple } from './syntax.ts';

interface Entry {
  readonly h: Homomorphism;
  /** To be called once all later entries are evaluated, since those add to its table. */
  readonly write: () => string;
}

function tabled(head: string, { ofPlace, times }: Homomorphism, describe: (value: number) => string): Entry {
  const rows: Map<number, number>[] = [];
  const noted = (a: number, b: number) => {
    const sum = times(a, b);
    (rows[Math.min(a, b)] ??= new Map()).set(Math.max(a, b), sum);
    return sum;
  };
  function write() {
    const values = [...ofPlace, ...rows.flatMap((row) => [...row.values()])];
    const all = Array.from({ length: 1 + values.reduce((a, b) => Math.max(a, b)) }, (_, value) => value);
    for (const value of all) noted(0, value);
    const sums = Array.from(rows, (row = new Map()) => list([...row].map((sum) => tuple(...sum))));
    return `${head} (Table\n${indented([all.map(describe), ofPlace, sums].map(list).join('\n'))})`;
  }
  return { h: { ofPlace, times: noted }, write };
}

/** For each place that is not endless, the most outputs that one token can give. That can be astronomical. */
function weightsOf({ places, rules }: System, output: number, endless: readonly number[]): bigint[] {
  const weights = places.map(() => 0n);
  const finite = rules.filter(({ source, action }) => !endless[source] && (action === silent || action === output));
  for (let grown = true; grown; finite.reverse()) {
    grown = false;
    for (const { source, action, targets } of finite) {
      const weight = targets.reduce((sum, place) => sum + weights[place], action === output ? 1n : 0n);
      if (weight > weights[source]) [weights[source], grown] = [weight, true];
    }
  }
  return weights;
}

export function entriesOf(
  system: System,
  formula: readonly FormulaOver<number>[],
  labelOf: (action: Action) => string,
): string[] {
  const size = system.places.length;
  const budget = new Budget(kernelBudget);
  const dynamics = dynamicsOf(system.rules, size, budget);
  const numberOf = (action: Action) => system.actions.get(action) ?? -1;
  const entries: Entry[] = [];

  function entryOf(entry: FormulaOver<number>): Entry {
    switch (entry.op) {
      case 'not':
        return { h: entries[entry.of].h, write: () => `Not ${entry.of}` };
      case 'true':
      case 'and': {
        const parts = entry.op === 'and' ? entry.of : [];
        const factors = parts.map((part) => entries[part].h);
        const h = product(factors, size, budget);
        return tabled(`And ${list(parts)}`, h, (value) => list(h.parts[value]));
      }
      case 'can': {
        const actions = [numberOf(entry.action)].filter((action) => action !== silent);
        const h = lift(dynamics, entries[entry.after].h, actions);
        const describe = (value: number) =>
          tuple(list(h.reached(value, 0)), list(actions.flatMap(() => h.reached(value, 1))));
        return tabled(`Can (${labelOf(entry.action)}) ${entry.after}`, h, describe);
      }
      case 'unbounded': {
        const output = numberOf(`${entry.channel}!`);
        const h = unboundedness(dynamics, output);
        const endless = [...h.ofPlace.keys()].filter((place) => h.ofPlace[place]);
        const name = channel(output < 0 ? '' : entry.channel);
        return { h, write: () => `Unbounded ${name} ${list(endless)} ${list(weightsOf(system, output, h.ofPlace))}` };
      }
    }
  }

  for (const entry of formula) entries.push(entryOf(entry));
  return entries.map(({ write }) => write());
}
