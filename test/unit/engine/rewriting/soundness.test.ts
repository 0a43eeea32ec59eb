import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';
import { matchesOf } from '../../../../src/engine/rewriting/matches.ts';
import { applies, applyRewrite } from '../../../../src/engine/rewriting/rewrite.ts';
import { rules } from '../../../../src/engine/rewriting/lemma.ts';
import { plantedNet } from './planted.ts';

test.each(rules)(
  'no rewrite of a random net by $lemma, $direction, is judged different',
  async (rule) => {
    const verdicts = [];
    await fc.assert(
      fc.property(
        plantedNet(rule),
        fc.constantFrom('sync', 'async'),
        fc.nat(),
        ({ net, rewrite }, semantics, choice) => {
          const { matches } = matchesOf(net, rule);
          const listed = matches.length > 0 ? [matches[choice % matches.length]] : [];
          for (const chosen of applies(net, rewrite) ? [rewrite, ...listed] : listed) {
            const claim = { left: net, right: applyRewrite(net, chosen), relation: 'weak', semantics, lossy: [] };
            const { verdict } = check(claim);
            expect(verdict, printClaim(claim)).not.toBe('different');
            verdicts.push(verdict);
          }
        },
      ),
      { seed: 22, numRuns: 200 },
    );
    // The test would be empty if nothing matched, or if the engine never decided.
    expect(verdicts.length).toBeGreaterThan(20);
    expect(verdicts.filter((verdict) => verdict === 'equivalent').length).toBeGreaterThan(0.9 * verdicts.length);
  },
  60_000,
);

// A lemma never matches a distributor with a filter, so a memory is only ever part of what stays as it is.
test.each(rules)('a rewrite by $lemma, $direction, leaves memories alone and shows no difference', async (rule) => {
  const remembering = ({ distributors }) => distributors.filter(({ filter }) => filter?.memory);
  let rewrites = 0;
  for (const { net } of await fc.sample(plantedNet(rule, ['m', 'k']), { seed: 23, numRuns: 400 })) {
    for (const match of rewrites < 20 && remembering(net).length > 0 ? matchesOf(net, rule, 1).matches : []) {
      const claim = { left: net, right: applyRewrite(net, match), relation: 'weak', semantics: 'sync', lossy: [] };
      expect(remembering(claim.right)).toEqual(remembering(net));
      expect(check(claim, { budget: 30_000 }).verdict, printClaim(claim)).not.toBe('different');
      rewrites++;
    }
  }
  expect(rewrites).toBeGreaterThan(3);
});
