import { describe, expect, test } from 'vitest';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';
import { withDefinitions, withReplacements } from '../../../../src/loaders/claims/source.ts';
import { check } from '../../../../src/engine/check.ts';
import { sides } from '../../../../src/engine/net/claim.ts';
import { distributorKey, isDuplicator, isLoser } from '../../../../src/engine/net/net.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';

const statements = getStatements();
const verdictOf = (source) => check(readClaims(source).claims[0]).verdict;

const nodesOf = ({ channels, distributors }) => [
  ...channels.map(({ name }) => name),
  ...distributors.filter((d) => !isLoser(d) && !isDuplicator(d)).map(distributorKey),
];

describe.each(statements)('$id', ({ source, expect: verdict, variants, uses, kind, claim, layouts }) => {
  test('has its verdict under both semantics, and so has each variant', () => {
    expect(verdictOf(source)).toBe(verdict);
    expect(verdictOf(`semantics async\n${source}`)).toBe(verdict);
    expect(variants.map((variant) => verdictOf(variant.source))).toEqual(variants.map((variant) => variant.expect));
  });

  test('reads without a warning, and uses only statements that exist', () => {
    expect(readClaims(source).diagnostics).toEqual([]);
    expect(statements.map(({ id }) => id)).toEqual(expect.arrayContaining(uses));
  });

  if (kind !== 'extension')
    test('has a place for every node', () => {
      for (const side of sides) {
        const { channels, distributors } = layouts[side];
        expect(nodesOf(claim[side]).filter((node) => !channels.has(node) && !distributors.has(node))).toEqual([]);
      }
    });
});

test('the five steps lead from one side of the theorem to the other', () => {
  const theorem = getStatement('broadcast-via-multicast').claim;
  const steps = statements.filter(({ kind }) => kind === 'step').map(({ claim }) => claim);
  expect(steps).toHaveLength(5);
  expect([theorem.left, ...steps.map(({ right }) => right)]).toEqual([...steps.map(({ left }) => left), theorem.right]);
  for (const { lossy } of steps) expect(lossy).toEqual(theorem.lossy);
});

test.each(['distributor-split', 'distributor-target-fusion'])('%s needs a target, and holds with one or more', (id) => {
  const verdicts = [0, 1, 2, 3, 12].map((n) => check(getStatement(id, n).claim).verdict);
  expect(verdicts).toEqual(['different', 'equivalent', 'equivalent', 'equivalent', 'equivalent']);
});

test('two targets stand where the paper draws the first and the last, and more stay apart', () => {
  const heights = (n) =>
    Array.from({ length: n }, (_, i) => getStatement('distributor-split', n).layouts.left.channels.get(`b${i + 1}`).y);
  expect(heights(2)).toEqual([2, 0]);
  expect(heights(3)).toEqual([2.5, 1, -0.5]);
});

test('a source gains just the definitions that it needs', () => {
  const library = 'A = B | C\nB = a -> b\nC = ?a\nD = +a';
  expect(withDefinitions('C = 0\ncheck A ~~ 0 # not D', library)).toBe(
    'A = B | C\nB = a -> b\n\nC = 0\ncheck A ~~ 0 # not D',
  );
});

test('a variant that would change nothing is refused', () => {
  expect(() => withReplacements('check ?a ~~ 0', { '+a': '0' })).toThrow('"+a" does not occur');
});
