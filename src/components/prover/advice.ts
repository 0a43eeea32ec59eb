import { counted, phrase, type Phrase } from '../../engine/explanation/phrase.ts';
import type { Net } from '../../engine/net/net.ts';
import type { Hint } from '../../engine/rewriting/hint.ts';
import { definitionOf, hasCoincidence, rewriteAt, type RewriteRule } from '../../engine/rewriting/lemma.ts';
import { nearestMiss } from '../../engine/rewriting/matches.ts';
import { reasonFor, reasonsFor, rewritePhrase } from '../../engine/rewriting/reasons.ts';
import { changes, obstaclesTo } from '../../engine/rewriting/rewrite.ts';
import type { NodeId } from '../drawing/props.ts';
import { handleOf } from './highlight.ts';

/** Why the rule has no match that looks like its picture. */
export function whyNowhere(net: Net, rule: RewriteRule): Phrase {
  const miss = nearestMiss(net, rule);
  if (!miss) return phrase`There is nothing here for this lemma to change. Try another.`;
  const reasons = reasonsFor(miss.obstacles);
  return phrase`This lemma fits nowhere. It comes closest where it would ${rewritePhrase(miss.rewrite)}. ${reasons}`;
}

/** The answer to a click on a node that is not one of the proof's next moves. */
export function whyNotAt(net: Net, rule: RewriteRule, id: NodeId): Phrase {
  const [fewest] = [...definitionOf(rule.lemma).candidates(net, rule.direction === 'forward')]
    .map((channels) => rewriteAt(rule, channels))
    .filter((rewrite) => handleOf(rewrite) === id && !hasCoincidence(rewrite) && changes(net, rewrite))
    .map((rewrite) => obstaclesTo(net, rewrite))
    .sort((a, b) => a.length - b.length);
  if (!fewest) return phrase`Not there. Try a dotted ring.`;
  if (fewest.length === 0) return phrase`The lemma fits there too, but this proof does not need that move.`;
  return phrase`The lemma does not fit there. ${reasonFor(fewest[0])}`;
}

export const invitation = (count: number, complete: boolean): Phrase =>
  phrase`${complete ? `It fits in ${counted(count, 'way')}` : 'It fits in more ways than are listed'}. Press a dotted ring, or choose below.`;

export function hintPhrase(hint: Hint, revealed: boolean): Phrase {
  if (hint.kind === 'undo')
    return phrase`The paper’s method finds no way on from here. It does if you undo ${counted(hint.moves, 'move')}.`;
  if (!revealed) return hint.idea;
  return phrase`Make the highlighted move. That way, the goal is ${counted(hint.moves, 'move')} away.`;
}

export function praise(moves: number, par: number): Phrase {
  const comparison = moves === par ? 'as many as the paper’s method' : `where the paper’s method takes ${par}`;
  return phrase`Proved: this is the goal, up to the name of the medium. Your proof takes ${moves} moves, ${comparison}.`;
}
