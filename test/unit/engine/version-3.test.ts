// The three arguments of version 3. Finite nets get version 2 from `check`, so each argument is also asked for directly.
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/engine/check.ts';
import { Budget, OutOfBudget } from '../../../src/engine/kernel/budget.ts';
import { evaluate } from '../../../src/engine/kernel/evaluate.ts';
import { actionsIn, flatten } from '../../../src/engine/kernel/formula.ts';
import { certify, verify } from '../../../src/engine/kernel/kernel.ts';
import { testOf } from '../../../src/engine/kernel/memory/logic.ts';
import { StateSpace, TooManyStates } from '../../../src/engine/kernel/memory/states.ts';
import { assignmentsOf } from '../../../src/engine/net/claim.ts';
import { filterNamesOf, globalsOf, localsOf, makeNet } from '../../../src/engine/net/net.ts';
import { printClaim } from '../../../src/engine/net/print.ts';
import { readClaims } from '../../../src/engine/net/read.ts';
import { buildSystem } from '../../../src/engine/net/system.ts';
import { exposures } from '../../../src/engine/search/memory/exposure.ts';
import { findRenaming } from '../../../src/engine/search/renaming.ts';
import { broadcastClaim } from '../../../src/engine/topology/broadcast.ts';
import { paperGraph } from '../../../src/engine/topology/families.ts';
import { readCorpus } from '../../corpus/read.ts';
import { playExplicitly } from '../../explicit-game.ts';
import { arbitraryClaim, arbitraryMemoryClaim, arbitraryNet } from '../arbitraries.ts';

const claimOf = (source) => readClaims(source).claims[0];
const none = { left: [], right: [] };

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfBudget || error instanceof TooManyStates) return undefined;
    throw error;
  }
}

function exposureFor(claim) {
  const tries = exposures(claim, new Budget(60_000));
  return attempt(() => {
    for (let next = tries.next(); ; next = tries.next()) if (next.done) return next.value;
  });
}

/** Exact where the nets are finite. Otherwise it plays two inputs, which an equivalence must survive too. */
function gameVerdict(claim) {
  const bounds = { states: 300, copies: claim.relation === 'weak' ? 4 : Infinity };
  const play = (assignment, inputs) => playExplicitly(claim, assignment, { ...bounds, inputs })?.verdict;
  const verdicts = assignmentsOf(claim).map((assignment) => play(assignment, Infinity) ?? play(assignment, 2));
  return verdicts.includes('different') ? 'different' : verdicts.includes(undefined) ? undefined : 'equivalent';
}

/** The net written backwards, with its local channels and its memories renamed. */
function disguised(net) {
  const [locals, memories] = [localsOf(net), filterNamesOf(net, 'memory')];
  const next = (names, name) => (names.includes(name) ? names[(names.indexOf(name) + 1) % names.length] : name);
  const distributors = net.distributors.toReversed().map(({ source, targets, filter }) => ({
    source: next(locals, source),
    targets: targets.map((name) => next(locals, name)),
    filter: filter?.memory ? { memory: next(memories, filter.memory) } : filter,
  }));
  return makeNet(distributors, locals, globalsOf(net));
}

test('the frozen certificates of version 3 hold', () => {
  const frozen = readFileSync('test/fixtures/certificates-v3.jsonl', 'utf8').trim().split('\n');
  const found = frozen.map((line) => verify(line).certificate).map(({ version, argument }) => `${version} ${argument}`);
  expect(found).toEqual(['renaming', 'exposure', 'exposure', 'formula', 'formula'].map((name) => `3 ${name}`));
});

test('99% of the edits with a memory are decided, each as it is labelled', () => {
  const corpus = readCorpus('memory-edits');
  const decided = corpus.filter(({ id, claim, expected }) => {
    const { verdict } = check(claim);
    if (expected) expect(verdict, id).toBe(expected);
    return verdict !== 'unknown';
  });
  expect(decided.length).toBeGreaterThanOrEqual(0.99 * corpus.length);
});

