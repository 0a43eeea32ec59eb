import { expect, test } from 'vitest';
import { rewritesOf } from '../../../../../src/components/widgets/story/nets.ts';
import { netsOf } from '../../../../../src/engine/net/claim.ts';
import { fire } from '../../../../../src/engine/net/firing.ts';
import { renamingTo } from '../../../../../src/engine/rewriting/renaming.ts';
import { theorem } from '../../../../../src/loaders/claims/sources.ts';
import { getStoryContent } from '../../../../../src/page-components/story/content.ts';

const content = getStoryContent();
const rewrites = rewritesOf(content);

test('in the story’s order, the rewrites still lead from M to D', () => {
  const { left, right } = netsOf(theorem.claim);
  expect(renamingTo(rewrites[0].before, left)).toBeTruthy();
  expect(renamingTo(rewrites.at(-1).after, right)).toBeTruthy();
});

test.each(content.steps)('the packet that tries out $cue makes moves of the net that the reader has made', (step) => {
  const { after } = rewrites.find((made) => made.step === step);
  let marking = new Map([[step.trip[0].source, 1]]);
  for (const distributor of step.trip) {
    expect(after.distributors).toContainEqual(distributor);
    marking = fire(marking, { kind: 'fire', distributor });
  }
});
