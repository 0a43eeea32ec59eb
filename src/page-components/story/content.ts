import type { StoryContent } from '../../components/widgets/story/content.ts';
import { hub } from '../../content/data/paper-proof.ts';
import { storyCaptions, storySteps } from '../../content/data/story.ts';
import { check } from '../../engine/check.ts';
import { broadcastClaim } from '../../engine/topology/broadcast.ts';
import { paperGraph } from '../../engine/topology/families.ts';
import { getDerivation } from '../proof/derivation.ts';

/** What the front page's pictures are made from. `getDerivation` throws unless the rewrites lead from M to D. */
export function getStoryContent(): StoryContent {
  const { start, steps } = getDerivation();
  return {
    start,
    steps: storySteps.map(({ first, ...words }, index) => {
      const rewrites = steps[index].rewrites.map(({ rewrite }) => rewrite);
      return { ...words, rewrites: [rewrites[first], ...rewrites.toSpliced(first, 1)] };
    }),
    hub,
    captions: storyCaptions,
    verdict: check(broadcastClaim(paperGraph)).verdict,
  };
}