describe.each(['sync', 'async'])('the theorem under %s', (semantics) => {
  const theorem = broadcastClaim(paperGraph, semantics);
  const edited = (edit) => {
    const [left, right] = ['left', 'right'].map((side) =>
      makeNet(edit(theorem[side].distributors, side), localsOf(theorem[side])),
    );
    return check({ ...theorem, left, right });
  };
  const remembering = (test, memoryOf) => (distributors, side) =>
    distributors.map((one) => (test(one) ? { ...one, filter: { memory: memoryOf(one, side) } } : one));
  const isSend = ({ source }) => source.startsWith('s');

  test.each([
    [
      'an unrelated memory',
      (all, side) => [...all, { source: 'x', targets: ['y'], filter: { memory: side } }],
      'equivalent',
    ],
    ['senders that share a memory', remembering(isSend, (_, side) => side), 'equivalent'],
    [
      'a memory for each sender',
      remembering(isSend, ({ source }, side) => `n${side === 'left' ? source[1] : 3 - source[1]}`),
      'equivalent',
    ],
    ...['r0', 'r1', 'r2', 'r3'].map((inbox) => [
      `a memory before ${inbox}`,
      remembering(
        ({ targets }) => targets.includes(inbox),
        () => 'n',
      ),
      'different',
    ]),
  ])('with %s', (_, edit, verdict) => expect(verify(JSON.stringify(edited(edit).certificate)).verdict).toBe(verdict));
});

describe('renaming', () => {
  test('every net is equivalent to itself in disguise', async () => {
    const shape = {
      locals: ['u', 'v', 'w', 'x', 'y'],
      memories: ['m', 'k', 'j'],
      predicates: ['p'],
      maxDistributors: 14,
    };
    for (const [i, left] of (await fc.sample(arbitraryNet(shape), { seed: 31, numRuns: 300 })).entries()) {
      const claim = {
        left,
        right: disguised(left),
        relation: 'strong',
        semantics: i % 2 ? 'sync' : 'async',
        lossy: ['a'],
      };
      expect(certify(claim, findRenaming(claim, new Budget(Infinity))).verdict).toBe('equivalent');
    }
  });

  test('no matching of names is accepted against the explicit game', async () => {
    const names = (all) =>
      fc.record({
        left: fc.array(fc.constantFrom(...all), { maxLength: 3 }),
        right: fc.array(fc.constantFrom(...all), { maxLength: 3 }),
      });
    const forgeries = await fc.sample(fc.record({ memories: names(['m', 'k']), locals: names(['x', 'y', 'b']) }), {
      seed: 32,
      numRuns: 30,
    });
    const tally = { accepted: 0, refusedOfDifferent: 0 };
    for (const { left, ...rest } of await fc.sample(arbitraryMemoryClaim, { seed: 33, numRuns: 100 })) {
      const merged = left.distributors.map((one) => (one.filter?.memory ? { ...one, filter: { memory: 'm' } } : one));
      for (const right of [disguised(left), makeNet(merged, localsOf(left)), makeNet(left.distributors, ['b'])]) {
        const claim = printClaim({ ...rest, left, right });
        const isAccepted = forgeries.some(
          (names) => verify({ version: 3, argument: 'renaming', verdict: 'equivalent', claim, ...names }).verdict,
        );
        const verdict = gameVerdict(claimOf(claim));
        if (isAccepted) expect(verdict, claim).not.toBe('different');
        if (verdict)
          tally[isAccepted ? 'accepted' : 'refusedOfDifferent'] += Number(isAccepted || verdict === 'different');
      }
    }
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(40);
  });

  test('equal nets that are too large for steps are equivalent, and smaller ones keep their steps', () => {
    const chain = (length) => Array.from({ length }, (_, i) => `c${i} -> c${i + 1}`).join(' | ');
    const versionFor = (length) =>
      check(claimOf(`P = ${chain(length)}\ncheck P ~~ P`), { budget: 300_000 }).certificate.version;
    expect([versionFor(20), versionFor(2000)]).toEqual([1, 3]);
  });
});

