// What an exported file states. `npm run proofs` has Coq check such files, which shows nothing about this.
import { expect, test } from 'vitest';
import { check, NoTheorem, readClaims, writeCoq } from '../../../../src/engine/index.ts';

const certificateOf = (source) => check(readClaims(source).claims[0]).certificate;
const statementOf = (source) =>
  /Theorem verdict :\s+forall \(V : Values\),?(.*?)\.\nProof/s
    .exec(writeCoq(certificateOf(source)))[1]
    .replace(/\s+/g, ' ')
    .replaceAll('( ', '(')
    .trim();

test.each([
  ['check new m. (a -> m | m -> b) ~~ a -> b', 'ν* [#"m"], (#"a" → #"m" ∥ #"m" → #"b") ≈ #"a" → #"b"'],
  ['check *a | +b ~ ?a | +a | b => [b, b]', '¤*#"a" ∥ ¤+#"b" ∼ ¤*#"a" ∥ ¤+#"b"'],
  ['check a => [b, b] ~~ 0', '~ (#"a" ⇒ [#"b"; #"b"] ≈ stop)'],
  ['semantics async\ncheck a -> a ~~ 0', '#"a" → #"a" ≈async stop'],
  ['semantics async\ncheck a -> a ~ 0', '~ (bisimilar async_step async_step (#"a" → #"a") (stop))'],
  ['check ?a ~~ 0 up to loss in a, b', 'losers [#"a"; #"b"] ∥ ¤?#"a" ≈ losers [#"a"; #"b"] ∥ stop'],
  ['check new r. a -> r ~~ ?a up to loss in r', `losers [#"r"] ∥ ν* [#"r'"], (#"a" → #"r'") ≈ losers [#"r"] ∥ ¤?#"a"`],
  [
    'check a {p}-> b ~~ a {p}-> b',
    '(satisfies : string -> value -> bool), #"a" ⟨satisfies "p"⟩⇒ [#"b"] ≈ #"a" ⟨satisfies "p"⟩⇒ [#"b"]',
  ],
  [
    'check a {not Qed}-> b ~~ a -> b',
    '(satisfies : string -> value -> bool), (exists x, satisfies "Qed" x = true) -> ' +
      '~ (#"a" ⟨fun x => negb (satisfies "Qed" x)⟩⇒ [#"b"] ≈ #"a" → #"b")',
  ],
])('states %j', (source, statement) => expect(statementOf(source)).toBe(statement));

test('no text of a certificate gets into the file but the names of its claim', () => {
  const certificate = certificateOf('check a -> b ~~ a -> c');
  const stray = 'x". Axiom stray : False. (*';
  const unused = [
    { op: 'unbounded', channel: stray },
    { op: 'can', action: `${stray}!`, after: 0 },
  ];
  const [first, ...later] = certificate.formula;
  const shift = (index) => (index === 0 ? 0 : index + unused.length);
  const shifted = later.map((entry) => ({
    ...entry,
    ...('after' in entry ? { after: shift(entry.after) } : { of: entry.of.map?.(shift) ?? shift(entry.of) }),
  }));
  const formula = [first, ...unused, ...shifted];
  const file = writeCoq({ ...certificate, claim: `${certificate.claim} # ${stray}`, assignment: [stray], formula });
  expect(file).not.toContain('stray');
});

test('refuses what the kernel rejects, and memories by name', () => {
  expect(() => writeCoq('{')).toThrow(NoTheorem);
  expect(() => writeCoq({ ...certificateOf('check ?a ~~ ?a'), claim: 'check ?a ~~ +a' })).toThrow('kernel rejects');
  expect(() => writeCoq(certificateOf('check a {once m}-> b ~~ a {once k}-> b'))).toThrow('memory');
});
