import { nameInFilter } from '../language/constructs.ts';
import { filterNamesOf, globalsOf, withGlobals, withLoss, type Net } from './net.ts';

export type Side = 'left' | 'right';
export type Relation = 'weak' | 'strong';
export type Semantics = 'sync' | 'async';
export type Sides<T> = { readonly [side in Side]: T };

export const sides: readonly Side[] = ['left', 'right'];

export const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');

/** One `check` statement. */
export interface Claim extends Sides<Net> {
  readonly relation: Relation;
  readonly semantics: Semantics;
  /** The global channels named after `up to loss in`. Their losers are not part of `left` and `right`. */
  readonly lossy: readonly string[];
}

/** The predicates that a packet satisfies. It fails all others. */
export type Assignment = readonly string[];

/** The two nets that the claim compares: those written, with the losers of `up to loss`. */
export const netsOf = (claim: Claim): Sides<Net> => ({
  left: withLoss(claim.left, claim.lossy),
  right: withLoss(claim.right, claim.lossy),
});

/** The nets that packets move in. Under `async`, each also accepts the global channels of the other. */
export function playableNets(claim: Claim): Sides<Net> {
  const { left, right } = netsOf(claim);
  if (claim.semantics === 'sync') return { left, right };
  return { left: withGlobals(left, globalsOf(right)), right: withGlobals(right, globalsOf(left)) };
}

export const predicatesOf = (claim: Claim): string[] =>
  [...new Set(sides.flatMap((side) => filterNamesOf(claim[side], 'predicate')))].sort();

/** Whether a filter has a memory, so that what becomes of one packet may depend on another. */
export const hasMemory = (claim: Claim): boolean =>
  sides.some((side) => claim[side].distributors.some(({ filter }) => nameInFilter(filter, 'memory') !== undefined));

/** Every kind of packet that the claim's filters can tell apart. Without filters there is one. */
export function assignmentsOf(claim: Claim): Assignment[] {
  let assignments: Assignment[] = [[]];
  for (const predicate of predicatesOf(claim)) assignments = assignments.flatMap((a) => [[...a, predicate], a]);
  return assignments;
}
