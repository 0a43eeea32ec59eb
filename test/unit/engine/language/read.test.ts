import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../../src/engine/language/decode.ts';
import { FreshNames, nameParts } from '../../../../src/engine/language/name.ts';
import { parse } from '../../../../src/engine/language/parser.ts';
import { printTerm } from '../../../../src/engine/language/printer.ts';
import { localsOf } from '../../../../src/engine/net/net.ts';
import { printClaim, printNet } from '../../../../src/engine/net/print.ts';
import { readClaims, readNet } from '../../../../src/engine/net/read.ts';
import { arbitraryClaim, arbitraryProcess, arbitrarySource, awkwardShape, sortedClaim } from '../../arbitraries.ts';

const printed = (text) => readClaims(text).claims.map(printClaim);

describe('a process', () => {
  it.each([
    ['0 | (0)', '0'],
    ['a -> b || b → c ‖ c ↔ d ∥ a ⇒ [b, c,]', 'a -> b | b -> c | c -> d | d -> c | a => [b, c]'],
    ['¤?a | ¤+b | ¤*c | ∗d', '?a | +b | *c | *d'],
    ['a => [] | a => [a, a] | a => [b]', '*a | a -> b'],
    ['a => [b, c] | a => [c, b] | a => [b, c, c]', 'a => [b, c] | a => [b, c, c]'],
    ['νa. ν b. νc d. a -> b', 'new a, b, c, d. a -> b'],
    ['∏a ← [b, c]. a -> m', 'b -> m | c -> m'],
    ['for a in []. a -> m', '0'],
    ['for a in [b, c]. for b in [a, d]. a -> b', 'b -> b | b -> d | c -> c | c -> d'],
    ['for a in [b]. new b. a -> b', "new b'. b -> b'"],
    ['for a in [b, c]. new x. a -> x', "new x, x'. (b -> x | c -> x')"],
    ["new x. ?x | (new x. +x) | (new x'. *x')", "new x, x'', x'. (?x | +x'' | *x')"],
    ['new x. (?x | (new x. +x) | x -> a)', "new x, x'. (?x | +x' | x -> a)"],
    [
      'a {p}=> [b, c] | a {not p}-> b | a{¬p}→c | a {not}=> []',
      'a {p}=> [b, c] | a {not p}-> b | a {not p}-> c | a {not}=> []',
    ],
    ['?l01 | ?l_01 | ?l_{01} | ?l₀₁', '?l01'],
    ['l1_10 -> l11_0 | my_link -> l_{in}', 'l1_10 -> l11_0 | my_link -> l_in'],
    ['?é | ?e\u0301 | ?x′ | ?x’', "?é | ?x'"],
    ['νερό -> вода | 水 -> पानी_1', 'νερό -> вода | 水 -> पानी1'],
    ['new -> for | in -> channel | constructor -> up', 'new -> for | in -> channel | constructor -> up'],
    ['channel a, b | a -> c | new x. channel x', 'new x. (a -> c | channel b)'],
    ['NEW x. For a IN [x]. ?a', 'new x. ?x'],
    ['a\u00a0->\tb\u200b # one\r| ?a // two\r\n| +b', 'a -> b | ?a | +b'],
  ])('%j is %j', (text, net) => expect(printNet(readNet(text))).toBe(net));

  it('must be good, and alone, for readNet', () => {
    expect(() => readNet('a -> [b]')).toThrow('line 1, column 6');
    expect(() => readNet('?a up to loss in a')).toThrow('found a claim');
  });
});

