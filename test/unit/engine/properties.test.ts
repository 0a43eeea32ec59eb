import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../src/engine/check.ts';
import { verify } from '../../../src/engine/kernel/kernel.ts';
import { assignmentsOf } from '../../../src/engine/net/claim.ts';
import { bridge, globalsOf, localsOf, makeNet, renameChannels } from '../../../src/engine/net/net.ts';
import { readClaims } from '../../../src/engine/net/read.ts';
import { playExplicitly } from '../../explicit-game.ts';
import { hardClaim } from '../../hard-claim.ts';
import { arbitraryClaim, arbitraryNet, arbitrarySource, awkwardShape } from '../arbitraries.ts';

const claims = async (seed, numRuns) => [
  ...(await fc.sample(arbitraryClaim(), { seed, numRuns })),
  ...(await fc.sample(arbitraryClaim({ globals: ['a', 'b'], locals: ['x', 'y', 'z'], maxDistributors: 8 }), {
    seed,
    numRuns,
  })),
  ...(await fc.sample(arbitraryClaim({ predicates: ['p', 'q'] }), { seed, numRuns })),
];

const verdictOf = (claim) => check(claim, { budget: 1e6 }).verdict;

/** Runs `compare` on each claim. It returns the verdict that it confirmed, and enough of both must be. */
function confirm(sample, least, compare) {
  const confirmed = sample.map(compare);
  for (const [verdict, count] of Object.entries(least))
    expect(confirmed.filter((one) => one === verdict).length, verdict).toBeGreaterThan(count);
}

test('renaming local channels, reordering and swapping sides keep the verdict', async () => {
  function disguised(net) {
    const locals = localsOf(net);
    const renamed = renameChannels(net, (name) => (locals.includes(name) ? `a${9 - locals.indexOf(name)}` : name));
    const distributors = renamed.distributors.map((one) => ({ ...one, targets: one.targets.toReversed() }));
    return { channels: renamed.channels.toReversed(), distributors: distributors.toReversed() };
  }
  confirm(await claims(1, 200), { equivalent: 100, different: 100 }, (claim) => {
    const verdict = verdictOf(claim);
    expect(verdictOf({ ...claim, left: disguised(claim.left) })).toBe(verdict);
    expect(verdictOf({ ...claim, left: disguised(claim.right), right: claim.left })).toBe(verdict);
    return verdict;
  });
});

test('verdicts agree with the explicit game, where its states are finitely many', async () => {
  confirm(await claims(2, 700), { equivalent: 150, different: 150 }, (claim) => {
    const games = assignmentsOf(claim).map((kind) => playExplicitly(claim, kind, { inputs: 2, states: 250 }));
    if (games.includes(undefined)) return 'infinite';
    const verdict = games.every((game) => game.verdict === 'equivalent') ? 'equivalent' : 'different';
    expect(verdictOf(claim), JSON.stringify(claim)).toBe(verdict);
    return verdict;
  });
});

test('sync equivalence implies async equivalence, and strong implies weak', async () => {
  confirm(await claims(3, 300), { sync: 100, strong: 100 }, (claim, i) => {
    const [stricter, looser] =
      i % 2
        ? [
            { semantics: 'sync', relation: 'weak' },
            { semantics: 'async', relation: 'weak' },
          ]
        : [{ relation: 'strong' }, { relation: 'weak' }];
    if (verdictOf({ ...claim, ...stricter }) !== 'equivalent') return 'different';
    expect(verdictOf({ ...claim, ...looser })).toBe('equivalent');
    return i % 2 ? 'sync' : 'strong';
  });
});

test('a hidden relay in front of any distributor, however wide, is found to change nothing', async () => {
  const nets = arbitraryNet({ globals: ['a', 'b', 'c', 'd'], maxDistributors: 8, maxTargets: 6 });
  const property = fc.property(nets, fc.nat(), fc.constantFrom('sync', 'async'), (left, n, semantics) => {
    fc.pre(left.distributors.length > 0);
    const i = n % left.distributors.length;
    const { source, targets } = left.distributors[i];
    const distributors = left.distributors.toSpliced(i, 1, bridge(source, 'm'), { source: 'm', targets });
    const right = makeNet(distributors, [...localsOf(left), 'm'], globalsOf(left));
    expect(verdictOf({ left, right, semantics, relation: 'weak', lossy: [] })).toBe('equivalent');
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});

test('every certificate holds on its own, as text', async () => {
  const texts = await fc.sample(arbitrarySource, { seed: 5, numRuns: 100 });
  const awkward = await fc.sample(arbitraryClaim(awkwardShape), { seed: 5, numRuns: 100 });
  const sample = [...(await claims(5, 100)), ...awkward, ...texts.flatMap((text) => readClaims(text).claims)];
  confirm(sample, { equivalent: 50, different: 50 }, (claim) => {
    const { verdict, certificate, reason } = check(claim);
    // Only a memory beside a growing channel may leave one of these undecided.
    if (verdict === 'unknown') expect(reason).toMatchObject({ kind: 'growth' });
    else expect(verify(JSON.stringify(certificate)).verdict).toBe(verdict);
    return verdict;
  });
});

test('a budget can only turn a verdict into unknown, and the same way each time', async () => {
  confirm(await claims(6, 30), { unknown: 30 }, (claim) => {
    const results = [0, 100, 1000, 10_000].map((budget) => [check(claim, { budget }), check(claim, { budget })]);
    for (const [first, second] of results) {
      expect(second).toEqual(first);
      expect(['unknown', verdictOf(claim)]).toContain(first.verdict);
    }
    return results[1][0].verdict;
  });
});

test('unknown says how far the search got, and reports progress on the way', () => {
  const spent = [];
  const result = check(readClaims(hardClaim).claims[0], { budget: 1e6, onProgress: (now) => spent.push(now) });
  expect(result).toMatchObject({ verdict: 'unknown', operations: 1e6 });
  expect(result.ruledOut.depth).toBeGreaterThan(10);
  expect(spent.length).toBeGreaterThan(10);
  expect(spent).toEqual(spent.toSorted((a, b) => a - b));
  expect(() => check(readClaims(hardClaim).claims[0], { budget: NaN })).toThrow(RangeError);
});
