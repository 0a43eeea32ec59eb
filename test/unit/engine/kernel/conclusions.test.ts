import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { verify } from '../../../../src/engine/kernel/kernel.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';

const certificateOf = (source) => check(readClaims(source).claims[0]).certificate;

describe('equivalent', () => {
  test('a proof of one claim does not prove another', () => {
    const honest = certificateOf('check a -> b ~~ new m. (a -> m | m -> b)');
    for (const claim of ['check a -> c ~~ new m. (a -> m | m -> b)', 'check a -> b ~ new m. (a -> m | m -> b)'])
      expect(verify({ ...honest, claim }).rejected).toMatch(/^step \d/);
  });

  test('a proof under async does not hold under sync', () => {
    const honest = certificateOf('semantics async check a -> a ~~ 0');
    expect(verify(honest).verdict).toBe('equivalent');
    expect(verify({ ...honest, claim: 'check a -> a ~~ 0' })).toHaveProperty('rejected');
  });

  test('every kind of packet needs its own case', () => {
    const [passing] = certificateOf('check a -> b ~~ a -> b').cases;
    const forged = (...cases) => ({ version: 1, claim: 'check a {p}-> b ~~ a -> b', verdict: 'equivalent', cases });
    const passed = { ...passing, assignment: ['p'] };
    expect(verify(forged()).rejected).toMatch(/no case covers/);
    expect(verify(forged(passed)).rejected).toMatch(/no case covers the packets that satisfy exactly \[\]/);
    expect(verify(forged(passed, passed)).rejected).toMatch(/no case covers/);
    expect(verify(forged(passed, { ...passing, assignment: ['q'] })).rejected).toMatch(/no case covers/);
    expect(verify(forged(passed, passing)).rejected).toMatch(/^step \d/);
  });

  test('all 16 cases of four predicates are demanded', () => {
    const net = 'a {p}-> b | a {q}-> c | b {not r}-> c | c {s}-> d';
    const honest = certificateOf(`check ${net} ~~ ${net}`);
    expect(honest.cases).toHaveLength(16);
    honest.cases.forEach((_, i) =>
      expect(verify({ ...honest, cases: honest.cases.toSpliced(i, 1) }).rejected).toMatch(/no case covers/),
    );
  });
});

test('a verdict carries the claim as it was judged, without text that could mislead', () => {
  const honest = certificateOf('check a -> a ~~ 0');
  for (const tail of ['\nsemantics async', ' #\u2028| 0'])
    expect(verify({ ...honest, claim: honest.claim + tail }).certificate).toEqual(honest);
});

describe('different', () => {
  const steps = (...actions) => [
    { op: 'true' },
    ...actions.toReversed().map((action, after) => ({ op: 'can', action, after })),
  ];
  const judge = (claim, side, formula, assignment = []) =>
    verify({ version: 1, claim, verdict: 'different', assignment, side, formula });
  const twice = 'check a -> b ~~ a => [b, b]';

  test('the formula must be true of its side and false of the other', () => {
    expect(judge(twice, 'right', steps('a?', 'b!', 'b!')).verdict).toBe('different');
    expect(judge(twice, 'left', steps('a?', 'b!', 'b!')).rejected).toMatch(/false of the left net/);
    expect(judge(twice, 'right', steps('a?', 'b!')).rejected).toMatch(/true of both/);
    expect(judge(twice, 'right', steps('a?', 'b!', 'b!', 'b!')).rejected).toMatch(/false of the right net/);
  });

  test('local channels and silent steps cannot be seen', () => {
    const hop = 'check a -> b ~~ new m. (a -> m | m -> b)';
    expect(judge(hop, 'right', steps('a?', 'm!')).rejected).toMatch(/false of the right net/);
    expect(judge(hop, 'right', steps('a?', 'tau', 'b!')).rejected).toMatch(/true of both/);
    expect(judge(hop.replace('~~', '~'), 'right', steps('a?', 'tau', 'b!')).verdict).toBe('different');
  });

  test('many outputs are not unboundedly many', () => {
    const formula = [
      { op: 'unbounded', channel: 'b' },
      { op: 'can', action: 'a?', after: 0 },
    ];
    const against = (rules) => judge(`check new x, y. (a -> x | ${rules}) ~~ ?a`, 'left', formula);
    for (const endless of ['x => [x, b]', '+x | x -> b', 'x => [y, b] | y -> x', 'x => [y, y] | y -> x | y -> b'])
      expect(against(endless).verdict, endless).toBe('different');
    for (const finite of ['x => [y, y] | y => [b, b]', 'x => [x, y] | x -> b', 'x <-> y | y => [b, b]', '+x'])
      expect(against(finite).rejected, finite).toMatch(/false of the left net/);
  });

  test('the formula is judged for the kind of packet that it names', () => {
    const claim = 'check a {p}-> b ~~ a -> b';
    expect(judge(claim, 'right', steps('a?', 'b!')).verdict).toBe('different');
    expect(judge(claim, 'right', steps('a?', 'b!'), ['p']).rejected).toMatch(/true of both/);
  });

  test('a formula cannot be empty, circular or too deep', () => {
    expect(judge(twice, 'left', []).rejected).toMatch(/empty/);
    expect(judge(twice, 'left', [{ op: 'not', of: 0 }]).rejected).toMatch(/refers to a later one/);
    expect(judge(twice, 'left', steps(...Array(5000).fill('a?'))).rejected).toMatch(/more than 400 deep/);
  });
});

describe('malformed JSON', () => {
  const honest = certificateOf('check a -> b ~~ new m. (a -> m | m -> b)');
  const withStep = (step) => ({ ...honest, cases: [{ assignment: [], steps: [step] }] });

  test.each([
    ['cut text', JSON.stringify(honest).slice(0, -9), /not JSON/],
    ['no text', '', /not JSON/],
    ['null', null, /must be an object/],
    ['a list', [honest], /must be an object/],
    ['a newer version', { ...honest, version: 4 }, /version must be 1 or 2 or 3/],
    ['no claim', { ...honest, claim: undefined }, /claim must be a string/],
    ['a claim with an error', { ...honest, claim: 'check a -> ~~ 0' }, /line 1, column/],
    ['no check', { ...honest, claim: 'P = 0' }, /claim/],
    ['two claims', { ...honest, claim: `${honest.claim}\ncheck ?a ~~ 0` }, /one claim, not 2/],
    ['the verdict unknown', { ...honest, verdict: 'unknown' }, /verdict must be/],
    ['the other verdict', { ...honest, verdict: 'different' }, /assignment must be a list/],
    ['an unknown step', withStep({ step: 'trust' }), /steps\[0\]\.step must be/],
    ['a step named after a member of Object', withStep({ step: 'constructor' }), /step must be/],
    ['a negative place', withStep({ step: 'drop', places: [-1] }), /places\[0\] must be a whole number/],
    ['half a place', withStep({ step: 'drop', places: [0.5] }), /whole number/],
    ['a place in quotes', withStep({ step: 'merge', walk: ['0'] }), /whole number/],
    ['three markings', withStep({ step: 'base', pairs: [{ markings: [[], [], []] }] }), /must have 2 entries/],
    ['one list of spares', withStep({ step: 'base', pairs: [{ markings: [[], []], spares: [[]] }] }), /2 entries/],
  ])('%s', (_, json, reason) => expect(verify(json).rejected).toMatch(reason));
});
