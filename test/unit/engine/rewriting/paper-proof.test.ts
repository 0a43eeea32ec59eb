import { expect, test } from 'vitest';
import { rewrites, steps } from '../../../../src/content/data/paper-proof.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { lemmas } from '../../../../src/engine/rewriting/lemma.ts';
import { renamingTo } from '../../../../src/engine/rewriting/renaming.ts';
import { changes, replay } from '../../../../src/engine/rewriting/rewrite.ts';
import { sortedNet } from '../../arbitraries.ts';

// Each figure is written out from the paper's drawing, with no help from the rewriter.
const losers = '?r0 | ?r1 | ?r2 | ?r3';
const withLinks = (body) =>
  readNet(`${losers} | new l01, l02, l13, l23, l30. (*l01 | *l02 | *l13 | *l23 | *l30 | ${body})`);
const sends = 's0 => [l01, l02] | s1 -> l13 | s2 -> l23 | s3 -> l30';
const hubSends = 's0 -> l30 | s1 -> l30 | s2 -> l30 | s3 -> l30';
const receives = 'l01 -> r1 | l02 -> r2 | l13 -> r3 | l23 -> r3 | l30 -> r0';
const star = 'l01 <-> l30 | l02 <-> l30 | l13 <-> l30 | l23 <-> l30';

const lossyM = withLinks(`${sends} | l01 => [r1, l13] | l02 => [r2, l23] | l13 => [r3, l30] | l23 => [r3, l30]
  | l30 => [r0, l01, l02]`);
const figures = [
  withLinks(`${sends} | ${receives} | l01 -> l13 | l02 -> l23 | l13 -> l30 | l23 -> l30 | l30 -> l01 | l30 -> l02`),
  withLinks(`${sends} | ${receives} | ${star}`),
  withLinks(`${hubSends} | ${receives} | ${star}`),
  withLinks(`${hubSends} | l30 -> r0 | l30 -> r1 | l30 -> r2 | l30 -> r3 | ${star}`),
];
const lossyD = readNet(
  `${losers} | new m. (*m | s0 -> m | s1 -> m | s2 -> m | s3 -> m | m -> r0 | m -> r1 | m -> r2 | m -> r3)`,
);

const { nets, obstacles } = replay(lossyM, rewrites);

test('every rewrite applies, and changes the net', () => {
  expect(obstacles).toEqual([]);
  expect(rewrites.filter((rewrite, index) => !changes(nets[index], rewrite))).toEqual([]);
});

test('each step uses the lemma that the paper names for it', () => {
  expect(steps.map((step) => step.rewrites.length)).toEqual([5, 6, 3, 4, 4]);
  expect(steps.map((step) => [...new Set(step.rewrites.map(({ rewrite }) => rewrite.lemma))])).toEqual(
    lemmas.slice(0, 5).map((lemma) => [lemma]),
  );
});

test.each([0, 1, 2, 3])('the step with index %i ends at its figure', (index) => {
  const made = steps.slice(0, index + 1).flatMap((step) => step.rewrites).length;
  expect(sortedNet(nets[made])).toEqual(sortedNet(figures[index]));
});

test('the last rewrite leaves lossy D, with l30 as the medium', () => {
  expect(renamingTo(nets.at(-1), lossyD)).toEqual(new Map([['l30', 'm']]));
  expect(renamingTo(nets.at(-2), lossyD)).toBeUndefined();
});

test('a replay stops at the first rewrite that does not apply', () => {
  const distributors = lossyM.distributors.filter(({ source, targets }) => source !== 'r3' || targets.length > 0);
  const broken = replay({ ...lossyM, distributors }, rewrites);
  expect(broken.nets).toHaveLength(3);
  expect(broken.obstacles).toMatchObject([{ kind: 'missing', distributor: { source: 'r3', targets: [] } }]);
});

test('there is a shorter proof, as the chapter says: a source switch does the work of two shortcuts', () => {
  const lemma = 'bridge-source-switch';
  const toHub = (a1, b) => ({ lemma, direction: 'forward', channels: { a1, a2: 'l30', b } });
  const shorter = rewrites.toSpliced(9, 2, toHub('l02', 'l23')).toSpliced(6, 2, toHub('l01', 'l13'));
  const { nets } = replay(lossyM, shorter);
  expect(nets).toHaveLength(21);
  expect(renamingTo(nets.at(-1), lossyD)).toBeDefined();
});
