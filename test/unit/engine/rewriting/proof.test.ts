import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { decodeLink, encodeLink } from '../../../../src/engine/formats/link.ts';
import { readNetFile, writeNetFile } from '../../../../src/engine/formats/net-file.ts';
import { netsOf, sides } from '../../../../src/engine/net/claim.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { directions, lemmas, ownRewrite } from '../../../../src/engine/rewriting/lemma.ts';
import { areSame, replayProof, whyUncovered } from '../../../../src/engine/rewriting/proof.ts';
import { frozen } from '../formats/sample.ts';

const claimIn = (source) => readClaims(source).claims[0];
const replayed = ({ source, rewrites }) => replayProof(netsOf(claimIn(source)), rewrites);
const { draft } = readNetFile(frozen('layout-v2.net'));

test('the frozen link and file hold the same proof, which rewrites both sides and reaches its end', () => {
  expect(decodeLink(frozen('link-v2.txt').trim())).toEqual({ draft });
  const { rewrites, lines, fault } = replayed(draft);
  expect([rewrites.map(({ side }) => side), fault]).toEqual([['left', 'right'], undefined]);
  expect(lines.map(areSame)).toEqual([false, false, true]);
});

test('only a draft with rewrites is written in version 2', () => {
  for (const [rewrites, version] of [
    [undefined, 1],
    [[], 1],
    [draft.rewrites, 2],
  ]) {
    const written = { ...draft, rewrites };
    expect(encodeLink(written)).toMatch(new RegExp(`^v${version}\\.`));
    expect(decodeLink(encodeLink(written)).draft).toEqual(written);
    expect(writeNetFile(written).includes('commnet-layout 2')).toBe(version === 2);
    expect(readNetFile(writeNetFile(written)).draft.rewrites ?? []).toEqual(rewrites ?? []);
  }
});

test.each([
  [{ side: 'left' }, /no bridge/],
  [{ channels: { a1: 'a', a2: 'd', b: 'c' } }, /no bridge/],
  [{ channels: { a1: 'a', a2: 'nowhere', b: 'c' } }, /no channel nowhere/],
  [{ channels: { a1: 'a', a2: 'b' } }, /not a use/],
  [{ channels: { a1: 'a', a2: 'b', b: ['c'] } }, /not a use/],
  [{ lemma: 'constructor' }, /not a use/],
  [{ lemma: 'duploss-detour-collapse', direction: 'backward', channels: { a: 'a', b: 'a => [c]' } }, /not a use/],
  [{ direction: 'sideways' }, /not a use/],
])('a proof whose second rewrite is given %j stops there', (tampering, reason) => {
  const [first, second] = draft.rewrites;
  const { rewrites, fault } = replayed({ ...draft, rewrites: [first, { ...second, ...tampering }, second] });
  expect(rewrites).toEqual([first]);
  expect(plainText(fault)).toMatch(reason);
});

test('no JSON makes the replay throw', async () => {
  const stops = (json) => void expect(replayed({ ...draft, rewrites: [json] }).fault).toBeDefined();
  await fc.assert(fc.property(fc.jsonValue(), stops), { seed: 3 });
});

test('whatever rewrites a file names, those that are made keep each side equivalent to what it was', async () => {
  const claim = claimIn(
    'check new x. (*a | *x | ?b | a <-> x | a <-> b | x -> c) ~~ *a | *b | ?c | a <-> b | a => [b, c]',
  );
  const name = fc.constantFrom('a', 'b', 'c', 'x', 'y');
  const rewrite = fc
    .tuple(...[sides, lemmas, directions].map((all) => fc.constantFrom(...all)))
    .chain(([side, lemma, direction]) => {
      const variables = Object.keys(ownRewrite({ lemma, direction }, 1).channels);
      const channels = variables.map((variable) => [
        variable,
        variable === 'bs' ? fc.array(name, { maxLength: 2 }) : name,
      ]);
      return fc.record(Object.fromEntries(channels)).map((channels) => ({ side, lemma, direction, channels }));
    });
  let total = 0;
  await fc.assert(
    fc.property(fc.array(rewrite, { minLength: 100, maxLength: 100 }), (tries) => {
      let nets = netsOf(claim);
      for (const one of tries) {
        const { lines, rewrites } = replayProof(nets, [one]);
        [nets, total] = [lines.at(-1), total + rewrites.length];
      }
      for (const side of sides)
        expect(check({ ...claim, left: claim[side], right: nets[side] }).verdict).toBe('equivalent');
    }),
    { seed: 8, numRuns: 30 },
  );
  expect(total).toBeGreaterThan(50);
});

test('a strong claim and one with a memory are not covered, but one with a predicate is', () => {
  expect(whyUncovered(claimIn('check a -> b ~ a -> b'))).toContain('strong');
  expect(whyUncovered(claimIn('check a {once m}-> b ~~ a -> b'))).toContain('memory');
  expect(whyUncovered(claimIn('check a {p}-> b ~~ a -> b'))).toBeUndefined();
});
