import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { verify } from '../../../../src/engine/kernel/kernel.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { forger } from './forge.ts';

/** The claim is false, and the kernel names the one flaw of the certificate. */
function expectRefused(certificate, reason) {
  expect(check(readClaims(certificate.claim).claims[0]).verdict).toBe('different');
  expect(verify(certificate).rejected).toMatch(reason);
}

const spare = true;

test('an honest certificate, written like the forgeries, is accepted', () => {
  const { certificate, base, pair, merge } = forger('check a -> b ~~ new m. (a -> m | m -> b)');
  const steps = [
    base(
      pair('L', 'R', [['L a? L Lb', ['R a? R Rm'], [0, 2]]], [['R a? R Rm', ['L a? L Lb'], [1, 3]]]),
      pair('Lb', 'Rm', [['Lb b!', ['Rm tau Rb', 'Rb b!']]], [['Rm tau Rb', [], [5]]]),
      pair('Lb', 'Rb', [['Lb b!', ['Rb b!']]], [['Rb b!', ['Lb b!']]]),
    ),
    merge(0, 1),
  ];
  expect(verify(certificate(...steps)).verdict).toBe('equivalent');
  expect(verify(certificate(steps[0])).rejected).toMatch(/do not merge the two roots/);
});

describe('drop', () => {
  test('a place with a visible rule', () => {
    const { certificate, drop } = forger('check ?a ~~ 0');
    expectRefused(certificate(drop('L R')), /has a visible rule/);
  });

  test('a place that feeds one that is seen', () => {
    const { certificate, drop, base, pair, merge } = forger('check new x. (a -> x | x -> b) ~~ ?a');
    const roots = pair('L', 'R', [['L a? L Lx', ['R a? R'], [0]]], [['R a? R', ['L a? L Lx'], [1]]]);
    expectRefused(certificate(drop('Lx'), base(roots), merge(0, 1)), /feeds a place that is not dropped/);
  });

  test('a place whose steps count, under strong bisimilarity', () => {
    const { certificate, drop, base, pair, merge } = forger('check new x. (a -> x | ?x) ~ ?a');
    const roots = pair('L', 'R', [['L a? L Lx', ['R a? R'], [0]]], [['R a? R', ['L a? L Lx'], [1]]]);
    expectRefused(certificate(drop('Lx'), base(roots), merge(0, 1)), /has a visible rule/);
  });
});

describe('derive', () => {
  const { certificate, derive } = forger('check a -> b ~~ a => [b, b]');

  test('a run that fires a token which is not there', () =>
    expectRefused(certificate(derive('L', 'Lb b!')), /a token is missing/));

  test('a run that hides one of two visible actions', () =>
    expectRefused(certificate(derive('Rb Rb', 'Rb b!', 'Rb b!')), /more than one visible action/));

  test('a run that cites itself', () => expectRefused(certificate(derive('L', 0)), /there is no fact/));

  test('a place that does not exist', () =>
    expectRefused(certificate({ step: 'derive', from: [6], run: [] }), /there is no place 6/));
});

describe('merge', () => {
  test('a walk that does not come back', () => {
    const { certificate, merge } = forger('check new x. (a -> x | x -> b | ?x) ~~ a -> b');
    expectRefused(certificate(merge('Lx tau Lb')), /the walk breaks/);
  });

  test('a walk that sheds a token on the way', () => {
    const { certificate, merge } = forger('check new x, y. (a -> x | x => [y, z] | y -> x) ~~ ?a');
    expectRefused(certificate(merge('Lx tau Ly Lz', 'Ly tau Lx')), /not silent and one-to-one/);
  });

  test('a walk that needs two tokens', () => {
    const { certificate, derive, merge } = forger('check new x. (a -> x | x -> b | ?x) ~~ a -> b');
    expectRefused(certificate(derive('Lx Lx', 'Lx tau'), merge(0)), /not silent and one-to-one/);
  });

  test('a walk of steps that count, under strong bisimilarity', () => {
    const { certificate, merge } = forger('check new x, y. (a -> x | x <-> y | y -> b) ~ a -> b');
    expectRefused(certificate(merge('Lx tau Ly', 'Ly tau Lx')), /not silent and one-to-one/);
  });
});

