import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeNet } from '../../../../src/components/drawing/describe.ts';
import { packetCount } from '../../../../src/components/player/run.ts';
import { moveStory } from '../../../../src/components/player/wording.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { sourceToLatex } from '../../../../src/engine/formats/latex.ts';
import { readPnml } from '../../../../src/engine/formats/pnml/read.ts';
import { writeTikz } from '../../../../src/engine/formats/tikz.ts';
import { filterKinds, filterParts, markSigns, printFilter } from '../../../../src/engine/language/constructs.ts';
import { emptyMarking, fire, isSpent, movesOf, packetsOf } from '../../../../src/engine/net/firing.ts';
import { emptyLayout } from '../../../../src/engine/net/layout.ts';
import { printNet } from '../../../../src/engine/net/print.ts';
import { readClaims, readNet } from '../../../../src/engine/net/read.ts';

test('every row of the tables is read and printed', () => {
  for (const sign of markSigns) expect(printNet(readNet(`${sign}a`))).toBe(`${sign}a`);
  for (const [kind, { make }] of Object.entries(filterKinds)) {
    const { filter } = readNet(`a ${printFilter(make('x'))}-> b`).distributors[0];
    expect(filterParts(filter)).toEqual({ kind, name: 'x' });
  }
});

test.each([
  ['{once}', { predicate: 'once', negated: false }],
  ['{not once}', { predicate: 'once', negated: true }],
  ['{once once}', { memory: 'once' }],
  ['{once not}', { memory: 'not' }],
  ['{ Once n_1 }', { memory: 'n1' }],
])('the filter %s', (text, filter) => expect(readNet(`a ${text}-> b`).distributors[0].filter).toEqual(filter));

test.each([
  ['a {once m p}-> b', 'one predicate or one memory'],
  ['a {once m}{p}-> b', 'has one filter'],
  ['a {once ,}-> b', 'a filter with a memory'],
  ['for r in [b, c]. a {once r}-> r', 'a memory of its own'],
])('%s gets a mend', (text, mend) => expect(readClaims(`check ${text} ~~ 0`).diagnostics[0].mend).toContain(mend));

test('the first packet spends a memory for all distributors that name it', () => {
  const net = readNet('a {once m}-> c | b {once m}-> c');
  const [first, second] = movesOf(net, 'sync').filter(({ kind }) => kind === 'input');
  const once = fire(emptyMarking, first);
  const twice = fire(once, second);
  expect([isSpent(emptyMarking, 'm'), isSpent(once, 'm'), packetCount(twice)]).toEqual([false, true, 1]);
  expect(packetsOf(twice)).toEqual(new Map([['c', 1]]));
  expect(plainText(moveStory(first, [], once))).toBe(
    'A packet comes in at a and goes on to c, which spends the memory m.',
  );
  expect(plainText(moveStory(second, [], twice))).toBe('A packet comes in at b and is dropped: the memory m is spent.');
  expect(describeNet(net, twice)).toContain('Packets: 1 in c. Spent memories: m.');
});

test('TeX shows a memory', () => {
  const source = 'check a {once n1}-> b ~~ 0';
  const tikz = writeTikz(readClaims(source).claims[0], { left: emptyLayout, right: emptyLayout });
  for (const tex of [sourceToLatex(source), tikz]) expect(tex).toContain(String.raw`\mathsf{once}\ n_{1}`);
});

test('PNML with a memory is read, unless its filter is ambiguous', () => {
  const frozen = readFileSync('test/fixtures/commnet-v2.pnml', 'utf8');
  expect(printNet(readPnml(frozen).nets[0].net)).toBe('new x. (a {once m}-> x | x {p}-> b)');
  expect(readPnml(frozen.replace('memory="m"', 'memory="m" predicate="p"')).error).toContain('damaged');
});
