import { readClaims } from '../../engine/net/read.ts';
import type { DrawnPair } from '../../components/player/pair.ts';
import { prepare, type Expectation } from '../../loaders/claims/prepare.ts';
import { amongComputers } from '../../loaders/claims/sources.ts';

/** The two nets of a claim as a chapter calls them: M and D among the computers, and else P and Q. */
export function pairOf(expectation: Expectation): DrawnPair {
  const { source, layouts } = prepare(expectation);
  const [claim] = readClaims(source).claims;
  // Among the computers every node finds its own place, so the page need not carry it.
  return expectation.layouts === amongComputers
    ? { claim, layouts: amongComputers, names: { left: 'M', right: 'D' } }
    : { claim, layouts, names: { left: 'P', right: 'Q' } };
}
