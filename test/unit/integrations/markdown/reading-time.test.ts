import { expect, test } from 'vitest';
import { remarkReadingTime } from '../../../../src/integrations/markdown/reading-time.ts';

const words = (count) => ({ type: 'text', value: 'word '.repeat(count) });
const element = (name, children, ...values) => ({
  type: 'mdxJsxFlowElement',
  name,
  children,
  attributes: values.map((value) => ({ value })),
});

function minutesOf(...children) {
  const frontmatter = {};
  remarkReadingTime()({ type: 'root', children }, { data: { astro: { frontmatter } } });
  return frontmatter.minutes;
}

test('reading time counts prose and captions, but neither fine print nor source', () => {
  expect(minutesOf(words(340))).toBe(2);
  expect(minutesOf(words(340), element('Figure', [words(1)]))).toBe(3);
  expect(minutesOf(words(340), element('Figure', [], 'Press it.'))).toBe(3);
  expect(minutesOf(words(340), element('Figure', [], { value: "{ done: 'Well done.' }" }))).toBe(3);
  expect(minutesOf(words(340), element('Fold', [words(500)]), element('Figure', [], 'a -> b'))).toBe(2);
});

test('reading time counts the tasks, wherever they stand outside the fine print', () => {
  const game = element('Game', []);
  expect(minutesOf(words(340), game, element('Figure', [game]))).toBe(4);
  expect(minutesOf(words(340), element('Fold', [game]))).toBe(2);
});
