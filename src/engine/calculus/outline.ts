// A chain can have thousands of links, each with two whole terms. That is too much to hand from a worker to a page.
import type { ChainLink } from './chain.ts';
import { readEquation } from './read.ts';
import { joinByLaws, type Reasoning } from './reasoner.ts';

/** What the reasoner finds, with the law of every link of a chain, and only one link in full. */
export type Outline =
  | Exclude<Reasoning, { outcome: 'joined' }>
  | { outcome: 'joined'; laws: ChainLink['law'][]; link: ChainLink | undefined };

let last: { source: string; reasoning: Reasoning | undefined } | undefined;

/** Nothing, if the source cannot be read. `position` chooses the link. Another position in the same chain costs no second search. */
export function outlineOf(source: string, position = 0): Outline | undefined {
  if (last?.source !== source) {
    const { meaning } = readEquation(source);
    last = { source, reasoning: meaning && joinByLaws(meaning.terms) };
  }
  const { reasoning } = last;
  if (reasoning?.outcome !== 'joined') return reasoning;
  return { outcome: 'joined', laws: reasoning.links.map(({ law }) => law), link: reasoning.links[position] };
}