describe('a text', () => {
  it.each([
    ['check M ≈ D M := ?a D = +a', ['check ?a ~~ +a']],
    ['M = νx. (M_* | a -> x) M_∗ = *x check M ∼ M_{*}', ['check new x. (*x | a -> x) ~ *x']],
    ['P = s -> m check for s in [a, b]. P ~ P', ['check a -> m | b -> m ~ s -> m']],
    [
      'check 0 ~ 0 Semantics ASYNC check 0 ~ 0 semantics sync check 0 ~ 0',
      ['check 0 ~ 0', 'semantics async\ncheck 0 ~ 0', 'check 0 ~ 0'],
    ],
    ['\ufeffcheck ?a ~~ ?b Up To Loss In a, b, a,\ncheck 0 ~ 0', ['check ?a ~~ ?b up to loss in a, b', 'check 0 ~ 0']],
    ['Check = ?a New = +a CHECK Check ~~ New up to loss in a', ['check ?a ~~ +a up to loss in a']],
    ['check 0 ~~ channel a, up to loss in a', ['check 0 ~~ channel a up to loss in a']],
  ])('%j is %j', (text, claims) => expect(printed(text)).toEqual(claims));

  it('says where its claims stand', () => {
    expect(readClaims('M = 0\n  check M ~ (M)').origins).toEqual([
      { start: 8, end: 21, line: 2, column: 3, names: { left: 'M', right: undefined } },
    ]);
  });
});

describe('printing and then reading is the identity', () => {
  it('on claims', async () => {
    await fc.assert(
      fc.property(arbitraryClaim(awkwardShape), (claim) => {
        expect(readClaims(printClaim(claim)).claims.map(sortedClaim)).toEqual([sortedClaim(claim)]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('on the claims of texts with clashing names', async () => {
    await fc.assert(
      fc.property(arbitrarySource, (text) => {
        const [claim] = readClaims(text).claims;
        expect(readClaims(printClaim(claim)).claims.map(sortedClaim)).toEqual([sortedClaim(claim)]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  it('on terms', async () => {
    const termOf = (text) => parse(`P = ${text}`).statements[0].body;
    const shapeOf = (term) =>
      JSON.stringify(term, (key, value) => (key === 'start' || key === 'end' ? undefined : value));
    await fc.assert(
      fc.property(arbitraryProcess(['A']), (text) => {
        expect(shapeOf(termOf(printTerm(termOf(text)).join(' | ')))).toBe(shapeOf(termOf(text)));
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe('names', () => {
  it.each([
    ['l01', 'l', '01', ''],
    ["l1_10''", 'l', '1,10', "''"],
    ['my_link', 'my_link', '', ''],
    ['a1b', 'a1b', '', ''],
    ['a_', 'a_', '', ''],
  ])('%s has the parts %j, %j and %j', (name, base, subscript, primes) => {
    expect(nameParts(name)).toEqual({ base, subscript, primes });
  });

  it('stay short when one is asked for again and again', () => {
    const names = new FreshNames(["l0_4'"]);
    expect(Array.from({ length: 5 }, () => names.take('l0'))).toEqual(['l0', "l0'", "l0''", "l0'''", "l0_5'"]);
    const net = readNet(Array(20_000).fill('new x. ?x').join(' | '));
    expect(new Set(localsOf(readNet(printNet(net))))).toEqual(new Set(localsOf(net)));
    expect(localsOf(net).at(-1)).toBe("x19999'");
  });
});

describe('bytes', () => {
  const text = '# “café” €\ncheck ¤?é ~~ 0\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', utf16(text)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['Windows-1252', Buffer.from('# \x93caf\xe9\x94 \x80\ncheck \xa4?\xe9 ~~ 0\n', 'latin1')],
  ])('in %s give the same text', (_, bytes) => expect(decodeText(bytes)).toBe(text));

  it('stay UTF-8 in spite of a stray byte', () => {
    expect(decodeText(Buffer.concat([Buffer.from('a → é #'), Buffer.of(0xe9)]))).toBe('a → é #\ufffd');
  });

  it('follow an XML declaration', () => {
    expect(decodeText(Buffer.from('<?xml encoding="ISO-8859-2"?>\xb3', 'latin1')).at(-1)).toBe('ł');
  });
});
