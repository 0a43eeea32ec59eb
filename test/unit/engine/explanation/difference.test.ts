import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accountOf, packetKind } from '../../../../src/engine/explanation/difference.ts';
import { fitsOnPage, formulaText } from '../../../../src/engine/explanation/formula.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { readBack } from './read-back.ts';

const truth = { op: 'true' };
const not = (of) => ({ op: 'not', of });
const and = (...of) => ({ op: 'and', of });
const can = (actions, last = truth) =>
  actions.split(' ').reduceRight((after, action) => ({ op: 'can', action, after }), last);
const unbounded = (channel) => ({ op: 'unbounded', channel });

const plainClause = ({ text, items }) => ({ text: plainText(text), items: items.map(plainClause) });

function told(formula, relation, names) {
  const { setting, ability, contrast } = accountOf(formula, 'right', relation, names);
  return { setting: plainText(setting), ability: plainClause(ability), contrast: plainText(contrast) };
}

function words(formula, relation = 'weak') {
  const { setting, ability, contrast } = told(formula, relation, { left: 'the left net', right: 'D' });
  const flat = ({ text, items }) => [text, ...items.map((item) => `[${flat(item)}]`)].join(' ');
  return [setting, flat(ability), contrast].join(' ').trim();
}

describe('a difference in words', () => {
  test.each([
    [can('s0? r3!'), 'Send a packet at s0. D can then deliver a packet at r3. The left net never can.'],
    [not(can('s0? tau r3!')), 'Send a packet at s0. The left net can then deliver a packet at r3. D never can.'],
    [can('a?'), 'Offer a packet at a. D can accept it. The left net cannot.'],
    [
      can('a? a? c? b! b! c!'),
      'Send two packets at a, then a packet at c. D can then deliver two packets at b and then deliver a packet at c. The left net never can.',
    ],
    [
      can('s0? r3!', and(not(can('r1!')), not(can('r2!')))),
      'Send a packet at s0. D can then deliver a packet at r3 and so reach a state where it cannot deliver a packet at r1 or r2. The left net never can: in every state that it reaches this way, it can deliver a packet at r1 or r2.',
    ],
    [
      can('a?', not(can('tau', not(can('b!'))))),
      'Send a packet at a. D can then reach a state where whatever it does silently, it can deliver a packet at b. The left net never can.',
    ],
    [
      can('s1?', and(can('r1!'), not(can('r0!')))),
      'Send a packet at s1. D can then reach a state where it can deliver a packet at r1 but not at r0. The left net never can: in every state that it reaches this way, if it can deliver a packet at r1, it can at r0 too.',
    ],
    [
      can('a?', and(can('b!'), can('c!'))),
      'Send a packet at a. D can then reach a state where it can deliver a packet at b or c, whichever you choose. The left net never can: in every state that it reaches this way, there is at least one of b and c at which it cannot deliver a packet.',
    ],
    [
      can('a? b!', not(can('b!'))),
      'Send a packet at a. D can then deliver a packet at b and so reach a state where it cannot deliver another packet at b. The left net never can: in every state that it reaches this way, it can deliver another packet at b.',
    ],
    [
      can('a?', unbounded('b')),
      'Send a packet at a. D can then reach a state where there is no limit to how many packets it can deliver at b. The left net never can: in every state that it reaches this way, there is a limit to how many packets it can deliver at b.',
    ],
    [
      can('a?', and(can('b! c!'), not(can('d!')))),
      'Send a packet at a. D can then reach a state where each of these holds, tried on its own: [it can deliver a packet at b and then deliver a packet at c] [it cannot deliver a packet at d] The left net never can.',
    ],
  ])('%#: reads as a person would put it', (formula, expected) => expect(words(formula)).toBe(expected));

  test('counts silent steps under strong bisimilarity', () => {
    expect(words(can('a? tau tau b!'), 'strong')).toBe(
      'Send a packet at a. D can then take two silent steps and then deliver a packet at b. The left net cannot.',
    );
  });

  test('does not unfold a formula that shares its way to a huge size', () => {
    let formula = can('b!');
    for (let level = 0; level < 60; level++) formula = and(can('a?', formula), not(can('c?', formula)));
    expect(fitsOnPage(formula)).toBe(false);
    expect(words(formula).length).toBeLessThan(200);
  });

  const actions = fc.constantFrom('tau', 'a?', 'b?', 'a!', 'b!');
  const { formula: formulas } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 6, depthSize: 'large' },
      actions.map((action) => can(action)),
      fc.constantFrom(truth, unbounded('a'), not(can('a!')), not(can('b!'))),
      tie('formula').map(not),
      fc.array(tie('formula'), { maxLength: 3 }).map((of) => and(...of)),
      { weight: 3, arbitrary: fc.tuple(actions, tie('formula')).map(([action, after]) => can(action, after)) },
    ),
  }));
  const states = [0, 1, 2, 3, 4];
  const state = fc.constantFrom(...states);
  const systems = fc.record({
    steps: fc.array(fc.tuple(state, actions, state), { minLength: 6, maxLength: 18 }),
    unbounded: fc.subarray(states),
  });

  /** The states of a finite transition system in which the formula holds. */
  function meaning(formula, system, relation) {
    const of = (part) => meaning(part, system, relation);
    const before = (action, goal) =>
      states.filter((s) =>
        system.steps.some(([from, label, to]) => from === s && label === action && goal.includes(to)),
      );
    const drift = (goal) => states.reduce((found) => [...new Set([...found, ...before('tau', found)])].sort(), goal);
    if (formula.op === 'true') return states;
    if (formula.op === 'unbounded') return system.unbounded;
    if (formula.op === 'not') return [...new Set(states).difference(new Set(of(formula.of)))];
    if (formula.op === 'and') return formula.of.map(of).reduce((a, b) => a.filter((s) => b.includes(s)), states);
    if (relation === 'strong') return before(formula.action, of(formula.after));
    const goal = drift(of(formula.after));
    return formula.action === 'tau' ? goal : drift(before(formula.action, goal));
  }

  test.each(['weak', 'strong'])('read back, the words mean what the formula means (%s)', async (relation) => {
    const property = fc.property(formulas, systems, (formula, system) => {
      const where = meaning(formula, system, relation);
      fc.pre(where.length > 0 && where.length < states.length && fitsOnPage(formula));
      const { L, R } = readBack(told(formula, relation, { left: 'L', right: 'R' }));
      expect(meaning(R, system, relation)).toEqual(where);
      expect(meaning(not(L), system, relation)).toEqual(where);
    });
    await fc.assert(property, { seed: 43, numRuns: 2000 });
  });
});

test('formulas are written with brackets only where they are needed', () => {
  const formula = and(can('s0? tau', and(not(can('r1!')), unbounded('r2'))), not(and(truth)));
  expect(plainText(formulaText(formula, 'weak'))).toBe('⟨⟨s0?⟩⟩ ⟨⟨τ⟩⟩ (¬⟨⟨r1!⟩⟩ true ∧ unbounded(r2)) ∧ ¬true');
  expect(plainText(formulaText(can('a!'), 'strong'))).toBe('⟨a!⟩ true');
});

test('a kind of packet is named by what it satisfies and what it does not', () => {
  expect(packetKind(['p'], ['p'])).toBe('satisfies p');
  expect(packetKind([], ['p', 'q'])).toBe('does not satisfy p or q');
  expect(packetKind(['p', 'r'], ['p', 'q', 'r'])).toBe('satisfies p and r but not q');
});
