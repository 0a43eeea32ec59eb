import { expect, test } from 'vitest';
import { nearestPath } from '../../../src/components/site/nearest.ts';
import { bibtexCitation, citationTags, plainCitation } from '../../../src/build/claims/citation.ts';
import { getStatement } from '../../../src/build/claims/claims.ts';

const address = 'https://example.org/my_site/lemmas/x/';
const lemma = getStatement('distributor-split');
const extension = getStatement('filtered-broadcast');

test('a result of the paper is credited to the paper', () => {
  expect(plainCitation(lemma, address)).toMatch(
    /^“Distributor split” \(Figure 4\)\. In Wolfgang Jeltsch and Javier Díaz, .*my_site\/lemmas\/x\/$/,
  );
  const bibtex = bibtexCitation(lemma, address);
  expect(bibtex).toContain(String.raw`author    = {Jeltsch, Wolfgang and D{\'i}az, Javier},`);
  expect(bibtex).toContain('pages     = {37--50},');
  expect(bibtex).toContain(String.raw`\url{${address}}`);
  expect(citationTags(lemma, address)).toContainEqual(['citation_author', 'Díaz, Javier']);
});

test('a result of this site is not', () => {
  expect(bibtexCitation(extension, address)).toMatch(/^@misc/);
  expect(bibtexCitation(extension, address)).not.toContain('author ');
  expect(citationTags(extension, address).map(([name]) => name)).not.toContain('citation_author');
});

test('the tags hold neither the DOI of the paper nor an address that nobody gave', () => {
  expect(JSON.stringify(citationTags(lemma, undefined))).not.toMatch(/doi|10\.4204|url/);
});

test('a title stays text in BibTeX', () => {
  expect(bibtexCitation({ ...lemma, title: '100% of a_1 & more' }, address)).toContain(
    String.raw`100\% of a\_1 \& more`,
  );
});

test.each([
  ['/lemmas/distributor_split', '/lemmas/distributor-split/'],
  ['/lemmas/distributor-targ', '/lemmas/distributor-target-fusion/'],
  ['/lemma/Distributor-Split/index.html', '/lemmas/distributor-split/'],
  ['/proofs/', '/proof/'],
  ['/weather/', undefined],
  ['/', undefined],
])('a miscopied citation of %s suggests %s', (wanted, suggested) => {
  const paths = ['/proof/', '/formal-proof/', '/lemmas/distributor-split/', '/lemmas/distributor-target-fusion/'];
  expect(nearestPath(wanted, paths)).toBe(suggested);
});
