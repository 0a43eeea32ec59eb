import { isMark } from '../../../engine/layout/nodes.ts';
import { localsOf, type Net } from '../../../engine/net/net.ts';
import { replay } from '../../../engine/rewriting/rewrite.ts';
import type { StoryContent } from './content.ts';

/** M as it is drawn until the story has explained the star on a link. */
export const withoutStars = (net: Net): Net => ({
  ...net,
  distributors: net.distributors.filter((part) => !isMark(part) || !localsOf(net).includes(part.source)),
});

/** Every rewrite of the story, in order, with its step and the nets before and after it. */
export function rewritesOf({ start, steps }: StoryContent) {
  const all = steps.flatMap((step) => step.rewrites.map((rewrite) => ({ step, rewrite })));
  const { nets, obstacles } = replay(
    start,
    all.map(({ rewrite }) => rewrite),
  );
  if (obstacles.length > 0) throw new Error(`Rewrite ${nets.length} of the story does not apply.`);
  return all.map((made, index) => ({ ...made, before: nets[index], after: nets[index + 1] }));
}
