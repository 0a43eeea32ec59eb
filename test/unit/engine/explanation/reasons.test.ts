import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getStatement } from '../../../../src/loaders/claims/claims.ts';
import { check } from '../../../../src/engine/check.ts';
import { consolidated } from '../../../../src/engine/explanation/equivalence.ts';
import { experimentFor } from '../../../../src/engine/explanation/experiment.ts';
import { experimentText } from '../../../../src/engine/explanation/experiment-text.ts';
import { imitationsIn } from '../../../../src/engine/explanation/imitation.ts';
import { likenessOf } from '../../../../src/engine/explanation/likeness.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { findingsOf } from '../../../../src/engine/findings.ts';
import { holds } from '../../../../src/engine/game/formulas.ts';
import { verify } from '../../../../src/engine/kernel/kernel.ts';
import { otherSide, playableNets } from '../../../../src/engine/net/claim.ts';
import { globalsOf, makeNet, localsOf } from '../../../../src/engine/net/net.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { arbitraryClaim, arbitraryMemoryClaim } from '../../arbitraries.ts';

const names = { left: 'P', right: 'Q' };
const theorem = getStatement('broadcast-via-multicast').source.replace(/^check.*/ms, '');
const losers = '?r0 | ?r1 | ?r2 | ?r3';

function reasonFor(source) {
  const [claim] = readClaims(source).claims;
  const { verdict, certificate } = check(claim);
  const text =
    verdict === 'different'
      ? experimentText(experimentFor(claim, certificate), names)
      : likenessOf(claim, consolidated(findingsOf(claim, certificate)[0]), names).text;
  return plainText(text).replaceAll('\u00a0', ' ');
}

/** What the experiment does, once its words are seen to be short and to name its channels. */
function experimentOf(source) {
  const [claim] = readClaims(source).claims;
  const experiment = experimentFor(claim, check(claim).certificate);
  const { from, side, feat } = experiment;
  const text = plainText(experimentText(experiment, names));
  for (const name of [from, feat.to ?? from, names[side]]) expect(text).toContain(name);
  expect(text.match(/\.( |$)/g).length).toBeLessThanOrEqual(3);
  return { side, ...feat };
}

const footprint = { kind: 'footprint', side: 'right' };

test.each([
  ['M ~~ D', footprint],
  [`M ~~ D | ${losers}`, footprint],
  [`M | ${losers} ~~ D`, { kind: 'wait', side: 'right', vanishes: true }],
  ['a -> b ~~ ?a', { kind: 'reach', side: 'left', to: 'b', refused: false }],
  ['a -> a ~~ 0', { kind: 'reach', side: 'left', to: 'a', refused: true }],
  ['a -> b ~~ a -> b | ?a', { kind: 'lose', side: 'right' }],
  ['a => [b, b] ~~ a -> b', { kind: 'copy', side: 'left', to: 'b', also: 'b' }],
  ['a => [b, c] ~~ a -> b | a -> c', { kind: 'copy', side: 'left' }],
  ['new m. (a -> m | m -> b | m -> c) ~~ a -> b | a -> c', { kind: 'choice', side: 'left' }],
])('%s is told apart by a simple experiment', (claim, feat) =>
  expect(experimentOf(`${theorem}\ncheck ${claim}`)).toMatchObject(feat),
);

test.each([
  ['M ~~ D up to loss in r0, r1, r2, r3', /l01.*l02.*l13.*l23.*l30.* m /],
  ['a -> b | b -> c | a -> c ~~ a -> b | b -> c', /a → c.*a → b.*b → c/],
  ['a -> b | ?c ~ ?c | a -> b', /same net/],
])('the reason for %s names what matters', (claim, reason) =>
  expect(reasonFor(`${theorem}\ncheck ${claim}`)).toMatch(reason),
);

const growing = 'a => [y, y] | y -> b | b => [c, b] | x => [c, c]';

test.each([
  [getStatement('resending-is-visible').source, { kind: 'resend', side: 'right' }],
  [getStatement('remembering-broadcast').source.replace(/up to loss.*/, ''), footprint],
  ['check a -> b ~~ a {once m}-> b', { kind: 'twice', side: 'left', to: 'b' }],
])('a difference between nets with a memory is an experiment too (case %#)', (source, feat) => {
  for (const semantics of ['sync', 'async'])
    expect(experimentOf(`semantics ${semantics}\n${source}`)).toMatchObject(feat);
});