describe('base', () => {
  const { certificate, base, pair, merge } = forger('check a -> b ~~ a => [b, b]');
  const outputs = pair('Lb', 'Rb', [['Lb b!', ['Rb b!']]], [['Rb b!', ['Lb b!']]]);
  const roots = (mine, theirs) =>
    pair('L', 'R', [['L a? L Lb', ['R a? R Rb Rb'], mine]], [['R a? R Rb Rb', ['L a? L Lb'], theirs]]);
  const proof = (...pairs) => certificate(base(...pairs), merge(0, 1));

  test('an attack without an answer', () => expectRefused(proof(pair('L', 'R', [], [])), /has no answer/));

  test('an attack of the second marking without an answer', () => {
    const { certificate, base, pair, merge } = forger('check 0 ~~ ?a');
    expectRefused(certificate(base(pair('L', 'R', [], [])), merge(0, 1)), /has no answer/);
  });

  test('an answer with another action', () => {
    const { certificate, base, pair, merge } = forger('check ?a ~~ ?b');
    const both = pair('L', 'R', [['L a? L', ['R b? R'], [0]]], [['R b? R', ['L a? L'], [1]]]);
    expectRefused(certificate(base(both), merge(0, 1)), /with another action/);
  });

  test('a sum that leaves a token of the defender out', () =>
    expectRefused(proof(roots([0, 2], [1, 3]), outputs), /rule 0 with a token left over/));

  test('a sum that leaves a token of the attacker out', () => {
    const { certificate, base, pair, merge } = forger('check a -> b | ?a ~~ ?a');
    const both = pair(
      'L',
      'R',
      [
        ['L a? L', ['R a? R'], [0]],
        ['L a? L Lb', ['R a? R'], [0]],
      ],
      [['R a? R', ['L a? L'], [1]]],
    );
    expectRefused(certificate(base(both), merge(0, 1)), /with a token left over/);
  });

  test('a sum that uses a token twice', () =>
    expectRefused(proof(roots([0, 2, 2], [1, 3, 3]), outputs), /a token is missing/));

  test('a summand that is not in the base', () => expectRefused(proof(roots([0, 2], [1, 3])), /does not exist/));

  test('a pair that is used as a fact within its own base', () => {
    const both = pair('L', 'R', [['L a? L Lb', [1, 'L a? L Lb']]], [['R a? R Rb Rb', [0, 'R a? R Rb Rb']]]);
    expectRefused(proof(both), /there is no fact/);
  });

  test('standing still for a step that counts, under strong bisimilarity', () => {
    const { certificate, base, pair } = forger('check new x. (a -> x | ?x) ~ ?a');
    expectRefused(certificate(base(pair('Lx', '', [['Lx tau', []]], []))), /with another action/);
  });
});

describe('spares', () => {
  const { certificate, base, pair } = forger('check a -> b ~~ a => [b, b]');

  test('a spare whose attacks have no answer', () => {
    const forged = pair('Lb', 'Rb', [['Lb b!', ['Rb b!']]], [['Rb b!', ['Lb b!']]], ['Lb', '']);
    expectRefused(certificate(base(forged)), /has no answer/);
  });

  test('an answer that forgets the spares of the defender', () => {
    const forged = pair('Lb', 'Rb', [['Lb b!', ['Rb b!']]], [['Rb b!', ['Lb b!']]], ['', 'Rb']);
    expectRefused(certificate(base(forged)), /pair 0 answers rule \d+ with a token left over/);
  });

  // Two copies for one: right if there is just one spare, but there may be more.
  test('an answer that forgets the other spares of the attacker', () => {
    const { certificate, base, pair } = forger('check a -> b ~~ ?a');
    const once = [
      ['Lb b!', ['Lb b!']],
      ['Lb b!', ['Lb b!'], [], spare],
    ];
    expectRefused(
      certificate(base(pair('Lb', 'Lb', once, once, ['Lb', '']))),
      /pair 0 answers rule \d+ with a token left over/,
    );
  });

  test('room on one side that is used by the other', () => {
    const { certificate, base, pair } = forger('check new x. (a -> x | x => [x, b]) ~~ new x. a -> x');
    const forged = pair('Lx', 'Rx', [['Lx tau Lb Lx', [], [0]]], [], ['', 'Lb']);
    expectRefused(certificate(base(forged)), /with a token left over/);
  });

  test('only the place that moves may be taken to hold no spare', () => {
    const { certificate, base, pair } = forger('check new x. (a -> x | ?x | x -> b) ~~ a -> b');
    const forged = pair('Lx', 'Lx', [['Lx tau', ['Lx tau']]], [], ['Lb', '']);
    expectRefused(certificate(base(forged)), /with a token left over/);
  });
});

describe('the closures that are unsound for weak bisimilarity', () => {
  const { certificate, base, pair, merge, derive } = forger('check new x, y. (a -> x | x <-> y | y -> b) ~~ ?a');
  const roots = pair('L', 'R', [['L a? L Lx', ['R a? R'], [0, 2]]], [['R a? R', ['L a? L Lx'], [1, 3]]]);
  const nothing = (sum) => pair('Lx', '', [['Lx tau Ly', [], sum]], []);
  const neighbours = pair(
    'Ly',
    'Lx',
    [
      ['Ly tau Lx', []],
      ['Ly tau Lb', ['Lx tau Ly', 'Ly tau Lb']],
    ],
    [['Lx tau Ly', []]],
  );

  test('transitivity: (y, ∅) from the honest (y, x) and from (x, ∅) itself', () => {
    expect(verify(certificate(base(neighbours))).rejected).toMatch(/do not merge the two roots/);
    expectRefused(certificate(base(roots, nothing([4, 2]), neighbours), merge(0, 1)), /a token is missing/);
  });

  test('transitivity, with (y, x) proved by an earlier base', () =>
    expectRefused(certificate(base(neighbours), base(roots, nothing([2])), merge(2, 3)), /a token is missing/));

  test("a silent step that takes the attacker's y back to x", () => {
    const tidied = pair('Lx', '', [['Lx tau Ly', ['Ly tau Lx'], [2]]], []);
    expectRefused(certificate(base(roots, tidied), merge(0, 1)), /a token is missing/);
    expectRefused(
      certificate(derive('Lx', 'Lx tau Ly', 'Ly tau Lx'), base(roots, nothing([2])), merge(1, 2)),
      /a token is missing/,
    );
  });

  test('merging x and y first, which gives x the rules of y', () => {
    const steps = [merge('Lx tau Ly', 'Ly tau Lx'), base(roots, nothing([2])), merge(0, 1)];
    expectRefused(certificate(...steps), /has no answer/);
  });
});
