import { expect, test } from 'vitest';
import { answerTo } from '../../../src/components/widgets/footprints/arrival-answer.ts';
import { withoutLoss } from '../../../src/build/claims/sources.ts';

const nodes = [0, 1, 2, 3];
const successors = [[1, 2], [3], [3], [0]];

const patterns = nodes.reduce(
  (shorter) => shorter.flatMap((pattern) => ['can', 'cannot', 'either'].map((demand) => [...pattern, demand])),
  [[]],
);
const questions = nodes.flatMap((sender) => patterns.map((demands) => ({ sender, demands })));

/** The chapter's rule for M: each receiver has a path from the sender, through nodes that may receive too. */
function hasPaths({ sender, demands }) {
  const onward = (node) => successors[node].filter((next) => demands[next] !== 'cannot');
  const reached = new Set(onward(sender));
  for (const node of reached) for (const next of onward(node)) reached.add(next);
  return nodes.every((node) => demands[node] !== 'can' || reached.has(node));
}

test('D allows every pattern of arrival', () => {
  expect(questions.filter((question) => !answerTo(question, withoutLoss.claim, 'right').holds)).toEqual([]);
});

test('M allows the patterns that follow its links, and shows a footprint for each of the others', () => {
  for (const question of questions) {
    const { holds, footprints } = answerTo(question, withoutLoss.claim, 'left');
    expect({ question, holds, clean: footprints.length === 0 }).toEqual({
      question,
      holds: hasPaths(question),
      clean: hasPaths(question),
    });
  }
});
