import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/engine/check.ts';
import { depthOf } from '../../../src/engine/explanation/formula.ts';
import { differenceOf } from '../../../src/engine/findings.ts';
import { verify } from '../../../src/engine/kernel/kernel.ts';
import { assignmentsOf } from '../../../src/engine/net/claim.ts';
import { printClaim } from '../../../src/engine/net/print.ts';
import { readClaims } from '../../../src/engine/net/read.ts';
import { buildSystem } from '../../../src/engine/net/system.ts';
import { broadcastClaim } from '../../../src/engine/topology/broadcast.ts';
import { makeGraph } from '../../../src/engine/topology/graph.ts';
import { readCorpus } from '../../corpus/read.ts';
import { playExplicitly } from '../../explicit-game.ts';
import { tooManyStates, undecidedWithMemory } from '../../hard-claim.ts';
import { arbitraryMemoryClaim } from '../arbitraries.ts';
import { unconnectedPairs } from './topology/graphs.ts';

const claimOf = (source) => readClaims(source).claims[0];
const resultOf = (source, budget = 300_000) => check(claimOf(source), { budget });
const corpus = readCorpus('memory');
const named = (id) => corpus.find((one) => one.id === `memory/${id}`).claim;

test('the corpus is decided, and each certificate verifies from its text', () => {
  for (const { id, claim, expected } of corpus) {
    const { verdict, certificate } = check(claim);
    expect([id, verdict, certificate.version]).toEqual([id, expected, 2]);
    expect(verify(JSON.stringify(certificate)).verdict).toBe(expected);
  }
});

test.each([
  [[0, 1], true],
  [[0, 1, 2], false],
])('both statements hold on every graph with the nodes %j (self-links: %s)', (nodes, loops) => {
  const links = nodes
    .flatMap((from) => nodes.map((to) => ({ from, to })))
    .filter(({ from, to }) => loops || from !== to);
  for (let bits = 0; bits < 2 ** links.length; bits++) {
    const graph = makeGraph(
      links.filter((_, i) => (bits >> i) & 1),
      nodes,
    );
    const verdicts = [false, true].map(
      (resend) => check(broadcastClaim(graph, 'sync', { remember: true, resend })).verdict,
    );
    expect([bits, ...verdicts]).toEqual([
      bits,
      unconnectedPairs(graph).length === 0 ? 'equivalent' : 'different',
      'different',
    ]);
  }
});

test('certificates of version 2 hold', () => {
  const frozen = readFileSync('test/fixtures/certificates-v2.jsonl', 'utf8').trim().split('\n');
  const verdicts = frozen.map((line) => verify(line).verdict);
  expect(verdicts).toEqual(['equivalent', 'equivalent', 'equivalent', 'different', 'different']);
});

test('the order in which a claim is written does not change its certificate', () => {
  const { cases } = resultOf(
    'check new x. (a {once m}-> x | *x | x {once k}-> b) ~~ a {once m}-> b | ?b up to loss in b',
  ).certificate;
  const claim = 'check new x. (x {once k}-> b | +x | a {once m}-> x | ?x) ~~ a {once m}-> b up to loss in b';
  expect(verify({ version: 2, verdict: 'equivalent', claim, cases }).verdict).toBe('equivalent');
});

test.each([
  ['paper', 'equivalent'],
  ['paper/no-loss', 'different'],
  ['paper/resend', 'different'],
  ['paper/node-1-forgets', 'different'],
])('%s is %s under async too, and different under strong bisimilarity', (id, verdict) => {
  expect(check({ ...named(id), semantics: 'async' }).verdict).toBe(verdict);
  for (const semantics of ['sync', 'async'])
    expect(check({ ...named(id), semantics, relation: 'strong' }).verdict).toBe('different');
});

