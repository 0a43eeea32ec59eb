import { describe, expect, test } from 'vitest';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { reasonFor } from '../../../../src/engine/rewriting/reasons.ts';
import { renamingTo } from '../../../../src/engine/rewriting/renaming.ts';
import { applyRewrite, obstaclesTo } from '../../../../src/engine/rewriting/rewrite.ts';
import { sortedNet } from '../../arbitraries.ts';

const forward = (lemma, channels) => ({ lemma, direction: 'forward', channels });
const backward = (rewrite) => ({ ...rewrite, direction: 'backward' });
const split = (a, ...bs) => forward('distributor-split', { a, bs });
const shortcut = (a, b, c) => forward('bridge-shortcut-redundancy', { a, b, c });
const fusion = (a, bs, c) => forward('distributor-target-fusion', { a, bs, c });
const sourceSwitch = (a1, a2, b) => forward('bridge-source-switch', { a1, a2, b });
const detour = (a, b) => forward('duploss-detour-collapse', { a, b });

const expectRewrite = (from, rewrite, to) =>
  expect(sortedNet(applyRewrite(readNet(from), rewrite))).toEqual(sortedNet(readNet(to)));

describe('each lemma turns one side of Figure 4 into the other, and leaves the rest alone', () => {
  test.each([
    [split('a', 'b', 'c'), '+a | ?b | ?c | a => [c, b]', '+a | ?b | ?c | a -> b | a -> c'],
    [split('a', 'b', 'b'), '+a | ?b | a => [b, b]', '+a | ?b | a -> b'],
    [shortcut('a', 'b', 'c'), 'a -> b | b -> c | a -> c', 'a -> b | b -> c'],
    [shortcut('a', 'b', 'a'), 'a <-> b | a -> a', 'a <-> b'],
    [fusion('a', ['b', 'd'], 'c'), '*c | b <-> c | d <-> c | a => [b, d]', '*c | b <-> c | d <-> c | a -> c'],
    [sourceSwitch('a', 'c', 'b'), 'a <-> c | a -> b', 'a <-> c | c -> b'],
    [detour('a', 'b'), 'new b. (*b | a <-> b)', '*a'],
  ])('%j', (rewrite, left, right) => {
    const inContext = (process) => `new z. (a => [z, e] | z {p}-> a) | ${process}`;
    expectRewrite(inContext(left), rewrite, inContext(right));
    expectRewrite(inContext(right), backward(rewrite), inContext(left));
  });
});

describe('idempotency', () => {
  test('a bridge that is already there is not added again', () =>
    expectRewrite('a <-> c | a -> b | c -> b', sourceSwitch('a', 'c', 'b'), 'a <-> c | c -> b'));

  test.each([
    ['a -> a | a -> c', shortcut('a', 'a', 'c'), 'a -> a | a -> c'],
    ['*a', split('a', 'a', 'a'), '*a | a -> a'],
    ['*c | b <-> c', fusion('c', ['b'], 'c'), '*c | b <-> c | c -> c'],
    ['a <-> b', sourceSwitch('a', 'b', 'b'), 'a <-> b | b -> b'],
  ])('context stays in %s, though it is also the part replaced', expectRewrite);
});

describe('a rewrite that does not apply says why', () => {
  test.each([
    ['?b | ?c | a => [b, c]', split('a', 'b', 'c'), 'Channel a has no duplicator.'],
    ['+a | a => [b, c]', split('a', 'b', 'c'), 'Channel b has no loser. Channel c has no loser.'],
    ['+a | ?b | ?c | a => [b, c, c]', split('a', 'b', 'c'), 'There is no distributor a ⇒ [b, c], only a ⇒ [b, c, c].'],
    ['*a', split('a'), 'The lemma needs at least one target.'],
    ['?a | *c', fusion('a', [], 'c'), 'The lemma needs at least one target.'],
    ['*c | a -> b | b -> c', fusion('a', ['b'], 'c'), 'There is no bridge c → b.'],
    ['a {p}-> b | b -> c | a -> c', shortcut('a', 'b', 'c'), 'There is no bridge a → b, only a {p}→ b.'],
    ['a -> b', shortcut('a', 'b', 'constructor'), 'There is no channel constructor.'],
    ['*b | a <-> b', detour('a', 'b'), 'Channel b is global, and a detour must be local.'],
    [
      'new b. (*b | a <-> b | c => [b, d])',
      detour('a', 'b'),
      'Channel b is more than a detour: it is also used by c ⇒ [b, d].',
    ],
    [
      'new b. (*b | a <-> b | b {p}-> a)',
      detour('a', 'b'),
      'Channel b is more than a detour: it is also used by b {p}→ a.',
    ],
    ['new b. (*b | b -> b)', detour('b', 'b'), 'Channel b cannot be its own detour.'],
    ['*a | b -> c', backward(detour('a', 'b')), 'Channel b is already in use, and a detour must be a new channel.'],
  ])('%s', (source, rewrite, reasons) => {
    const net = readNet(source);
    const sentences = obstaclesTo(net, rewrite).map((obstacle) => plainText(reasonFor(obstacle)));
    expect(sentences.join(' ').replaceAll('\u00a0', ' ')).toBe(reasons);
    expect(() => applyRewrite(net, rewrite)).toThrow(/does not apply/);
  });
});

describe('nets are compared up to the names of local channels', () => {
  test('two locals can trade names', () => {
    const renaming = renamingTo(readNet('new x, y. (a -> x | x -> y)'), readNet('new x, y. (a -> y | y -> x)'));
    expect(Object.fromEntries(renaming)).toEqual({ x: 'y', y: 'x' });
  });

  test.each([
    ['a -> b', 'a -> c'],
    ['a -> b', 'new b. a -> b'],
    ['new x. (a -> x | ?b)', 'new b. (a -> b | ?b)'],
    ['new x. a => [x, x]', 'new x. a -> x'],
    ['new x. a {p}-> x', 'new x. a -> x'],
    ['new x, y. (a -> x | x -> y)', 'new x, y. (a -> x | y -> x)'],
  ])('%s is not %s', (one, other) => {
    expect(renamingTo(readNet(one), readNet(other))).toBeUndefined();
    expect(renamingTo(readNet(other), readNet(one))).toBeUndefined();
  });
});
