import { storyCaptions } from '../../content/data/story.ts';
import { check } from '../../engine/check.ts';
import { broadcastClaim } from '../../engine/topology/broadcast.ts';
import { paperGraph } from '../../engine/topology/families.ts';
import { getDerivation } from '../proof/derivation.ts';

/** What the front page's pictures are made from. `getDerivation` throws unless the moves lead from M to D. */
export function getStoryContent() {
  const { start, steps } = getDerivation();
  return {
    start,
    rewrites: steps.map(({ moves }) => moves.map(({ rewrite }) => rewrite)),
    captions: storyCaptions,
    verdict: check(broadcastClaim(paperGraph)).verdict,
  };
}