test.each([
  // A memory is spent even where nothing is forwarded.
  ['a {once m}=> [] | b {once m}-> c ~~ ?a | b {once m}-> c', 'different'],
  ['a {once m}-> b | a {once m}-> b ~ a {once m}-> b', 'equivalent'],
  ['a {once m}-> b | a {once k}-> b ~~ a {once m}-> b', 'different'],
  ['new m. (a {once m}-> m | m -> b) ~~ a {once a}-> b', 'equivalent'],
  // A duploser gives a packet away and keeps one.
  [
    'new x. (a {once s}-> x | *x | x {once m}-> b | x {once k}-> c) ~~ a {once s}=> [b, c] up to loss in b, c',
    'equivalent',
  ],
  [
    'new x. (a {once s}-> x | ?x | x {once m}-> b | x {once k}-> c) ~~ a {once s}=> [b, c] up to loss in b, c',
    'different',
  ],
  ['a {once m}-> b | *b ~~ a {once m}=> [b, b] | *b', 'equivalent'],
  ['a {once m}-> b | *b ~ a {once m}=> [b, b] | *b', 'different'],
  ['a {once m}-> b | ?b | b {p}=> [b, b] ~~ a {once m}=> [b, b] | ?b | b {p}=> [b, b]', 'different'],
  // A buffer before a memory needs a packet for each memory, and no more.
  ['new x. (a -> x | x {once m}-> b) ~~ a {once m}-> b', 'equivalent'],
  ['new x. (a -> x | x {once m}-> b) ~ a {once m}-> b', 'different'],
  [
    'new x. (a => [x, x] | x {once m}-> b | x {once k}-> c) ~~ new x. (a -> x | x {once m}-> b | x {once k}-> c)',
    'different',
  ],
  // The lemmas do not hold of a distributor with a memory.
  ['+a | a {once m}=> [b, c] | ?b | ?c ~~ +a | a {once m}-> b | a {once m}-> c | ?b | ?c', 'different'],
  ['a {once m}-> b | b {once m}-> c | a {once m}-> c ~~ a {once m}-> b | b {once m}-> c', 'different'],
  // Predicates and memories together.
  ['new x. (a {p}-> x | x {once m}-> b) ~~ new x. (a {once m}-> x | x {p}-> b)', 'equivalent'],
  ['new x. (a {p}-> x | x {once p}-> b) ~~ a {once p}-> b', 'different'],
  // Both sides grow.
  ['a {once m}-> b | c -> d ~~ a -> b | c -> d', 'different'],
  ['new x. (a {once m}-> x | +x | x -> b) ~~ new x. (a {once m}-> x | *x | x -> b)', 'different'],
])('%s is %s', (source, verdict) => {
  for (const semantics of ['sync', 'async'])
    expect(resultOf(`semantics ${semantics}\ncheck ${source}`).verdict).toBe(verdict);
});

describe('what cannot be decided is unknown, with its reason', () => {
  test('a channel that grows', () => {
    expect(resultOf(undecidedWithMemory)).toMatchObject({
      verdict: 'unknown',
      reason: { kind: 'growth', channel: 'b' },
    });
  });

  test('too many states', () => {
    expect(resultOf(tooManyStates)).toMatchObject({ verdict: 'unknown', reason: { kind: 'states' } });
  });
});

test('a difference that only sync can see', () => {
  const claim = 'check a {once m}-> b | channel c ~~ a {once m}-> b | c -> c';
  expect([resultOf(claim).verdict, resultOf(`semantics async\n${claim}`).verdict]).toEqual(['different', 'equivalent']);
});

test('no claim with a memory has a system of independent tokens', () => {
  expect(() => buildSystem(claimOf('check a -> b ~~ a {once m}-> b'), [])).toThrow(/not independent/);
});

test('verdicts agree with the explicit game', async () => {
  const tally = { equivalent: 0, different: 0, exact: 0 };
  for (const claim of await fc.sample(arbitraryMemoryClaim, { seed: 14, numRuns: 500 })) {
    const { verdict, certificate } = check(claim, { budget: 100_000 });
    const bounds = { states: 300, copies: claim.relation === 'weak' ? 4 : Infinity };
    const play = (assignment, inputs) => playExplicitly(claim, assignment, { ...bounds, inputs })?.verdict;
    const text = printClaim(claim);
    const whole = assignmentsOf(claim).map((assignment) => play(assignment, Infinity));
    if (!whole.includes(undefined)) {
      expect(verdict, text).toBe(whole.includes('different') ? 'different' : 'equivalent');
      tally.exact++;
    }
    if (verdict === 'unknown') continue;
    // Where the states have no end, the first few inputs must still bear the verdict out.
    const found = verdict === 'different' ? differenceOf(certificate) : undefined;
    const partial = found
      ? [play(found.assignment, depthOf(found.formula))]
      : assignmentsOf(claim).map((assignment) => play(assignment, 2));
    for (const one of partial.filter(Boolean)) expect(one, text).toBe(verdict);
    if (partial.some(Boolean)) tally[verdict]++;
  }
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(60);
});

