import { expect, test } from 'vitest';
import { citationTags, pageCitation, resultCitation } from '../../../../src/loaders/claims/citation.ts';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';

const address = 'https://example.org/my_site/lemmas/x/';
const lemma = getStatement('distributor-split');
const extension = getStatement('filtered-broadcast');
const edition = { version: '1.2.3', date: '2031-04-05' };

test('a result of the paper is cited as the paper, with a locator', () => {
  const { text, bibtex } = resultCitation(lemma);
  expect(text).toMatch(/^Wolfgang Jeltsch and Javier Díaz\. .* Figure 4\.$/);
  expect(bibtex).toContain(String.raw`\cite[Figure 4]{jeltsch2022}`);
  expect(bibtex).toContain(String.raw`author    = {Jeltsch, Wolfgang and D{\'i}az, Javier},`);
  expect(bibtex).toContain('pages     = {37--50},');
  expect(resultCitation(extension)).toBeUndefined();
});

test('a page is cited as the work of this site, with its version, date and address', () => {
  const { text, bibtex } = pageCitation(lemma, address, edition);
  expect(text).toMatch(/^The commnet contributors\. Distributor split\. .*1\.2\.3, 2031-04-05\. https:.*\/x\/$/);
  expect(bibtex).toContain(String.raw`\url{${address}}`);
  expect(bibtex).toContain(String.raw`\usepackage{url}`);
  expect(bibtex).toMatch(/year += \{2031\}/);
  expect(text + bibtex).not.toContain('Jeltsch');
});

test('citing everything lists each work once, and each with an author, a year and an address', () => {
  const statements = getStatements();
  const entries = new Set(
    statements
      .flatMap((statement) => [resultCitation(statement) ?? [], pageCitation(statement, address, edition)].flat())
      .map(({ bibtex }) => bibtex.slice(bibtex.indexOf('@'))),
  );
  expect(entries.size).toBe(statements.length + 1);
  expect(new Set([...entries].map((entry) => entry.split('\n')[0])).size).toBe(entries.size);
  for (const entry of entries) expect(entry).toMatch(/author += \{.+\},[^]*year += \{\d{4}\}/);
  for (const entry of entries) expect(entry).toMatch(/^ +url += \{https:\S+\}/m);
});

test('the tags describe the page, and hold nothing of the paper nor an address that nobody gave', () => {
  expect(citationTags(lemma, undefined, edition)).toEqual([
    ['DC.title', 'Distributor split'],
    ['DC.type', 'webpage'],
    ['citation_author', 'The commnet contributors,'],
    ['citation_publication_date', '2031/04/05'],
  ]);
  expect(citationTags(lemma, address, edition)).toContainEqual(['citation_public_url', address]);
});

test('a title stays text in BibTeX', () => {
  expect(pageCitation({ ...lemma, title: '100% of a_1 & more' }, address, edition).bibtex).toContain(
    String.raw`100\% of a\_1 \& more`,
  );
});
