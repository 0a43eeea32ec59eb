// A proof by rewriting: rewrites of either side of a claim, which end where the two nets are the same.
import { phrase, type Phrase } from '../explanation/phrase.ts';
import { channelNameFault, normalName } from '../language/name.ts';
import { hasMemory, sides, type Claim, type Side, type Sides } from '../net/claim.ts';
import type { Net } from '../net/net.ts';
import { directions, lemmas, ownRewrite, type Rewrite } from './lemma.ts';
import { reasonsFor, rewritePhrase } from './reasons.ts';
import { renamingTo } from './renaming.ts';
import { applyRewrite, obstaclesTo } from './rewrite.ts';

export type SidedRewrite = Rewrite & { readonly side: Side };

export interface Proof {
  readonly rewrites: readonly SidedRewrite[];
  /** The nets of the claim, and then those after each rewrite. */
  readonly lines: readonly Sides<Net>[];
  /** Why the next of the given rewrites was not made. */
  readonly fault?: Phrase;
}

export const proofLimits = { distributors: 1000, rewrites: 2000 };

/** Why rewriting cannot be used on this claim, if it cannot. */
export function whyUncovered(claim: Claim): string | undefined {
  if (claim.relation === 'strong')
    return 'The five lemmas do not cover a strong claim. They add and remove silent moves, and a strong claim counts those.';
  if (hasMemory(claim))
    return 'The five lemmas do not cover a claim with a memory. They are stated for nets in which no packet affects another.';
  if (sides.some((side) => claim[side].distributors.length > proofLimits.distributors))
    return `A net of more than ${proofLimits.distributors} distributors is too large to rewrite by hand.`;
  return undefined;
}

const isName = (name: unknown) => typeof name === 'string' && !channelNameFault(name) && normalName(name) === name;

function isSidedRewrite(json: unknown): json is SidedRewrite {
  const { side, lemma, direction, channels } = Object(json);
  if (!sides.includes(side) || !lemmas.includes(lemma) || !directions.includes(direction)) return false;
  const variables = Object.keys(ownRewrite({ lemma, direction }, 1).channels);
  const given = Object(channels);
  return (
    Object.keys(given).length === variables.length &&
    variables.every((name) => (name === 'bs' ? Array.isArray(given.bs) && given.bs.every(isName) : isName(given[name])))
  );
}

function faultOf(nets: Sides<Net>, rewrite: unknown): Phrase | undefined {
  if (!isSidedRewrite(rewrite)) return phrase`It is not a use of one of the five lemmas.`;
  const obstacles = obstaclesTo(nets[rewrite.side], rewrite);
  if (obstacles.length === 0) return undefined;
  return phrase`It would ${rewritePhrase(rewrite)} on the ${rewrite.side}. ${reasonsFor(obstacles)}`;
}

/**
 * Makes the rewrites for as long as they fit. They may come from a link or a file, so nothing about them is trusted.
 * The lines that it shares with an `earlier` proof are the very same objects.
 */
export function replayProof(start: Sides<Net>, given: readonly unknown[], earlier?: Proof): Proof {
  const [rewrites, lines] = [[] as SidedRewrite[], [start]];
  for (const [index, entry] of given.entries()) {
    if (index === proofLimits.rewrites) return { rewrites, lines, fault: phrase`A proof may have ${index} at most.` };
    const [nets, rewrite] = [lines[index], entry as SidedRewrite];
    const known = earlier?.lines[index] === nets && earlier.rewrites[index] === entry && earlier.lines[index + 1];
    const fault = known ? undefined : faultOf(nets, entry);
    if (fault) return { rewrites, lines, fault };
    rewrites.push(rewrite);
    lines.push(known || { ...nets, [rewrite.side]: applyRewrite(nets[rewrite.side], rewrite) });
  }
  return { rewrites, lines };
}

/** Up to the names of local channels. */
export const areSame = ({ left, right }: Sides<Net>): boolean => renamingTo(left, right) !== undefined;
