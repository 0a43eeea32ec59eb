import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNet } from '../../../../src/engine/net/read.ts';
import { definitionOf, ownRewrite, rules } from '../../../../src/engine/rewriting/lemma.ts';
import { matchesOf, nearestMiss } from '../../../../src/engine/rewriting/matches.ts';
import { applies, changes } from '../../../../src/engine/rewriting/rewrite.ts';
import { names, plantedNet } from './planted.ts';

const triples = names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])));
const subsets = names.reduce((sets, name) => sets.flatMap((set) => [set, [...set, name]]), [[]]);
const multisets = [...new Set(triples.flatMap((t) => [1, 2, 3].map((n) => t.slice(0, n).sort().join())))].map((bs) =>
  bs.split(','),
);

function everyBinding({ lemma, direction }) {
  const lists = direction === 'forward' ? multisets : subsets;
  const own = ownRewrite({ lemma, direction }, 1).channels;
  const fresh = direction === 'backward' && definitionOf(lemma).bound?.(own);
  const valuesOf = (variable) => (variable === 'bs' ? lists : variable === fresh ? ['d1'] : names);
  return Object.keys(own).reduce(
    (bindings, variable) =>
      bindings.flatMap((rest) => valuesOf(variable).map((value) => ({ ...rest, [variable]: value }))),
    [{}],
  );
}

const keys = (rewrites) =>
  rewrites.map(({ channels }) => JSON.stringify({ ...channels, bs: channels.bs?.toSorted() })).sort();

test.each(rules)('the list for $lemma, $direction, is what trying every binding finds', async (rule) => {
  const rewrites = everyBinding(rule).map((channels) => ({ ...rule, channels }));
  let found = 0;
  await fc.assert(
    fc.property(plantedNet(rule), ({ net }) => {
      const { matches, complete } = matchesOf(net, rule);
      expect(complete).toBe(true);
      expect(keys(matches)).toEqual(keys(rewrites.filter((r) => applies(net, r) && changes(net, r))));
      found += matches.length;
    }),
    { seed: 4, numRuns: 100 },
  );
  expect(found).toBeGreaterThan(5);
});

test('of exponentially many matches, the narrowest are listed, and the list says that it is cut', () => {
  const targets = Array.from({ length: 60 }, (_, i) => `b${i}`).join(', ');
  const net = readNet(`+a | for b in [${targets}]. (?b | a -> b) | +x | ?y | ?z | x -> y | x -> z`);
  const { matches, complete } = matchesOf(net, { lemma: 'distributor-split', direction: 'backward' }, 1771);
  expect(complete).toBe(false);
  expect(matches.every(({ channels }) => channels.bs.length === 2)).toBe(true);
  expect(matches.at(-1).channels).toEqual({ a: 'x', bs: ['y', 'z'] });
});

test('the nearest miss is the place that lacks least', () => {
  const rule = { lemma: 'distributor-split', direction: 'forward' };
  const miss = nearestMiss(readNet('a => [b, c] | ?e | ?f | d => [e, f]'), rule);
  expect(miss.rewrite.channels).toEqual({ a: 'd', bs: ['e', 'f'] });
  expect(miss.obstacles).toMatchObject([{ kind: 'missing', distributor: { source: 'd', targets: ['d', 'd'] } }]);
  expect(nearestMiss(readNet('a -> b'), rule)).toBeUndefined();
});
