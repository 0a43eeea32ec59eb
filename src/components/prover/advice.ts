import { counted, phrase, plainText, type Phrase } from '../../engine/explanation/phrase.ts';
import type { Net } from '../../engine/net/net.ts';
import type { Hint } from '../../engine/rewriting/hint.ts';
import {
  definitionOf,
  hasCoincidence,
  rewriteAt,
  rules,
  type Rewrite,
  type RewriteRule,
} from '../../engine/rewriting/lemma.ts';
import { matchesOf, nearestMiss } from '../../engine/rewriting/matches.ts';
import { commandOf, reasonFor, reasonsFor, rewritePhrase } from '../../engine/rewriting/reasons.ts';
import { changes, obstaclesTo } from '../../engine/rewriting/rewrite.ts';
import type { NodeId } from '../drawing/props.ts';
import type { Status } from '../verdict/status.ts';
import { handleOf } from './highlight.ts';

/** Why the rule has no match that looks like its picture. */
export function whyNowhere(net: Net, rule: RewriteRule): Phrase {
  const miss = nearestMiss(net, rule);
  if (!miss) return phrase`There is nothing here for this lemma to change. Try another.`;
  const reasons = reasonsFor(miss.obstacles);
  return phrase`This lemma fits nowhere. It comes closest where it would ${rewritePhrase(miss.rewrite)}. ${reasons}`;
}

/** The answer to a click on a node that is not one of the proof's next rewrites. */
export function whyNotAt(net: Net, rule: RewriteRule, id: NodeId): Phrase {
  const [fewest] = [...definitionOf(rule.lemma).candidates(net, rule.direction === 'forward')]
    .map((channels) => rewriteAt(rule, channels))
    .filter((rewrite) => handleOf(rewrite) === id && !hasCoincidence(rewrite) && changes(net, rewrite))
    .map((rewrite) => obstaclesTo(net, rewrite))
    .sort((a, b) => a.length - b.length);
  if (!fewest) return phrase`Not there. Try a dotted ring.`;
  if (fewest.length === 0) return phrase`The lemma fits there too, but this proof does not need that rewrite.`;
  return phrase`The lemma does not fit there. ${reasonFor(fewest[0])}`;
}

export const invitation = (count: number, complete: boolean): Phrase =>
  phrase`${complete ? `It fits in ${counted(count, 'way')}` : 'It fits in more ways than are listed'}. Press a dotted ring, or choose below.`;

export const labelOf = (rewrite: Rewrite): string => plainText(commandOf(rewrite));

/** What to say while no lemma is picked, about the nets that may be rewritten. */
export function opening(nets: readonly Net[]): Phrase {
  const fits = nets.some((net) => rules.some((rule) => matchesOf(net, rule, 1).matches.length > 0));
  if (fits) return phrase`Pick a lemma to see where it fits.`;
  return phrase`No lemma fits anywhere, in either direction, so rewriting gets no further. Pick one to see what it lacks.`;
}

export function hintPhrase(hint: Hint | undefined, revealed: boolean): Phrase {
  if (!hint) return phrase`The hints find no way to make the nets the same. The five lemmas cannot prove every claim.`;
  const { undo, rewrites } = hint;
  if (undo > 0) return phrase`The hints find no way on from here. They do if you undo ${counted(undo, 'rewrite')}.`;
  if (!revealed) return rewrites[0].idea;
  return phrase`Make the highlighted rewrite. That way, the end is ${counted(rewrites.length, 'rewrite')} away.`;
}

/** What to say once the nets are the same. `verdicts` are the kernel's, on each rewrite. */
export function conclusion(verdicts: readonly Status[], par?: number): Phrase {
  const doubtful = verdicts.findIndex((verdict) => verdict !== 'equivalent');
  if (verdicts[doubtful] === 'checking') return phrase`The nets are the same. The rewrites are being checked…`;
  if (doubtful >= 0) return phrase`The nets are the same, but the checker could not confirm rewrite ${doubtful + 1}.`;
  const proved = phrase`Proved: the two nets are the same, up to the names of local channels.`;
  if (!par) return proved;
  const comparison =
    verdicts.length === par ? 'as many as the paper’s method' : `where the paper’s method takes ${par}`;
  return phrase`${proved} Your proof takes ${verdicts.length} rewrites, ${comparison}.`;
}
