import { expect, test } from 'vitest';
import { load, store } from '../../../../src/components/ui/format.ts';
import { draftFormat } from '../../../../src/components/figure/state/keep.svelte.ts';

const frozen =
  '{"version":1,"source":"check a -> b ~~ 0","claim":0,"left":{"channels":[["a",0,0,"left"],["b",2,0]],' +
  '"distributors":[["a => [b]",1,0]]},"right":{"channels":[],"distributors":[]}}';

test('a draft stored in version 1 is read, and written the same', () => {
  const draft = load(draftFormat, frozen);
  expect(draft.source).toBe('check a -> b ~~ 0');
  expect(draft.layouts.left.channels.get('a')).toEqual({ x: 0, y: 0, label: 'left' });
  expect(store(draftFormat, draft)).toBe(frozen);
});

test.each(['', 'null', '[]', frozen.slice(0, -9), frozen.replace(':1,', ':2,'), frozen.replace('2,0]', '"x",0]')])(
  'anything else in storage is ignored: %s',
  (stored) => expect(load(draftFormat, stored)).toBeUndefined(),
);