describe('exposure', () => {
  test('what it proves, the explicit game confirms, and no other matching proves a false claim', async () => {
    const tally = { matched: 0, redundant: 0, refused: 0 };
    const claims = await fc.sample(arbitraryMemoryClaim, { seed: 34, numRuns: 500 });
    const withSpare = ({ left, ...rest }) => {
      const twin = { ...left.distributors.at(-1), filter: { memory: 'j' } };
      const spare = [twin, { source: twin.source, targets: [] }];
      const [one, other] = [spare, spare.slice(1)].map((more) =>
        makeNet([...left.distributors, ...more], localsOf(left)),
      );
      return { ...rest, left: one, right: disguised(other) };
    };
    for (const claim of [
      ...claims,
      ...claims
        .slice(0, 150)
        .filter(({ left }) => left.distributors.length > 0)
        .map(withSpare),
    ]) {
      const evidence = exposureFor(claim);
      const verdict = evidence && gameVerdict(claim);
      if (!verdict) continue;
      const { certificate } = certify(claim, evidence);
      expect(verdict, certificate.claim).toBe('equivalent');
      tally[evidence.redundant.left.length > 0 ? 'redundant' : 'matched']++;

      // The same steps, for nets in which one memory has taken the place of another.
      for (const [from, to] of [
        ['m', 'k'],
        ['k', 'm'],
        ['j', 'm'],
        ['a', 'k'],
      ]) {
        const forged = certificate.claim.replace(`{once ${from}}`, `{once ${to}}`);
        if (gameVerdict(claimOf(forged)) !== 'different') continue;
        for (const memories of [
          certificate.memories,
          none,
          { left: [from, to], right: [to, from] },
          { left: [to, to], right: [from, to] },
        ])
          expect(verify({ ...certificate, claim: forged, memories }), forged).toHaveProperty('rejected');
        tally.refused++;
      }
    }
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(15);
  });

  test('a certificate with the memories wrongly matched is refused', () => {
    const nets =
      'a {once m}-> b | c {once n}-> d | e -> f ~~ a {once k}-> b | c {once j}-> d | new x. (e -> x | x -> f)';
    const { certificate } = check(claimOf(`check ${nets}`));
    expect(certificate).toMatchObject({ argument: 'exposure', memories: { left: ['m', 'n'], right: ['k', 'j'] } });
    for (const right of [['j', 'k'], ['k', 'k'], ['k'], []])
      expect(verify({ ...certificate, memories: { left: ['m', 'n'], right } })).toHaveProperty('rejected');
    // One memory cannot stand for two.
    const claim = certificate.claim.replace('once j', 'once k');
    expect(verify({ ...certificate, claim, memories: { left: ['m', 'n'], right: ['k', 'k'] } })).toHaveProperty(
      'rejected',
    );
  });

  test.each([
    ['that alone can deliver', 'a {once m}-> b | ?a', '?a | channel b'],
    ['that alone can lose a packet', 'a {once m}-> b | a -> b', 'a -> b'],
    ['inside the net', 'new x. (a -> x | x -> b | x {once m}-> b)', 'new x. (a -> x | x -> b)'],
  ])('a memory %s is not redundant', (_, left, right) => {
    const without =
      left.replace(/\w \{once m\}-> b \| | \| \w \{once m\}-> b/, '') + (left.endsWith('?a') ? ' | channel b' : '');
    const { cases } = check(claimOf(`check ${without} ~~ ${right}`)).certificate;
    const forged = {
      version: 3,
      argument: 'exposure',
      verdict: 'equivalent',
      claim: `check ${left} ~~ ${right}`,
      cases,
    };
    expect(verify({ ...forged, memories: none, redundant: { left: ['m'], right: [] } }).rejected).toMatch(/redundant/);
  });
});

