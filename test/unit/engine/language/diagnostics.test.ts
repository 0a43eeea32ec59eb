import { describe, expect, it } from 'vitest';
import { readClaims } from '../../../../src/engine/net/read.ts';

const places = (text) =>
  readClaims(text).diagnostics.map(({ severity, line, column }) => `${severity} ${line}:${column}`);
const repeat = (count, piece) => Array.from({ length: count }, (_, i) => piece(i)).join('');

describe('an error', () => {
  it('gives the place, what was found and the mend', () => {
    expect(readClaims('M = 0\r\ncheck 𝑎 -> [b, c] ~~ M')).toEqual({
      claims: [],
      origins: [],
      diagnostics: [
        {
          severity: 'error',
          message: 'Expected a channel, but found `[`.',
          mend: 'A list of targets needs `=>`.',
          line: 2,
          column: 12,
          start: 19,
          end: 20,
        },
      ],
    });
  });

  it.each([
    ['', '1:1', 'Add one'],
    ['M ~~ D', '1:1', '`check P ~~ Q`'],
    ['M = 0\nM ~~ 0', '2:1', 'Start the claim with `check`'],
    ['M = 0\nchek M ~~ 0', '2:1', 'Did you mean `check`?'],
    ['m = 0', '1:1', 'starts with a capital'],
    ['M(x) = ?x', '1:1', 'takes no arguments'],
    ['check a ~~ 0', '1:9', 'A channel alone is not a process'],
    ['check A -> b ~~ 0', '1:9', 'write `a`'],
    ['check a => b ~~ 0', '1:12', '`-> b`'],
    ['check a => [b c] ~~ 0', '1:15', 'Put a comma'],
    ['check a -> b, c ~~ 0', '1:13', '`a => [b, c]`'],
    ['check a -> b -> c ~~ 0', '1:14', 'do not chain'],
    ['check a –> b ~~ 0', '1:9', 'plain hyphen'],
    ['check a <- b ~~ 0', '1:9', 'point to the right'],
    ['check my-link -> b ~~ 0', '1:9', 'use `_`'],
    ['check node-1 -> b ~~ 0', '1:11', 'use `_`'],
    ['check s[0] -> b ~~ 0', '1:8', 'write `s0`'],
    ['check s.12 -> b ~~ 0', '1:8', 'write `s12`'],
    ['check 0 -> 1 ~~ 0', '1:9', '`c0`'],
    ['check *a -> b ~~ 0', '1:10', '`?a | a -> b`'],
    ['check a -> *b ~~ 0', '1:12', '`?a | a -> b`'],
    ['check a [p]-> b ~~ 0', '1:9', '`a {p}-> b`'],
    ['check a -{p}-> b ~~ 0', '1:9', '`a {p}-> b`'],
    ['check a ⟹ [b] ~~ 0', '1:9', 'Write `=>`'],
    ['check ?a ∣ ?b ~~ 0', '1:10', 'Write `|`'],
    ['check ?a ｜ ?b ~~ 0', '1:10', 'Write `|`'],
    ['check (νa) ?a ~~ 0', '1:10', 'not `(νa) P`'],
    ['check ?a ~= ?b', '1:11', '`~~` for weak'],
    ['M == 0', '1:1', 'A definition is written'],
    ['check l_{0,1} -> b ~~ 0', '1:10', '`l0_1`'],
    ['check a? ~~ 0', '1:8', '`?a`'],
    ['check ?a ?b ~~ 0', '1:10', 'Put `|` between'],
    ['check ?a = ?b', '1:10', '`~~` for weak'],
    ['check (?a ~~ 0', '1:7', 'Close the bracket'],
    ['check ?a) ~~ 0', '1:9', 'No bracket is open'],
    ['M = ?a |\nD = 0', '1:8', 'Remove the `|`'],
    ['check new a (?a) ~~ 0', '1:13', 'Put a dot'],
    ['check Πa ← [b]. ?a ~~ 0', '1:10', '`∏`'],
    ['check a ->{p} b ~~ 0', '1:11', 'before the arrow'],
    ['check a {p}<-> b ~~ 0', '1:12', 'one direction'],
    ['check a -> check ~~ 0', '1:12', 'is a keyword'],
    ['check 0 ~~ 0 up to loss a', '1:25', '`up to loss in r0, r1`'],
    ['semantics asynch', '1:11', '`semantics async`'],
    ['<?xml version="1.0"?>', '1:1', 'PNML'],
    ['{"version": 1}', '1:1', '`commnet verify`'],
    ['Medium = 0 check Meduim ~ 0', '1:18', 'Did you mean `Medium`?'],
    ['M = 0 M = 0 check M ~ M', '1:7', 'Rename one'],
    ['A = B\nB = ?a | A\ncheck 0 ~ 0', '2:10', 'only an abbreviation'],
  ])('in %j is at %s, with the mend %j', (text, place, mend) => {
    expect(places(text)).toEqual([`error ${place}`]);
    expect(readClaims(text).diagnostics[0].mend).toContain(mend);
  });

  it('does not hide those of later statements', () => {
    expect(places('M = a ->\nD = 0\ncheck M ~ a')).toEqual(['error 1:7', 'error 3:11']);
    expect(places('check\n'.repeat(1000))).toHaveLength(100);
  });

  it('names an invisible character by its number', () => {
    expect(readClaims('check \x1b').diagnostics[0].message).toContain('U+001B');
  });
});

