import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { substep } from '../../../../src/page-components/calculus/substeps.ts';
import { applyLaw, structuralLaws } from '../../../../src/engine/calculus/laws.ts';
import {
  beside,
  processKey,
  replaceAt,
  restricted,
  stopProcess,
  subprocessAt,
  subprocessesOf,
} from '../../../../src/engine/calculus/process.ts';
import { readEquation, readProcess } from '../../../../src/engine/calculus/read.ts';
import { joinByLaws } from '../../../../src/engine/calculus/reasoner.ts';
import { check } from '../../../../src/engine/check.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { arbitraryTerm } from './terms.ts';

const reasoningOf = (source) => joinByLaws(readEquation(source).meaning.terms);
const verdictOf = (left, right) => check(readClaims(`check ${left} ~ ${right}`).claims[0]).verdict;

// The laws once more, written without the engine's patterns. Each gives what a term becomes, from left to right.

/** Local channels are numbered, so terms that differ only in their names are written alike. */
function nameless(term, scope = []) {
  const name = (channel) => (scope.includes(channel) ? `#${scope.lastIndexOf(channel)}` : channel);
  if (term.kind === 'new') return `new ${nameless(term.body, [...scope, term.channel])}`;
  if (term.kind === 'parallel') return `(${nameless(term.left, scope)} | ${nameless(term.right, scope)})`;
  return term.kind === 'stop' ? '0' : JSON.stringify([name(term.source), term.targets.map(name), term.filter]);
}
const isFree = (channel, term) => nameless(term).includes(`"${channel}"`);
const same = (one, other) => processKey(one) === processKey(other);
const laws = {
  'parallel-left-identity': ({ left, right }) => left?.kind === 'stop' && right,
  'parallel-right-identity': ({ left, right }) => right?.kind === 'stop' && left,
  'parallel-associativity': ({ left, right }) => left?.left && beside(left.left, beside(left.right, right)),
  'parallel-commutativity': ({ left, right }) => left && beside(right, left),
  'scope-extension': ({ left, right }) =>
    right?.body && !isFree(right.channel, left) && restricted(right.channel, beside(left, right.body)),
  'restriction-commutativity': ({ channel, body }) =>
    body?.body && restricted(body.channel, restricted(channel, body.body)),
  'scope-redundancy': ({ channel, body }) => body && !isFree(channel, body) && body,
  'distributor-idempotency': ({ left, right }) => left?.kind === 'distributor' && same(left, right) && left,
};

function expectChain({ left, right }, links) {
  expect([...links.map(({ before }) => before), right].map(processKey)).toEqual(
    [left, ...links.map(({ after }) => after)].map(processKey),
  );
  for (const { law, backwards, at, before, after } of links) {
    const [from, to] = (backwards ? [after, before] : [before, after]).map((term) => subprocessAt(term, at));
    const isInstance = law === 'renaming' ? nameless(from) === nameless(to) : same(laws[law](from), to);
    const keepsTheRest = same(replaceAt(before, at, stopProcess), replaceAt(after, at, stopProcess));
    if (!isInstance || !keepsTheRest) expect.fail(`${law}: ${processKey(before)} to ${processKey(after)}`);
  }
}

/** The term with some laws applied to it, here and there. */
function shuffled(start, choices) {
  return choices.reduce((term, [where, which], i) => {
    const parts = subprocessesOf(term);
    const [at, part] = parts[where % parts.length];
    const options = [
      ...Object.values(laws).map((law) => law(part)),
      part.kind === 'distributor' && beside(part, part),
      part.kind === 'new' && readProcess(renamedText(part, `y${i}`)).meaning,
      which % 3 === 0 && beside(stopProcess, part),
      !isFree('x', part) && which % 3 === 1 && restricted('x', part),
    ].filter(Boolean);
    return options.length > 0 ? replaceAt(term, at, options[which % options.length]) : term;
  }, start);
}
const renamedText = (part, fresh) =>
  processKey(part).replace(new RegExp(`(?<![\\w'])${part.channel}(?![\\w'])`, 'g'), fresh);

const smallText = arbitraryTerm([]).filter((text) => {
  const { meaning } = readProcess(text);
  return meaning && subprocessesOf(meaning).length < 30;
});

test('whatever the laws make of a term is joined to it, by real links, and the kernel agrees', async () => {
  const used = new Set();
  await fc.assert(
    fc.property(
      smallText,
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 12, maxLength: 25 }),
      (text, choices) => {
        const left = readProcess(text).meaning;
        const terms = { left, right: shuffled(left, choices) };
        const { outcome, links } = joinByLaws(terms);
        expect(outcome).toBe('joined');
        expectChain(terms, links);
        for (const { law } of links) used.add(law);
        const link = links[choices[0][0] % links.length];
        if (link) expect(verdictOf(processKey(link.before), processKey(link.after))).toBe('equivalent');
        expect(verdictOf(text, processKey(terms.right))).toBe('equivalent');
      },
    ),
    { seed: 13, numRuns: 150 },
  );
  expect(used).toEqual(new Set([...Object.keys(structuralLaws), 'renaming']));
});

