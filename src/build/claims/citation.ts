import { paper, paperAuthors, site } from '../../components/site/about.ts';
import type { Statement } from './claims.ts';

type Cited = Pick<Statement, 'id' | 'title' | 'kind' | 'inPaper'>;

const invertedNames = paper.authors.map(({ given, family }) => `${family}, ${given}`);

const reference = `${paperAuthors}, ${paper.title}, ${paper.proceedings}, ${paper.series} ${paper.volume}, pp. ${paper.pages}, ${paper.year}, doi:${paper.doi}.`;

/** A result of the paper is credited to the paper, and an extension to this site. `address` is the statement's page. */
export function plainCitation({ title, kind, inPaper }: Cited, address: string): string {
  return kind === 'extension'
    ? `“${title}”. In ${site.fullTitle}, ${address}. Extends ${reference}`
    : `“${title}” (${inPaper}). In ${reference} Restated in an independent explainer at ${address}`;
}

const inTex = (text: string): string =>
  text
    .replace(/[&%#_]/g, '\\$&')
    .replaceAll('í', "{\\'i}")
    .replaceAll('–', '--');

export function bibtexCitation({ id, title, kind, inPaper }: Cited, address: string): string {
  const entry = (type: string, key: string, fields: Record<string, string | number>) => {
    const lines = Object.entries(fields).map(([name, value]) => `  ${name.padEnd(9)} = {${value}}`);
    return `@${type}{${key},\n${lines.join(',\n')}\n}`;
  };
  if (kind === 'extension')
    return entry('misc', `explainer:${id}`, {
      key: site.title,
      title: inTex(title),
      note: `In \\emph{${site.fullTitle}}, \\url{${address}}. Extends ${inTex(paperAuthors)}, doi:${paper.doi}`,
    });
  return entry('inproceedings', `jeltsch${paper.year}:${id}`, {
    author: inTex(invertedNames.join(' and ')),
    title: paper.title,
    editor: paper.editor,
    booktitle: paper.proceedings,
    series: paper.series,
    volume: paper.volume,
    pages: inTex(paper.pages),
    year: paper.year,
    doi: paper.doi,
    note: `${inTex(`${title} (${inPaper})`)}, restated in an independent explainer at \\url{${address}}`,
  });
}

/** The tags that reference managers read. The paper's DOI stays out, or they would save this page as the paper. */
export function citationTags({ title, kind }: Cited, address: string | undefined): [name: string, content: string][] {
  const tags: [string, string][] = [['citation_title', title]];
  if (kind === 'extension') tags.push(['citation_book_title', site.fullTitle]);
  else {
    for (const name of invertedNames) tags.push(['citation_author', name]);
    tags.push(['citation_book_title', paper.title], ['citation_publication_date', String(paper.year)]);
  }
  if (address) tags.push(['citation_public_url', address]);
  return tags;
}
