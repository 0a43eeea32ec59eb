import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { netsOf, otherSide } from '../../../../src/engine/net/claim.ts';
import { EditError, editFault, editNet } from '../../../../src/engine/net/edit.ts';
import { readClaims, readNet } from '../../../../src/engine/net/read.ts';
import { editClaim } from '../../../../src/engine/editing/edit-claim.ts';
import { editSource } from '../../../../src/engine/editing/edit-source.ts';
import { arbitrarySource, sortedClaim, sortedNet } from '../../arbitraries.ts';
import { arbitraryChoice, chooseEdit } from './edits.ts';

const one = (text) => readNet(text).distributors[0];
const add = (text) => ({ kind: 'add distributor', distributor: one(text) });
const remove = (text) => ({ kind: 'delete distributor', distributor: one(text) });
const addTarget = (text, target) => ({ kind: 'add target', distributor: one(text), target });
const removeTarget = (text, target) => ({ kind: 'remove target', distributor: one(text), target });
const set = (what, name, on) => ({ kind: `set ${what}`, name, on });
const rename = (name, to) => ({ kind: 'rename channel', name, to });
const drop = (name) => ({ kind: 'delete channel', name });

describe('an edit makes the smallest natural change', () => {
  it.each([
    ['a -> b', add('b -> a'), 'a -> b | b -> a'],
    ['a -> b | c -> d', add('a -> d'), 'a -> b | a -> d | c -> d'],
    ['a -> b\n  | c -> d', add('a -> d'), 'a -> b\n  | a -> d\n  | c -> d'],
    ['a → b ‖ c → d', add('c -> a'), 'a → b ‖ c → d ‖ c -> a'],
    ['a -> b', add('a -> b'), 'a -> b'],
    ['new x. a -> x', add('x -> a'), 'new x. (a -> x | x -> a)'],
    ['new x. ?x | new y. ?y', add('x -> y'), 'new x, y. (?x | x -> y | ?y)'],
    ['a -> b | channel c', add('b -> c'), 'a -> b | b -> c'],
    ['a -> b | b -> a | a => [b]', remove('a -> b'), 'b -> a'],
    ['a <-> b', remove('a -> b'), 'b -> a'],
    ['a -> b', remove('a -> b'), 'channel a, b'],
    ['?a | a -> b # why\n | ?b', remove('a -> b'), '?a # why\n | ?b'],
    ['?a\n  | a -> b | ?b', remove('a -> b'), '?a\n  | ?b'],
    ['*a', set('loser', 'a', false), '+a'],
    ['+a | a -> b', set('loser', 'a', true), '*a | a -> b'],
    ['a -> b | a => [a, a]', set('duplicator', 'a', false), 'a -> b'],
    ['a -> b | ?c', addTarget('a -> b', 'c'), 'a => [b, c] | ?c'],
    ['a {p}=> [b,c,b] | ?c', removeTarget('a {p}=> [b, b, c]', 'b'), 'a {p}=> [b,c] | ?c'],
    ['a => [b, c] | ?c', removeTarget('a => [b, c]', 'c'), 'a -> b | ?c'],
    ['a <-> b', addTarget('b -> a', 'b'), 'a -> b | b => [a, b]'],
    ['a -> b | b -> c | a => [b, c]', drop('b'), 'a -> c'],
    ['new x, y. (a -> x | a -> y)', drop('x'), 'new y. (a -> y)'],
    ['0', { kind: 'add channel', name: 'l_01' }, 'channel l01'],
    ['new x. ?x', { kind: 'add channel', name: 'y', local: true }, 'new x, y. ?x'],
    ['a -> b | ?b', set('local', 'b', true), 'new b. (a -> b | ?b)'],
    ['new b. (a -> b | ?b)', set('local', 'b', false), 'a -> b | ?b'],
    ['νx. l₀₁ → x', rename('x', 'y'), 'νy. l₀₁ → y'],
    ['new x. ?x | new x. +x', drop('x'), "new x'. +x'"],
    ['?m | for r in [a, b, c]. m -> r', drop('b'), '?m | for r in [a, c]. m -> r'],
    ['for r in [a, b]. m -> r', rename('m', 'k'), 'for r in [a, b]. k -> r'],
    ['for r in [a, b]. m -> r', rename('a', 'k'), 'for r in [k, b]. m -> r'],
    ['for r in [a, b]. m -> r', rename('m', 'r'), 'r -> a | r -> b'],
    ['for r in [a, b, c]. m -> r', addTarget('m -> b', 'a'), 'for r in [a, c]. m -> r | m => [b, a]'],
    ['for r in [a, b]. *r', set('loser', 'a', false), 'for r in [b]. *r | +a'],
  ])('%s, by %j', (before, edit, after) => {
    expect(editSource(`check ${before} ~~ 0`, 0, 'left', edit)).toBe(`check ${after} ~~ 0`);
  });

  it.each([
    ['M = a -> b # mine\ncheck M ~~ 0', set('loser', 'a', true), 'M = a -> b | ?a # mine\ncheck M ~~ 0'],
    ['M = a -> b\ncheck M ~~ 0', set('local', 'b', true), 'M = new b. a -> b\ncheck M ~~ 0'],
    ['M = *a # both\r\ncheck M ~~ M', set('loser', 'a', false), "M = *a # both\r\nM' = +a\r\ncheck M' ~~ M"],
    ['E = +a | ?b\ncheck E | a -> b ~~ E', set('loser', 'b', false), 'E = +a | ?b\ncheck +a | a -> b ~~ E'],
    [
      'check a -> r ~~ a -> r up to loss in r, a',
      set('loser', 'r', false),
      'check a -> r ~~ a -> r | ?r up to loss in a',
    ],
    ['check a -> r ~~ a -> r up to loss in r', rename('r', 'q'), 'check a -> q | ?q ~~ a -> r | ?r'],
    ['check a -> r ~~ 0 up to loss in r', set('loser', 'r', true), 'check a -> r ~~ 0 up to loss in r'],
  ])('%j, by %j', (before, edit, after) => {
    expect(editSource(before, 0, 'left', edit)).toBe(after);
  });

  it('edits the end of a very long chain of definitions', () => {
    const chain = Array.from({ length: 5000 }, (_, i) => `P${i} = P${i + 1}\n`).join('') + 'P5000 = *a\n';
    expect(editSource(`${chain}check P0 ~~ 0`, 0, 'left', set('loser', 'a', false))).toBe(`${chain}check +a ~~ 0`);
  });
});

