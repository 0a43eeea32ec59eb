import type { Action } from '../net/firing.ts';
import { demand } from './rejection.ts';

/**
 * A property of states on which bisimilar states agree. `Sub` is how it refers to its subformulas.
 *
 * - `can`: some step with this action leads to a state where `after` holds. Under weak bisimilarity, silent steps may
 *   come before and after it, and `tau` is any number of them. Under strong bisimilarity it is exactly one step.
 * - `unbounded`: for every n, the state can output n packets at `channel`, with only silent steps in between.
 */
export type FormulaOver<Sub> =
  | { readonly op: 'true' }
  | { readonly op: 'not'; readonly of: Sub }
  | { readonly op: 'and'; readonly of: readonly Sub[] }
  | { readonly op: 'can'; readonly action: Action; readonly after: Sub }
  | { readonly op: 'unbounded'; readonly channel: string };

export type Formula =
  | { readonly op: 'true' }
  | { readonly op: 'not'; readonly of: Formula }
  | { readonly op: 'and'; readonly of: readonly Formula[] }
  | { readonly op: 'can'; readonly action: Action; readonly after: Formula }
  | { readonly op: 'unbounded'; readonly channel: string };

/** Deeper formulas are refused: evaluation recurses through them. */
export const maximalDepth = 400;

export function checkNesting(entries: readonly FormulaOver<number>[]): void {
  const depth: number[] = [];
  demand(entries.length > 0, 'the formula is empty');
  for (const entry of entries) {
    const parts =
      entry.op === 'can' ? [entry.after] : entry.op === 'not' || entry.op === 'and' ? [entry.of].flat() : [];
    for (const part of parts) demand(part < depth.length, `entry ${depth.length} of the formula refers to a later one`);
    depth.push(parts.reduce((most, part) => Math.max(most, depth[part] + 1), 0));
    demand(depth.at(-1)! <= maximalDepth, `the formula is nested more than ${maximalDepth} deep`);
  }
}

export const actionsIn = (entries: readonly FormulaOver<number>[]): Set<string> =>
  new Set(entries.flatMap((one) => (one.op === 'can' ? one.action : one.op === 'unbounded' ? `${one.channel}!` : [])));

/** The form that certificates use: each distinct subformula once, before all that refer to it. */
export function flatten(formula: Formula): FormulaOver<number>[] {
  const entries: FormulaOver<number>[] = [];
  const byText = new Map<string, number>();
  const seen = new Map<Formula, number>();
  function indexOf(sub: Formula): number {
    const known = seen.get(sub);
    if (known !== undefined) return known;
    const entry = mapSubformulas(sub, indexOf);
    const text = JSON.stringify(entry);
    const index = byText.get(text) ?? entries.push(entry) - 1;
    byText.set(text, index);
    seen.set(sub, index);
    return index;
  }
  indexOf(formula);
  return entries;
}

export function mapSubformulas<A, B>(formula: FormulaOver<A>, map: (sub: A) => B): FormulaOver<B> {
  if (formula.op === 'not') return { op: 'not', of: map(formula.of) };
  if (formula.op === 'and') return { op: 'and', of: formula.of.map((sub) => map(sub)) };
  return formula.op === 'can' ? { op: 'can', action: formula.action, after: map(formula.after) } : formula;
}