describe('the kernel refuses', () => {
  const once = 'check a {once m}-> b ~~ a {once k}-> b';
  const proof = (source) => resultOf(source).certificate;
  const trace = (...actions) => [
    { op: 'true' },
    ...actions.reverse().map((action, after) => ({ op: 'can', action, after })),
  ];
  const difference = (claim, formula, many, side = 'left') =>
    verify({ version: 2, claim, verdict: 'different', assignment: [], side, formula, many });

  test('steps for a claim with a memory, and classes for one without', () => {
    const plain = proof('check a -> b ~~ a -> b');
    expect(plain.version).toBe(1);
    expect(verify({ ...plain, claim: 'check a -> b ~~ a {once m}-> b' }).rejected).toMatch(/needs version 2/);
    expect(verify({ ...plain, claim: once, version: 2 }).rejected).toMatch(/classes must be a list/);
    expect(verify({ ...proof(once), claim: 'check ?a ~~ ?a' }).rejected).toMatch(/needs version 1/);
  });

  test.each([
    [(classes) => classes.slice(0, -1), /has no class/],
    [(classes) => [...classes, 0], /has classes for/],
    [(classes) => classes.with(2, 2 ** 50), /past the number/],
    [(classes) => classes.map((_, state) => state), /idle nets/],
    [(classes) => classes.map(() => 0), /reach different classes/],
  ])('wrong classes (case %#)', (change, complaint) => {
    const certificate = proof(once);
    const cases = [{ assignment: [], classes: change(certificate.cases[0].classes) }];
    expect(verify({ ...certificate, cases }).rejected).toMatch(complaint);
  });

  test('a missing kind of packet', () => {
    const certificate = proof('check a {once m}-> b | c {p}=> [] ~~ a {once m}-> b | ?c');
    expect(verify({ ...certificate, cases: certificate.cases.slice(1) }).rejected).toMatch(/no case covers/);
  });

  test('a formula that is false only of counts cut off at a cap', () => {
    const claim = 'check a {once m}=> [b, b, b] ~~ a {once m}=> [b, b, b]';
    for (const many of [0, 1, 2, 3, 4])
      for (const outputs of [1, 2, 3, 4]) {
        const formula = trace('a?', ...Array(outputs).fill('b!'));
        expect(difference(claim, formula, many).rejected).toMatch(/formula/);
        expect(difference(claim, [...formula, { op: 'not', of: outputs + 1 }], many).rejected).toMatch(/formula/);
      }
  });

  test('formulas that it cannot evaluate', () => {
    expect(difference(once, [], 1).rejected).toMatch(/empty/);
    expect(difference(once, [{ op: 'not', of: 0 }], 1).rejected).toMatch(/later one/);
    expect(difference(once, [{ op: 'unbounded', channel: 'b' }], 1).rejected).toMatch(/unbounded/);
    expect(difference(once, trace(...Array(401).fill('a?')), 1).rejected).toMatch(/deep/);
  });

  test('every changed or borrowed certificate that would give the wrong verdict', async () => {
    const claims = await fc.sample(arbitraryMemoryClaim, { seed: 15, numRuns: 250 });
    const results = claims.map((claim) => check(claim, { budget: 100_000 })).filter(({ certificate }) => certificate);
    const of = (wanted) => results.filter(({ verdict }) => verdict === wanted).map(({ certificate }) => certificate);
    const [proofs, differences] = [of('equivalent'), of('different')];
    expect(Math.min(proofs.length, differences.length)).toBeGreaterThan(40);
    proofs.forEach(({ claim }, i) => {
      for (const lender of differences.slice(i % 30, (i % 30) + 10))
        for (const side of ['left', 'right'])
          expect(verify({ ...lender, claim, side, many: i % 3 }), claim).toHaveProperty('rejected');
    });

    // The kernel's complaint gives away the number of states, so that each forgery gets as far as the classes.
    let complete = 0;
    for (const { claim, assignment } of differences.filter(({ claim }) => assignmentsOf(claimOf(claim)).length === 1)) {
      const forged = (classes) =>
        verify({ version: 2, claim, verdict: 'equivalent', cases: [{ assignment, classes }] });
      const states = Number(/not (\d+)$/.exec(forged(Array(200).fill(0)).rejected)?.[1]);
      if (!states) continue;
      const lists = fc.array(fc.nat(Math.min(3, states - 1)), { minLength: states, maxLength: states });
      for (const classes of await fc.sample(lists, { seed: states, numRuns: 10 }))
        expect(forged(classes.with(1, classes[0])).rejected, claim).toMatch(/reach different classes/);
      complete++;
    }
    expect(complete).toBeGreaterThan(10);
  });
});
