import type { Tokens } from '../net/system.ts';
import type { Budget } from './budget.ts';
import { Rejection } from './rejection.ts';

/** A multiset of tokens that refuses to go below zero. */
export class Multiset {
  private readonly counts = new Map<number, number>();
  private readonly budget: Budget;

  constructor(budget: Budget, tokens: Tokens) {
    this.budget = budget;
    this.put(tokens);
  }

  put(tokens: Tokens): this {
    this.budget.spend(tokens.length + 1);
    for (const place of tokens) this.counts.set(place, (this.counts.get(place) ?? 0) + 1);
    return this;
  }

  take(tokens: Tokens): this {
    this.budget.spend(tokens.length + 1);
    for (const place of tokens) {
      const count = this.counts.get(place);
      if (!count) throw new Rejection(`a token is missing from place ${place}`);
      if (count > 1) this.counts.set(place, count - 1);
      else this.counts.delete(place);
    }
    return this;
  }

  /** The places where this state has more tokens than the other. */
  surplusOver(other: Multiset): number[] {
    const places: number[] = [];
    for (const [place, count] of this.counts) if (count > (other.counts.get(place) ?? 0)) places.push(place);
    return places;
  }

  tokens(): Tokens {
    const tokens: number[] = [];
    for (const [place, count] of this.counts) for (let i = 0; i < count; i++) tokens.push(place);
    return tokens;
  }
}