test('a term with one more part is joined to it only if the kernel agrees, and otherwise that part is left over', async () => {
  const outcomes = new Set();
  await fc.assert(
    fc.property(smallText, fc.constantFrom('?a', '+b', 'a -> c', 'new x. ?x'), (text, extra) => {
      const { terms, claim } = readEquation(`check ${text} ~ ${extra} | ${text}`).meaning;
      const { outcome, links, leftOver } = joinByLaws(terms);
      outcomes.add(outcome);
      if (outcome === 'joined') {
        expectChain(terms, links);
        expect(check(claim).verdict).toBe('equivalent');
      } else expect([leftOver.left.distributors.length, leftOver.right.distributors.length]).toEqual([0, 1]);
    }),
    { seed: 13, numRuns: 150 },
  );
  expect(outcomes).toEqual(new Set(['joined', 'unjoined']));
});

test.each([
  ['a -> b ~ a => [b]', []],
  ['*a ~ +a | ?a', ['parallel-commutativity']],
  ['(?a | ?b) | ?c ~ ?a | ?b | ?c', ['parallel-associativity']],
  ['?a | new m. ?m ~ new m. (?a | ?m)', ['scope-extension']],
  ['new m. a -> m ~ new k. a -> k', ['renaming']],
  ['?a ~ 0 up to loss in a', ['distributor-idempotency', 'parallel-right-identity']],
  ['0 | ?a | new m. ?m ~ 0 | ?a | new m. ?m', []],
])('%s takes no more links than it needs', (claim, expected) => {
  expect(reasoningOf(`check ${claim}`).links.map(({ law }) => law)).toEqual(expected);
});

test.each([
  ['?a | new a. ?a ~ new a. (?a | ?a)', ['a => []'], []],
  ['new a. a -> b ~ a -> b', ['a => [b]'], ['a => [b]']],
  ['a {p}-> b | ?c ~ ?c | a {not p}-> b', ['a {p}=> [b]'], ['a {not p}=> [b]']],
  ['a => [b, c] ~ a => [c, b]', ['a => [b, c]'], ['a => [c, b]']],
  ['new x, y. (a -> x | x -> y | y -> b) ~ new x, y. (a -> y | y -> x | x -> c)', ['y => [b]'], ['x => [c]']],
])('%s is not joined, and only the part that differs is left', (claim, left, right) => {
  const { leftOver } = reasoningOf(`check ${claim}`);
  expect([leftOver.left, leftOver.right].map(({ distributors }) => distributors.map(processKey))).toEqual([
    left,
    right,
  ]);
});

test.each([1, 3])(
  "substep %i of the paper's Figure 9 is a chain of laws, and the kernel agrees with each link",
  (n) => {
    const { terms } = readEquation(substep(n).source).meaning;
    const { links } = joinByLaws(terms);
    expectChain(terms, links);
    expect(links.filter(({ law }) => law === 'distributor-idempotency')).toHaveLength(2);
    for (const { at, before, after } of links)
      expect(verdictOf(processKey(subprocessAt(before, at)), processKey(subprocessAt(after, at)))).toBe('equivalent');
  },
);

/** Rings of local channels, in which every channel looks like every other. */
function rings(...sizes) {
  const ring = (size) => {
    const names = Array.from({ length: size }, (_, i) => `x${i}`);
    return `new ${names.join(', ')}. (${names.map((name, i) => `${name} -> x${(i + 1) % size}`).join(' | ')})`;
  };
  return sizes.map(ring).join(' | ');
}

test('local channels that look alike are paired by search, and a search that is cut short says so', () => {
  const { terms } = readEquation(`check ${rings(3, 6, 2)} ~ ${rings(6, 2, 3)}`).meaning;
  expectChain(terms, joinByLaws(terms).links);
  expect(reasoningOf(`check ${rings(3, 3)} ~ ${rings(6)}`).outcome).toBe('unjoined');
  expect(reasoningOf(`check ${rings(2, 2, 2, 2, 2, 2, 2, 2, 2)} ~ ${rings(2, 2, 2, 2, 2, 2, 2, 4)}`)).toEqual({
    outcome: 'gave up',
  });
});

test('a law is refused where its side condition fails', () => {
  const send = { kind: 'send', channel: 'a', value: { label: 1, satisfies: [] } };
  expect(() => applyLaw('distributor-idempotency', beside(send, send))).toThrow('does not apply');
  expect(() => applyLaw('scope-extension', readProcess('?a | new a. +a').meaning)).toThrow('does not apply');
  expect(() => applyLaw('scope-redundancy', readProcess('new a. +a').meaning)).toThrow('does not apply');
});
