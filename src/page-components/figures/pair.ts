import { computersIn } from '../../engine/layout/computers.ts';
import { readClaims } from '../../engine/net/read.ts';
import type { DrawnPair } from '../../components/player/pair.ts';
import { prepare, type Expectation } from '../../loaders/claims/prepare.ts';

/** The two nets of a claim as a chapter calls them: M and D among the computers, and else P and Q. */
export function pairOf(expectation: Expectation): DrawnPair {
  const { source, layouts } = prepare(expectation);
  const names = computersIn(layouts.left).length > 0 ? { left: 'M', right: 'D' } : { left: 'P', right: 'Q' };
  return { claim: readClaims(source).claims[0], layouts, names };
}
