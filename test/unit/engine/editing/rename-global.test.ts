import { expect, test } from 'vitest';
import { renameGlobal } from '../../../../src/engine/editing/rename-global.ts';

const rename = (text, to = 'z') => renameGlobal(text, 0, 'left', 'a', to);

test('a global channel is renamed in both nets, in what they share, and in `up to loss`', () =>
  expect(rename('S = ?a # a\ncheck S | a -> b ~~ S | for x in [a]. +x up to loss in a')).toBe(
    'S = ?z # a\ncheck S | z -> b ~~ S | for x in [z]. +x up to loss in z',
  ));

test('another claim that has the new name keeps its meaning', () =>
  expect(rename('check ?a ~~ +a\ncheck a -> z ~~ 0')).toBe('check ?z ~~ +z\ncheck a -> z ~~ 0'));

test.each([
  ['check a -> z ~~ ?a', 'z', 'This net already has'],
  ['check ?a ~~ a -> z', 'z', 'The other net has both'],
  ['check ?a ~~ ?a', 'check', 'keyword'],
])('in %j the name %j is refused', (text, to, message) => expect(() => rename(text, to)).toThrow(message));
