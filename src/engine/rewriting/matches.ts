import type { Net } from '../net/net.ts';
import { definitionOf, hasCoincidence, rewriteAt, type Rewrite, type RewriteRule } from './lemma.ts';
import { applies, changes, obstaclesTo, type Obstacle } from './rewrite.ts';

function* candidates(net: Net, rule: RewriteRule): Generator<Rewrite> {
  for (const channels of definitionOf(rule.lemma).candidates(net, rule.direction === 'forward'))
    yield rewriteAt(rule, channels);
}

/**
 * The places where the rule applies and changes the net; `complete` is false if there are more than `limit`.
 * Backwards, split and fusion could repeat a target without end. They are listed with each target at most once.
 */
export function matchesOf(net: Net, rule: RewriteRule, limit = 200): { matches: Rewrite[]; complete: boolean } {
  const matches: Rewrite[] = [];
  for (const rewrite of candidates(net, rule)) {
    if (!applies(net, rewrite) || !changes(net, rewrite)) continue;
    if (matches.length === limit) return { matches, complete: false };
    matches.push(rewrite);
  }
  return { matches, complete: true };
}

interface NearMiss {
  readonly rewrite: Rewrite;
  readonly obstacles: readonly Obstacle[];
}

/** What other rewrites may well clear away weighs less than what is simply not there. */
function weightOf(obstacle: Obstacle): number {
  if (obstacle.kind === 'used-elsewhere') return obstacle.by.length;
  return obstacle.kind === 'missing' && obstacle.alike.length > 0 ? 1 : 4;
}

const distance = ({ obstacles }: NearMiss) => obstacles.reduce((sum, obstacle) => sum + weightOf(obstacle), 0);

/** The place where the rule comes closest to applying without doing so, among the first `limit` looked at. */
export function nearestMiss(net: Net, rule: RewriteRule, limit = 2000): NearMiss | undefined {
  let nearest: NearMiss | undefined;
  for (const rewrite of candidates(net, rule)) {
    if (limit-- === 0) break;
    if (hasCoincidence(rewrite) || !changes(net, rewrite)) continue;
    const miss = { rewrite, obstacles: obstaclesTo(net, rewrite) };
    if (miss.obstacles.length > 0 && (!nearest || distance(miss) < distance(nearest))) nearest = miss;
  }
  return nearest;
}
