// npm run proofs: builds proofs/, derives each page's claim from it, tries exported verdicts, and checks that nothing is assumed.
import { readFileSync } from 'node:fs';
import { getStatement, getStatements, type Statement } from '../../src/loaders/claims/claims.ts';
import { withReplacements } from '../../src/loaders/claims/source.ts';
import { getCoqFiles } from '../../src/loaders/coq/development.ts';
import { derivationOf, restatementOf } from '../../src/loaders/coq/goal.ts';
import { quotationOf } from '../../src/loaders/coq/quotation.ts';
import { readClaims } from '../../src/engine/net/read.ts';
import { CoqBuild, refusalOf, Rejected, requireCoq } from './coq.ts';
import { checkVerdicts } from './verdicts.ts';

/** For a family: the counterexample, and the members with up to three targets. */
function derivationsOf(statement: Statement): string[] {
  const { id, coq, family } = statement;
  if (!family) return [derivationOf(statement, coq)];
  return [...new Set([0, 1, 2, 3, family.n])].map((n) =>
    derivationOf(getStatement(id, n), n < family.least ? family.counterexample : coq, n),
  );
}

const pageModule = (...parts: string[]) => ['From Commnet Require Import Derive.', ...parts].join('\n\n');

/** Compiles all pages at once, since starting Coq takes longer than checking one. After a failure, it finds the page. */
function checkPages(build: CoqBuild) {
  const pages = getStatements().flatMap((statement, i) => {
    const { id } = statement;
    const quotation = quotationOf(statement);
    if (!quotation) console.log(`no proof  ${id}, and its page says so`);
    const parts = quotation && [restatementOf(quotation.declaration), ...derivationsOf(statement)];
    return parts ? [{ id, text: [`Module Page${i}.`, ...parts, `End Page${i}.`].join('\n\n') }] : [];
  });
  const refusal = refusalOf(() => build.compile('Pages', pageModule(...pages.map(({ text }) => text))));
  for (const { id, text } of pages) {
    const own = refusal && refusalOf(() => build.compile('Page', pageModule(text)));
    if (own)
      throw new Rejected(`The claim of ${id}.mdx does not follow from the theorem that it quotes.\n${own.message}`);
    console.log(`derived   ${id}`);
  }
  if (refusal) throw refusal;
}

/** Faults that the checks above are there to find. Each must be refused, or those checks prove nothing. */
function faultsFor(build: CoqBuild): Record<string, () => void> {
  const changed = (id: string, pieces: Record<string, string>, fields: Partial<Statement> = {}) => {
    const original = getStatement(id);
    const source = withReplacements(original.source, pieces);
    const statement = { ...original, source, claim: readClaims(source).claims[0], ...fields };
    return () => build.compile('Page', pageModule(derivationOf(statement, statement.coq)));
  };
  const detour = quotationOf(getStatement('duploss-detour-collapse'))!.declaration;
  return {
    'another net, although the claim stays true': changed('broadcast-via-multicast', { '*l13': '?l13' }),
    'other lossy channels': changed('untangling', { 'in r0, ': 'in ' }),
    'another relation': changed('bridge-source-switch', { '~~': '~' }),
    'another verdict': changed('loss-is-needed', {}, { expect: 'equivalent' }),
    'another law': changed('parallel-left-identity', { '0 | P': 'P | 0' }),
    'a quotation that hides a hypothesis': () =>
      build.compile('Page', pageModule(restatementOf({ ...detour, text: detour.text.replace('a <> b ->', '') }))),
    'an admitted proof': () => {
      build.compile('Gap', 'Lemma gap : False. Admitted.');
      build.recheck(['Gap']);
    },
  };
}

async function checkProofs() {
  requireCoq();
  using build = new CoqBuild();
  const files = getCoqFiles();
  for (const { name, text } of files) {
    build.compile(name, text);
    console.log(`compiled  proofs/${name}.v`);
  }

  build.compile('Derive', readFileSync('test/proofs/Derive.v', 'utf8'));
  checkPages(build);

  for (const [fault, attempt] of Object.entries(faultsFor(build))) {
    if (!refusalOf(attempt)) throw new Rejected(`The checks let a planted fault pass: ${fault}.`);
    console.log(`refused   ${fault}`);
  }

  await checkVerdicts(build);

  build.recheck(files.map(({ name }) => name));
  console.log('coqchk accepts every proof, and finds no axiom and nothing admitted.');
}

try {
  await checkProofs();
} catch (error) {
  if (!(error instanceof Rejected)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
