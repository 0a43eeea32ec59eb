import { expect, test } from 'vitest';
import { renderMaths } from '../../../../src/loaders/claims/maths.ts';

test('bad TeX in a statement fails, and its text stays text', () => {
  expect(() => renderMaths(String.raw`$\nonsense$`)).toThrow('Undefined control sequence');
  expect(() => renderMaths('For $n, then')).toThrow('has no partner');
  expect(renderMaths('a <b> & c')).toBe('a &lt;b> &amp; c');
});
