import type { WrittenPair } from '../../components/player/pair.ts';
import { prepare, type Expectation } from '../../loaders/claims/prepare.ts';
import { amongComputers } from '../../loaders/claims/sources.ts';

/** The two nets of a claim as a chapter calls them: M and D among the computers, and else P and Q. */
export function pairOf(expectation: Expectation): WrittenPair {
  const { source, layouts } = prepare(expectation);
  // Among the computers every node finds its own place, so the page need not carry it.
  return expectation.layouts === amongComputers
    ? { source, layouts: amongComputers, names: { left: 'M', right: 'D' } }
    : { source, layouts, names: { left: 'P', right: 'Q' } };
}
