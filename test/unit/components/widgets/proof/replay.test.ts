import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getChanges } from '../../../../../src/page-components/proof/changes.ts';
import { changedNodes, endingOf, headlineOf, replayOn } from '../../../../../src/components/widgets/proof/replay.ts';
import { getStatement } from '../../../../../src/loaders/claims/claims.ts';
import { withReplacements } from '../../../../../src/loaders/claims/source.ts';
import { rewrites } from '../../../../../src/content/data/paper-proof.ts';
import { check } from '../../../../../src/engine/check.ts';
import { plainText } from '../../../../../src/engine/explanation/phrase.ts';
import { localsOf, makeNet } from '../../../../../src/engine/net/net.ts';
import { printClaim } from '../../../../../src/engine/net/print.ts';
import { readClaims } from '../../../../../src/engine/net/read.ts';

const theorem = getStatement('broadcast-via-multicast');
const outcomeOf = (claim) => replayOn(claim, rewrites);
const edited = (replacements) => outcomeOf(readClaims(withReplacements(theorem.source, replacements)).claims[0]);

test.each([
  [{}, 'goes through', 'the result is the goal'],
  [{ 'M ~~ D': 'D ~~ M' }, 'goes through', 'the result is the goal'],
  [{ 'check M': 'semantics async\ncheck M' }, 'goes through', 'the result is the goal'],
  [{ '*l01': '?l01' }, 'breaks at rewrite 1', 'Channel l01 has no duplicator.'],
  [{ 'in r0, r1, r2, r3': 'in r0, r1, r2' }, 'breaks at rewrite 3', 'Channel r3 has no loser.'],
  [{ l02: 'x' }, 'breaks at rewrite 2', 'There is no channel l02.'],
  [{ 'l01 => [': 'l01 {p}=> [' }, 'breaks at rewrite 1', 'only l01 {p}⇒ [r1, l13].'],
  [{ 's2 -> l23': 's2 -> l13' }, 'breaks at rewrite 14', 'There is no bridge s2 → l23.'],
  [{ 's1 -> l13': 's1 -> l13 | l02 -> r0' }, 'breaks at rewrite 20', 'also used by l02 → r0.'],
  [{ 's1 -> l13': 's1 -> l13 | s1 -> r1' }, 'ends at another net', 'The goal does not have s1 → r1.'],
  [{ ' | s3 -> l30': '' }, 'ends at another net', 'This net lacks s3 → l30.'],
  [{ ', l30.': '.' }, 'ends at another net', 'Other channels are local there.'],
])('with %j the proof %s', (replacements, headline, reason) => {
  const outcome = edited(replacements);
  expect(headlineOf(outcome)).toBe(headline);
  expect(plainText(endingOf(outcome)).replaceAll('\u00a0', ' ')).toContain(reason);
});

test('weak lemmas are not offered as a proof of a strong claim', () => {
  expect(edited({ '~~': '~' })).toEqual({ kind: 'strong' });
});

test('a net that is too large to draw is not replayed', () => {
  const names = Array.from({ length: 300 }, (_, i) => `x${i}`).join(', ');
  expect(edited({ 'check M': `check M | (for x in [${names}]. ?x)` })).toEqual({ kind: 'large' });
});

test('the offered changes show every pairing of proof and theorem that there can be', () => {
  const pairings = new Set(getChanges().map(({ outcome, verdict }) => `${outcome.kind}, ${verdict}`));
  expect(pairings).toEqual(new Set(['stuck, different', 'stuck, equivalent', 'proved, equivalent']));
});

test.each([
  [{}, []],
  [{ '*l01': '?l01' }, ['l01']],
  [{ 'l13, l23, l30.': 'l13, l30.' }, ['l23']],
  [{ 's2 -> l23': 's2 -> l13' }, ['s2 => [l13]']],
])('the change %j marks %j', (replacements, marked) => {
  expect(changedNodes(edited({}).nets[0], edited(replacements).nets[0])).toEqual(marked);
});

const { left, right } = theorem.claim;
const name = fc.constantFrom(...left.channels.map((channel) => channel.name), 'l30', 'l30', 'l30', 'x');
const link = fc.constantFrom(...localsOf(left));
const distributor = fc.oneof(
  fc.record({ source: name, targets: fc.array(name, { maxLength: 2 }) }),
  fc.record({ source: link, targets: fc.tuple(link) }),
);
const changedM = fc
  .tuple(fc.array(distributor, { maxLength: 2 }), fc.nat(4 * left.distributors.length), fc.nat(30))
  .map(([added, removed, exposed]) =>
    makeNet([...left.distributors.toSpliced(removed, 1), ...added], localsOf(left).toSpliced(exposed, 1)),
  );

test('on any changed M, a proof is never contradicted by the checker', async () => {
  const seen = { proved: 0, stuck: 0, astray: 0 };
  await fc.assert(
    fc.property(changedM, (net) => {
      const claim = { ...theorem.claim, left: net, right };
      const outcome = outcomeOf(claim);
      seen[outcome.kind]++;
      if (outcome.kind === 'proved') expect(check(claim).verdict, printClaim(claim)).not.toBe('different');
    }),
    { seed: 54, numRuns: 80 },
  );
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(2);
}, 60_000);