it.each([
  [rename('a', 'b'), 'This net already has a channel `b`.'],
  [rename('a', 'l_{01}'), 'This net already has a channel `l01`.'],
  [rename('a', 'Big'), 'The name of a channel starts with a small letter.'],
  [rename('a', 'a | b'), 'A name is made of letters, digits and underscores, and may end in primes.'],
  [rename('a', 'check'), '`check` is a keyword, so it cannot name a channel.'],
  [rename('a', ''), 'A channel needs a name.'],
  [drop('z'), 'This net has no channel `z`.'],
  [remove('b -> a'), 'This net has no distributor `b -> a`.'],
  [removeTarget('a -> b', 'a'), '`a` is not a target of `a -> b`.'],
])('refuses %j', (edit, message) => {
  expect(() => editSource('check a -> b | ?l01 ~~ 0', 0, 'left', edit)).toThrow(new EditError(message));
});

it('refuses to edit bad text, or to pass a limit', () => {
  expect(() => editSource('\ncheck a ~~ 0', 0, 'left', drop('a'))).toThrow('Mend the error on line 2');
  expect(() => editSource('check ?a ~~ 0', 1, 'left', drop('a'))).toThrow('no claim number 2');
  const full = 'check a {p}-> a | a {q}-> a | a {r}-> a | a {s}-> a ~~ 0';
  expect(() => editSource(full, 0, 'left', add('a {t}-> a'))).toThrow('limit of 4');
});

it('changes one net and keeps all else, comments included, for any text and edits', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('left', 'right'), arbitraryChoice), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.property(arbitrarySource, steps, (source, choices) => {
      let text = source;
      for (const [side, choice] of choices) {
        const [claim, other] = readClaims(text).claims;
        const nets = netsOf(claim);
        const edit = chooseEdit(nets[side], choice);
        if (editFault(nets[side], edit)) continue;
        const edited = editSource(text, 0, side, edit);
        const [claimAfter, otherAfter] = readClaims(edited).claims;
        expect(sortedNet(netsOf(claimAfter)[side])).toEqual(sortedNet(editNet(nets[side], edit)));
        expect(sortedNet(netsOf(claimAfter)[otherSide(side)])).toEqual(sortedNet(nets[otherSide(side)]));
        expect(sortedClaim(otherAfter)).toEqual(sortedClaim(other));
        expect(edited.split('# note').length, edited).toBeGreaterThanOrEqual(text.split('# note').length);
        text = edited;
      }
    }),
    { seed: 4, numRuns: 400 },
  );
});

describe('editClaim', () => {
  it.each([
    ['check 0 ~~ 0', 0, { relation: 'strong' }, 'check 0 ~ 0'],
    ['M = 0\ncheck M ~~ 0', 0, { semantics: 'async' }, 'M = 0\nsemantics async\ncheck M ~~ 0'],
    ['M = 0\nsemantics async\ncheck M ~~ 0', 0, { semantics: 'sync' }, 'M = 0\ncheck M ~~ 0'],
    ['semantics async # why\ncheck 0 ~~ 0', 0, { semantics: 'sync' }, 'semantics sync # why\ncheck 0 ~~ 0'],
    [
      'check 0 ~ 0\ncheck 0 ~ 0',
      0,
      { semantics: 'async' },
      'semantics async\ncheck 0 ~ 0\nsemantics sync\ncheck 0 ~ 0',
    ],
    [
      'semantics async\ncheck 0 ~ 0\ncheck 0 ~ 0',
      1,
      { semantics: 'sync' },
      'semantics async\ncheck 0 ~ 0\nsemantics sync\ncheck 0 ~ 0',
    ],
    ['check ?a ~~ 0 # end', 0, { lossy: ['a'] }, 'check ?a ~~ 0 up to loss in a # end'],
    ['check 0 ~~ 0 up to loss in r₀, r₁', 0, { lossy: ['r1', 'r2'] }, 'check 0 ~~ 0 up to loss in r₁, r2'],
    ['check 0 ~~ 0 up to loss in a, b,', 0, { lossy: [] }, 'check 0 ~~ 0'],
  ])('%j, claim %i, to %j', (before, index, settings, after) => {
    expect(editClaim(before, index, settings)).toBe(after);
  });
});