describe('a formula that counts only what it mentions', () => {
  const formulas = (atoms) =>
    fc
      .letrec((tie) => ({
        formula: fc.oneof(
          { maxDepth: 5, depthSize: 'large' },
          fc.constantFrom({ op: 'true' }, ...atoms),
          {
            weight: 4,
            arbitrary: fc.record({
              op: fc.constant('can'),
              action: fc.constantFrom('a?', 'b?', 'b!', 'b!', 'c!', 'tau'),
              after: tie('formula'),
            }),
          },
          fc.record({ op: fc.constant('not'), of: tie('formula') }),
          fc.record({ op: fc.constant('and'), of: fc.tuple(tie('formula'), tie('formula')) }),
        ),
      }))
      .formula.map((after) => flatten({ op: 'can', action: 'a?', after }));

  async function compare(claims, atoms, exactly) {
    const tally = { true: 0, false: 0 };
    const samples = await fc.sample(fc.tuple(claims, formulas(atoms), fc.nat(2)), { seed: 35, numRuns: 1500 });
    for (const [claim, formula, many] of samples) {
      attempt(() => {
        const { surely, possibly } = testOf(
          new StateSpace(claim, [], new Budget(30_000), many, actionsIn(formula)),
          formula,
        );
        for (const root of [0, 1].filter((root) => surely(root) || !possibly(root))) {
          expect(exactly(claim, formula, root), `${printClaim(claim)} ${JSON.stringify(formula)}`).toBe(surely(root));
          tally[surely(root)]++;
        }
      });
    }
    expect(Math.min(tally.true, tally.false)).toBeGreaterThan(300);
  }

  test('is as true as on the states with every packet counted', () =>
    compare(arbitraryMemoryClaim, [], (claim, formula, root) =>
      testOf(new StateSpace(claim, [], new Budget(30_000)), formula).surely(root),
    ));

  test('is as true as the evaluator for independent packets finds it, also with "unbounded"', () => {
    const atoms = ['b', 'c'].map((channel) => ({ op: 'unbounded', channel }));
    const weak = arbitraryClaim({ maxDistributors: 8 }).map((claim) => ({ ...claim, relation: 'weak' }));
    return compare(weak, atoms, (claim, formula, root) => {
      const { h, accepts } = evaluate(buildSystem(claim, []), formula, [root], new Budget(1e6)).at(-1);
      return accepts(h.ofPlace[root]);
    });
  });

  test('cannot use "unbounded" under strong bisimilarity, where no step is silent', () => {
    const formula = flatten({ op: 'can', action: 'a?', after: { op: 'unbounded', channel: 'b' } });
    const evidence = {
      version: 3,
      argument: 'formula',
      verdict: 'different',
      assignment: [],
      side: 'left',
      formula,
      many: 1,
    };
    const outcome = (sign) => verify({ ...evidence, claim: `check a {once m}-> b | *b ${sign} a {once m}-> b | ?b` });
    expect(outcome('~~').verdict).toBe('different');
    expect(outcome('~').rejected).toMatch(/unbounded/);
  });

  test('never tells apart nets that the explicit game finds equivalent', async () => {
    const tries = await fc.sample(formulas([{ op: 'unbounded', channel: 'b' }]), { seed: 36, numRuns: 12 });
    const tally = { equivalent: 0, different: 0 };
    for (const claim of await fc.sample(arbitraryMemoryClaim, { seed: 37, numRuns: 200 })) {
      const verdict = playExplicitly(claim, [], {
        states: 300,
        copies: claim.relation === 'weak' ? 4 : Infinity,
      })?.verdict;
      if (!verdict) continue;
      const header = {
        version: 3,
        argument: 'formula',
        verdict: 'different',
        claim: printClaim(claim),
        assignment: [],
        many: 1,
      };
      const isAccepted = tries.some((formula) =>
        ['left', 'right'].some((side) => verify({ ...header, side, formula }).verdict),
      );
      if (isAccepted) expect(verdict, header.claim).toBe('different');
      if (isAccepted || verdict === 'equivalent') tally[verdict]++;
    }
    expect(Math.min(...Object.values(tally))).toBeGreaterThan(5);
  });
});
