import type { Homomorphism } from '../kernel/monoid.ts';
import { compareTokens, type Tokens } from '../net/system.ts';

export function plus(a: Tokens, b: Tokens): Tokens {
  const sum: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) sum.push(a[i] <= b[j] ? a[i++] : b[j++]);
  while (i < a.length) sum.push(a[i++]);
  while (j < b.length) sum.push(b[j++]);
  return sum;
}

/** `a` without `b`, if it holds all of `b`. */
export function minus(a: Tokens, b: Tokens): Tokens | undefined {
  if (b.length > a.length) return undefined;
  const rest: number[] = [];
  let j = 0;
  for (const place of a) {
    if (j < b.length && place === b[j]) j++;
    else if (j < b.length && place > b[j]) return undefined;
    else rest.push(place);
  }
  return j === b.length ? rest : undefined;
}

/** What `from → to` makes of a state, if it applies. */
export function replace(state: Tokens, from: Tokens, to: Tokens): Tokens | undefined {
  const rest = minus(state, from);
  return rest && plus(rest, to);
}

/** The least state that holds both. */
export function overlay(a: Tokens, b: Tokens): Tokens {
  let rest = b;
  for (const place of a) rest = minus(rest, [place]) ?? rest;
  return plus(a, rest);
}

/** Fewer tokens first. Adding the same tokens to both keeps the order, so rewriting downwards ends. */
export const bySize = (a: Tokens, b: Tokens): number => a.length - b.length || compareTokens(a, b);

export const valueOf = ({ ofPlace, times }: Homomorphism, tokens: Tokens): number =>
  tokens.reduce((value, place) => times(value, ofPlace[place]), 0);

export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
