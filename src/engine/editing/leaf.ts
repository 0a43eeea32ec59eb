// New text for the terms that hold distributors.
import { mentionsOf, type TermOf } from '../language/term.ts';
import { bridge, expandMark, markOf, marksByChannel, type Distributor } from '../net/net.ts';
import { printDistributor } from '../net/print.ts';
import { applyPatches, keptComments, replacement, rewriteList, slice, spanOf } from './text.ts';

export type Leaf = TermOf<'mark' | 'arrow'>;

export function distributorsOf(term: Leaf, [source, ...targets]: readonly string[]): Distributor[] {
  if (term.kind === 'mark') return expandMark(term.mark, source);
  const forth = { source, targets, filter: term.filter };
  return term.arrow.kind === '<->' ? [forth, bridge(targets[0], source)] : [forth];
}

/** A list of targets that stays a list keeps its layout and comments. */
function retarget(text: string, term: TermOf<'arrow'>, spellings: readonly string[], wanted: Distributor): string {
  const missing = new Map<string, number>();
  for (const target of wanted.targets) missing.set(target, (missing.get(target) ?? 0) + 1);
  const kept = spellings.slice(1).map((target) => {
    const copies = missing.get(target) ?? 0;
    if (copies > 0) missing.set(target, copies - 1);
    return copies > 0 ? target : undefined;
  });
  const added = [...missing].flatMap(([target, copies]) => Array<string>(copies).fill(target));
  const list = [...(kept.some(Boolean) ? [rewriteList(text, term.targets, kept)] : []), ...added].join(', ');
  return applyPatches(text, [replacement(term.source, wanted.source), replacement(spanOf(term.targets), list)], term);
}

/**
 * The processes that replace a leaf. `spellings` says how to write each of its mentions, and the names in `wanted`
 * are written as they are.
 */
export function rewriteLeaf(
  text: string,
  term: Leaf,
  spellings: readonly string[],
  wanted: readonly Distributor[],
): string[] {
  const [first] = wanted;
  const staysList = term.kind === 'arrow' && term.arrow.kind === '=>' && term.targets.length > 0;
  if (staysList && wanted.length === 1 && first.targets.length > 1 && first.filter === term.filter)
    return [retarget(text, term, spellings, first)];
  const isOneMark = wanted.length > 1 && wanted.every((d) => markOf(d) && d.source === first.source);
  const parts = isOneMark ? [marksByChannel(wanted).get(first.source) + first.source] : wanted.map(printDistributor);
  return parts.map((part, i) => (i === 0 ? keptComments(slice(text, term)) + part : part));
}

/** The leaf as it is, but for the spelling of its mentions. */
export const respellLeaf = (text: string, term: Leaf, spellings: readonly string[]): string =>
  applyPatches(
    text,
    mentionsOf(term).map((name, i) => replacement(name, spellings[i])),
    term,
  );
