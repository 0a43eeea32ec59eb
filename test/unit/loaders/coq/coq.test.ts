// What the build does with proofs/. Coq itself runs in `npm run proofs`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';
import { declarationsIn, getCoqFiles, pathOfCoqFile } from '../../../../src/loaders/coq/development.ts';
import { derivationOf } from '../../../../src/loaders/coq/goal.ts';
import { passagesOf, piecesOf } from '../../../../src/loaders/coq/literate.ts';
import { quotationOf } from '../../../../src/loaders/coq/quotation.ts';
import { hasMemory } from '../../../../src/engine/net/claim.ts';

test('only the statements with a memory lack a Coq theorem, as /lemmas/ and /coq/ say', () => {
  for (const statement of getStatements())
    expect(quotationOf(statement) === undefined, statement.id).toBe(hasMemory(statement.claim));
});

test('a page cannot quote a theorem that is missing, or derive its claim from another', () => {
  const step = getStatement('untangling');
  expect(() => quotationOf({ ...step, coq: 'core_collapse' })).toThrow('must apply the theorem untangling');
  expect(() => quotationOf({ ...step, id: 'step-six', coq: 'step_six' })).toThrow('must declare step_six once');
});

test('a declaration ends at its full stop, without its proof', () => {
  const text = 'Theorem t a :\n  Nat.eqb a a = true.\nProof. auto. Qed.\nDefinition d := 1.\n';
  expect(declarationsIn({ name: 'File', text }).map((declaration) => declaration.text)).toEqual([
    'Theorem t a :\n  Nat.eqb a a = true.',
    'Definition d := 1.',
  ]);
});

test('a goal keeps the brackets of its claim, and applies the theorem to its channels', () => {
  const [a, b] = ['(named "a" [])', '(named "b" [])'];
  expect(derivationOf(getStatement('parallel-left-identity'), 'law')).toContain(
    `(stop ∥ (${a} ⟨everything⟩⇒ [${b}]))\n  ∼ (${a} ⟨everything⟩⇒ [${b}]).`,
  );
  expect(derivationOf(getStatement('distributor-split', 2), 'split a [b1..bn]', 2)).toContain(
    `derive (split ${a} [(named "b" [1]); (named "b" [2])])`,
  );
});

test('documentation comments become prose, and comments in proofs stay code', () => {
  const text = '(** * Title\n\n    Two\n    lines. *)\n\nProof.\n  (* Why. *)\nQed.\n\n(** ** Heading *)\n';
  expect(passagesOf({ text })).toEqual([
    { kind: 'title', text: 'Title' },
    { kind: 'paragraph', text: 'Two lines.' },
    { kind: 'code', text: 'Proof.\n  (* Why. *)\nQed.' },
    { kind: 'heading', text: 'Heading' },
  ]);
  expect(piecesOf('Say [f [1; 2]] or [x].')).toEqual(['Say ', 'f [1; 2]', ' or ', 'x', '.']);
});

test('the overview lists the files in their order', () => {
  const rows = readFileSync('src/content/docs/coq.mdx', 'utf8').matchAll(/^\| \[\w+\]\((.*?)\)/gm);
  expect([...rows].map(([, path]) => path)).toEqual(getCoqFiles().map(pathOfCoqFile));
});
