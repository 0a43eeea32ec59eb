import { expect, test } from 'vitest';
import { isQuickToRead, readDraft } from '../../../../src/engine/editing/unfinished.ts';

test.each([
  ['', 'P = 0\nQ = 0\n\ncheck P ~~ Q\n'],
  ['# a => b ~ c\na => [b] # mine', '# a => b ~ c\nP = a => [b] # mine\nQ = 0\n\ncheck P ~~ Q\n'],
  ['Q = ?a', 'Q = ?a\nP = 0\n\ncheck Q ~~ P\n'],
  ['Q = ?a\nM = Q | Q', "Q = ?a\nM = Q | Q\nQ' = 0\n\ncheck M ~~ Q'\n"],
  ['A = ?a\nM = A\nD = +a\n', 'A = ?a\nM = A\nD = +a\n\ncheck M ~~ D\n'],
])('%j lacks only a claim', (source, finished) =>
  expect(readDraft(source)).toMatchObject({ finished, diagnostics: [], claims: { length: 1 } }),
);

test.each([
  ['a -> [b]', 6],
  ['a -> b | X', 10],
  ['P = a -> [b]', 10],
  ['check a -> [b] ~ 0', 12],
  ['a -> b ~~ 0', 1],
])('the error in %j is at column %i', (source, column) => {
  const { claims, finished, diagnostics } = readDraft(source);
  expect([claims, finished, diagnostics[0].column]).toEqual([[], undefined, column]);
});

test('a short text that expands to a large net is not quick to read', () => {
  const products = (depth) => `${'for x in [a, b, c, d, e, f, g, h]. '.repeat(depth)}x -> y`;
  const texts = [products(1), 'check (', products(5), `check ${products(5)} ~ 0`, '#'.repeat(10_000)];
  expect(texts.map(isQuickToRead)).toEqual([true, true, false, false, false]);
});
