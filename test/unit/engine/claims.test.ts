import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/engine/check.ts';
import { isDuplicator } from '../../../src/engine/net/net.ts';
import { verify } from '../../../src/engine/kernel/kernel.ts';
import { readClaims } from '../../../src/engine/net/read.ts';
import { broadcastClaim } from '../../../src/engine/topology/broadcast.ts';
import { randomGraph, ring } from '../../../src/engine/topology/families.ts';
import { readCorpus } from '../../corpus/read.ts';

const verdictOf = (source) => check(readClaims(source).claims[0]).verdict;

test('each labelled claim of the corpus gets its label, and as many are decided as the README says', () => {
  const corpus = ['named', 'edits', 'random', 'topologies'].flatMap((name) => readCorpus(name));
  const verdicts = corpus.map(({ id, claim, expected }) => {
    const { verdict } = check(claim);
    if (expected) expect(verdict, id).toBe(expected);
    return verdict;
  });
  expect(corpus.filter(({ expected }) => expected).length).toBeGreaterThan(0.9 * corpus.length);
  const decided = verdicts.filter((verdict) => verdict !== 'unknown');
  const [, ...stated] = readFileSync('README.md', 'utf8').match(/decides\s+([\d,]+)\s+of\s+the\s+([\d,]+)/);
  expect(stated).toEqual([decided, corpus].map(({ length }) => length.toLocaleString('en')));
});

test('a certificate is accepted although its claim, written out, is past the limit on text', () => {
  const targets = Array.from({ length: 30 }, (_, i) => `b${i}`).join(', ');
  const source = `check for b in [${targets}]. ${'a'.repeat(200_000)} -> b ~~ 0`;
  const { certificate } = check(readClaims(source).claims[0]);
  expect(readClaims(certificate.claim).claims).toEqual([]);
  expect(verify(JSON.stringify(certificate)).verdict).toBe('different');
});

test('a small budget builds nothing for a large claim, however many kinds of packet it has', () => {
  const net = Array.from({ length: 2000 }, (_, i) => `a${i} {p${i % 4}}-> b`).join(' | ');
  for (const other of ['0', 'a {once m}-> b'])
    expect(check(readClaims(`check ${net} ~~ ${other}`).claims[0], { budget: 1000 }).verdict).toBe('unknown');
});

describe('large claims', () => {
  const list = (n, item, separator = ', ') => Array.from({ length: n }, (_, i) => item(i)).join(separator);
  const chain = (n) =>
    `new ${list(n + 1, (i) => `x${i}`)}. (a -> x0 | ${list(n, (i) => `x${i} -> x${i + 1}`, ' | ')} | x${n} -> b)`;
  const copies = (n) => `a => [${list(n, () => 'b')}]`;
  const targets = list(50, (i) => `b${i}`);
  const losers = `for b in [${targets}]. ?b`;

  test.each([
    ['a long chain of hidden relays', `${chain(2000)} ~~ a -> b`, 'equivalent'],
    ['long chains, step for step', `${chain(2000)} ~ ${chain(2000)}`, 'equivalent'],
    ['chains that differ by one step', `${chain(50)} ~ ${chain(51)}`, 'different'],
    ['one copy more than many', `${copies(100)} ~~ ${copies(101)}`, 'different'],
    [
      'a wide split',
      `+a | ${losers} | a => [${targets}] ~~ +a | ${losers} | for b in [${targets}]. a -> b`,
      'equivalent',
    ],
    [
      'a lossy relay',
      `${losers} | a => [${targets}] ~~ ${losers} | new m. (a -> m | ?m | m => [${targets}])`,
      'equivalent',
    ],
  ])('%s', (_, claim, verdict) => expect(verdictOf(`check ${claim}`)).toBe(verdict));

  test('a ring needs no duplicators on its links', () => {
    const claim = broadcastClaim(ring(30));
    const distributors = claim.left.distributors.filter((one) => !isDuplicator(one));
    expect(check({ ...claim, left: { ...claim.left, distributors } }).verdict).toBe('equivalent');
  });

  test('a network differs from direct broadcast without loss, and from itself not at all', () => {
    const claim = {
      ...broadcastClaim(randomGraph({ nodes: 100, links: 300, seed: 1, stronglyConnected: true })),
      lossy: [],
    };
    expect(check(claim).verdict).toBe('different');
    expect(check({ ...claim, right: claim.left }).verdict).toBe('equivalent');
  });
});
