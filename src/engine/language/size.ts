import { marks } from './constructs.ts';
import type { Definitions } from './definitions.ts';
import { SourceError } from './diagnostic.ts';
import { limits, withCommas } from './limits.ts';
import { childrenOf, mentionsOf, type Term } from './term.ts';

interface Size {
  arcs: number;
  parts: number;
}

function ownArcs(term: Term): number {
  if (term.kind === 'mark') return marks[term.mark].copies.reduce((arcs: number, copies) => arcs + 1 + copies, 0);
  if (term.kind !== 'arrow') return 0;
  return term.arrow.kind === '<->' ? 4 : 1 + term.targets.length;
}

/** The size of a term after expansion, worked out without expanding it. */
function sizeOf(root: Term, sizes: ReadonlyMap<string, Size>): Size {
  const size = { arcs: 0, parts: 0 };
  const pending = [{ term: root, times: 1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { term, times } = next;
    const used = term.kind === 'use' ? sizes.get(term.name.text) : undefined;
    const arcs = used?.arcs ?? ownArcs(term);
    if (arcs > 0) size.arcs += times * arcs;
    // A restriction costs more than a mention: it makes a channel, which needs a name of its own.
    const names = term.kind === 'new' ? 10 * term.names.length : mentionsOf(term).length;
    size.parts += times * (1 + names + (used?.parts ?? 0));
    if (term.kind === 'for' && term.values.length === 0) continue;
    const copies = term.kind === 'for' ? times * term.values.length : times;
    for (const child of childrenOf(term)) pending.push({ term: child, times: copies });
  }
  return size;
}

function sizesOf(definitions: Definitions): Map<string, Size> {
  const sizes = new Map<string, Size>();
  for (const [name, body] of definitions) sizes.set(name, sizeOf(body, sizes));
  return sizes;
}

/** In the units of `limits.parts`. */
export function expandedParts(terms: readonly Term[], definitions: Definitions): number {
  const sizes = sizesOf(definitions);
  return terms.reduce((parts, term) => parts + sizeOf(term, sizes).parts, 0);
}

/** Throws if one of the terms, or all of them together, would expand past a limit. */
export function refuseOversized(terms: readonly Term[], definitions: Definitions, mostParts: number): void {
  const sizes = sizesOf(definitions);
  let parts = 0;
  for (const term of terms) {
    const size = sizeOf(term, sizes);
    parts += size.parts;
    if (size.arcs > limits.arcs)
      throw new SourceError(
        term,
        `This net expands to more than the limit of ${withCommas(limits.arcs)} arcs.`,
        'Check a smaller net. Products and definitions inside one another multiply.',
      );
    if (parts > mostParts)
      throw new SourceError(
        term,
        `The text expands to more than the limit of ${withCommas(mostParts)} parts.`,
        'Check fewer claims at a time. Products and definitions inside one another multiply.',
      );
  }
}