describe('warnings', () => {
  it.each([
    ['for i in [a, b]. s_i -> m', ['s_i']],
    ['for i in [a, b]. i => [r_{i}, l_i_k]', ['r_{i}', 'l_i_k']],
    ['for i in [a, b]. s -> m', ['i']],
    ['for i in [a, b]. new i. s -> i', ['i']],
    ['for i in [a]. for j in [b, c]. j -> m', ['i']],
    ['for p in [a, b]. s {p}-> p', ['s {p}-> p']],
    ['for i in [a, b]. for j in [i]. j -> m', []],
    ['for i in [a, b]. for s_i in [i]. s_i -> i_0', []],
    ['(for i in [a, b]. ?i) | s_i -> m', []],
    ['for i in [a, b]. P\nP = i -> m', []],
  ])('of a variable that is not replaced in %j', (process, expected) => {
    const text = `check 0 ~~ ${process}`;
    expect(readClaims(text).diagnostics.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
  });

  it.each([
    ['check new m. *m | a -> m ~~ 0', ['1:24']],
    ['P = a -> m check new k. new m. *m | (?a | P | P) ~~ 0', ['1:10']],
    ['check for r in [a]. m -> r | ?r ~~ 0', ['1:31']],
    ['check (new m. *m) | a -> m ~~ 0', []],
    ['check a -> m | new m. *m ~~ 0', []],
    ['check new m. *m | new m. ?m ~~ 0', []],
    ['check for s in [a]. ?s | for s in [b]. ?s ~~ 0', []],
    ['check 0 ~ 0\nsemantics async\nM = 0', ['2:1']],
    ['check 0 ~ 0\nsemantics sync', []],
    ['check new m. ?m ~~ ?m', ['1:11']],
    ['check new m. ?m ~~ new m. ?m', []],
    ['check ?a ~~ new x. ?x up to loss in a, x, z', ['1:40', '1:43']],
  ])('%j has them at %j, and keeps its claim', (text, expected) => {
    expect(places(text)).toEqual(expected.map((place) => `warning ${place}`));
    expect(readClaims(text).claims).toHaveLength(1);
  });
});

describe('limits', () => {
  const nested = (depth) => `check ${'('.repeat(depth)}0${')'.repeat(depth)} ~ 0`;
  const wide = (arcs) => `check a => [${'b,'.repeat(arcs - 1)}] ~ 0`;
  const filters = (count) => `check ${repeat(count, (i) => `a {p${i}}-> b | `)}0 ~ a {not p0}-> b`;
  const doubling = (base) => `${repeat(2000, (i) => `P${i} = P${i + 1} | P${i + 1}\n`)}P2000 = ${base} check P0 ~ 0`;
  const padded = (bytes) => `check 0 ~ 0 #${'x'.repeat(bytes - 13)}`;

  it.each([
    ['5 MB', () => padded(5_000_001)],
    ['5 MB', () => `#${'→'.repeat(1_700_000)}`],
    ['200 levels', () => nested(201)],
    ['200,000 arcs', () => wide(200_001)],
    ['200,000 arcs', () => doubling('?a')],
    ['200,000 arcs', () => `check ${'for a in [b, c]. '.repeat(2000)}?a ~ 0`],
    ['5,000,000 parts', () => doubling('0')],
    ['5,000,000 parts', () => doubling('new x. 0')],
    ['5,000,000 parts', () => `check ${'for a in [b, c]. '.repeat(2000)}for a in []. ?a ~ 0`],
    ['5,000,000 parts', () => `P = a => [${'b,'.repeat(100_000)}]${'\ncheck P ~ P'.repeat(1000)}`],
    ['50,000,000 letters', () => `P = ?${'a'.repeat(100_000)} check ${'P | '.repeat(10_000)}0 ~ 0`],
    ['limit of 4', () => filters(5)],
  ])('refuse text past %s (case %#)', (limit, text) => {
    const { claims, diagnostics } = readClaims(text());
    expect(claims).toEqual([]);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(limit)]);
  });

  it.each([
    ['5 MB', () => padded(5_000_000)],
    ['200 levels', () => nested(200)],
    ['200,000 arcs', () => wide(200_000)],
    ['4 predicates', () => filters(4)],
    ['a long run of |', () => `check ${'?a | '.repeat(50_000)}0 ~ 0`],
    ['a long run of new', () => `check ${'new a. '.repeat(50_000)}?a ~ 0`],
    ['a long run of for', () => `check ${'for a in [a]. '.repeat(50_000)}?a ~ 0`],
    ['a long chain of definitions', () => `${repeat(50_000, (i) => `P${i} = P${i + 1}\n`)}P50000 = ?a check P0 ~ 0`],
    ['a huge definition that is not used', () => doubling('?a').replace('check P0', 'check for a in []. P0')],
    ['a long run of accents', () => `check ?a${'\u0301\u0323'.repeat(500_000)} ~ 0`],
  ])('admit %s', (_, text) => {
    const { claims, diagnostics } = readClaims(text());
    expect(diagnostics).toEqual([]);
    expect(claims).toHaveLength(1);
  });

  it('count the arcs of each claim apart', () => {
    expect(readClaims(`P = a => [${'b,'.repeat(200)}]${'\ncheck P ~ P'.repeat(1000)}`).claims).toHaveLength(1000);
  });
});