test('only the second send is said to fail, where other sends can still reach every channel', () => {
  const rest = 'a -> c | a -> d | a {once m}=> [c, d]';
  const shared = 'a {once m}-> b | d -> c';
  for (const claim of [
    `a {once k}-> b | ${rest} ~~ a {once m}-> b | ${rest}`,
    `a {once k}-> c | ${shared} ~~ a {once m}-> c | ${shared}`,
  ])
    expect(reasonFor(`check ${claim}`)).toMatch(/In Q, .*a second send/);
});

test('a second send is not blamed for what the first already shows', () => {
  const source = `semantics async\ncheck new x, y. (${growing}) ~~ new x, y. (${growing} | a {once m}-> x)`;
  expect(experimentOf(source).kind).toBe('footprint');
});

test('numbers are said not to matter only where packets can be both lost and copied', () => {
  expect(reasonFor('check new m. (?m | a -> m | m -> b) ~~ new n. (?n | a -> n | n -> b)')).not.toContain('how many');
});

const truth = { op: 'true' };
const not = (of) => ({ op: 'not', of });
const and = (...of) => ({ op: 'and', of });
const can = (action, after = truth) => ({ op: 'can', action, after });
const nothingAt = (channels) => and(...channels.map((name) => not(can(`${name}!`))));

/** What the words for each feat say of the one net, and deny of the other, once the packet has been sent. */
const meanings = {
  reach: ({ to }) => can(`${to}!`),
  lose: (_, everywhere) => nothingAt(everywhere),
  copy: ({ to, also }) => can(`${to}!`, can(`${also}!`)),
  footprint: ({ to, clean }) => can(`${to}!`, nothingAt(clean)),
  wait: ({ to }) => not(can('tau', nothingAt([to]))),
  choice: ({ to, or }) => and(can(`${to}!`), can(`${or}!`)),
  flood: ({ to }) => ({ op: 'unbounded', channel: to }),
  twice: ({ to }, _, from) => can(`${from}?`, can(`${to}!`, can(`${to}!`))),
  resend: ({ to, clean }, _, from) =>
    can(`${to}!`, and(nothingAt(clean), can(`${from}?`, and(...clean.map((name) => can(`${name}!`)))))),
};

/** Two nets that differ in one distributor: most random pairs differ at once, and in the dullest way. */
const nearClaim = fc.tuple(arbitraryClaim({ maxDistributors: 7 }), fc.nat()).map(([claim, at]) => {
  const { distributors } = claim.left;
  const fewer = distributors.toSpliced(at % (distributors.length || 1), 1);
  return { ...claim, relation: 'weak', right: makeNet(fewer, localsOf(claim.left), globalsOf(claim.left)) };
});

test('on random claims, every experiment shows what its words say, and every imitation an equivalence', async () => {
  const seen = new Set();
  await fc.assert(
    fc.property(fc.oneof({ arbitrary: nearClaim, weight: 4 }, arbitraryMemoryClaim), (claim) => {
      const { verdict, certificate } = check(claim, { budget: 200_000 });
      if (imitationsIn(claim)?.length) {
        seen.add('imitation');
        expect(verdict, printClaim(claim)).not.toBe('different');
      }
      const experiment = verdict === 'different' && experimentFor(claim, certificate);
      if (!experiment) return;
      const { from, feat, side } = experiment;
      seen.add(feat.kind);
      expect(verify(experiment.certificate).verdict).toBe('different');
      const everywhere = Object.values(playableNets(claim)).flatMap(globalsOf);
      const after = (which, formula) =>
        holds(claim, certificate.assignment, which, new Map(), can(`${from}?`, formula));
      const said = meanings[feat.kind](feat, everywhere, from);
      expect([after(side, said), after(otherSide(side), said)], printClaim(claim)).toEqual([true, false]);
      expect(after(otherSide(side), truth)).toBe(!feat.refused);
      if (feat.vanishes) expect(after(otherSide(side), not(can('tau', nothingAt(everywhere))))).toBe(false);
    }),
    { seed: 11, numRuns: 750 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['reach', 'lose', 'copy', 'footprint', 'wait', 'imitation']));
});
