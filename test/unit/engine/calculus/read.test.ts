import { expect, test } from 'vitest';
import { readEquation, readProcess } from '../../../../src/engine/calculus/read.ts';

const refusal = (message) => ({
  diagnostics: [expect.objectContaining({ severity: 'error', message: expect.stringContaining(message) })],
});

test.each([
  ['', 'Expected a process'],
  ['a -> b c -> d', 'Expected `|`'],
  ['check ?a ~ ?a', 'Only one process'],
  ['?a ~~ ?a', 'Only one process'],
  ['?a | a {once m}-> b', '`{once m}` has a memory'],
  ['P = ?a', 'Only one process'],
  ['?a | P', '`P` is not defined'],
  [`a => [${'b, '.repeat(21)}]`, 'limit of 20 targets'],
  [`${'for a in [b, c]. '.repeat(200)}0`, 'limit of 40 distributors'],
  [`${'new a. '.repeat(700)}0`, 'limit of 40 distributors'],
  ['?a | '.repeat(2000), 'limit of 5,000 characters'],
])('a process that cannot run is refused with its cause: case %#', (text, message) => {
  expect(readProcess(text)).toEqual(refusal(message));
});

test.each([
  ['P = a {once m}=> [b, c]\ncheck P | P ~ P', '`{once m}` has a memory'],
  ['check ?a', 'Expected `|`, `~~` or `~`'],
  ['check ?a ~ ?a\ncheck 0 ~ 0', 'one claim at a time'],
  [`check 0 ~ ${'for a in [b, c]. '.repeat(7)}?a`, 'limit of 100 distributors'],
  [`check 0 ~ 0 # ${'x'.repeat(5000)}`, 'limit of 5,000 characters'],
])('a claim that the reasoner cannot take is refused with its cause: case %#', (text, message) => {
  expect(readEquation(text)).toEqual(refusal(message));
});

test('the deepest text within the limit is read', () => {
  expect(readProcess(`${'∏a←[b].'.repeat(710)}?a`).meaning).toMatchObject({ source: 'b' });
});
