// A statement's page is this site's work, about a result that may be the paper's. So there are two things to cite.
import { paper, paperAuthors, paperUrl, site } from '../../components/site/about.ts';
import type { Statement } from './claims.ts';
import type { Edition } from './edition.ts';

type Cited = Pick<Statement, 'id' | 'title' | 'kind' | 'inPaper'>;

export interface Citation {
  readonly text: string;
  readonly bibtex: string;
}

const inTex = (text: string): string =>
  text
    .replace(/[&%#_]/g, '\\$&')
    .replaceAll('í', "{\\'i}")
    .replaceAll('–', '--');

function bibtexEntry(type: string, key: string, fields: Record<string, string | number>): string {
  const width = Math.max(...Object.keys(fields).map(({ length }) => length));
  const lines = Object.entries(fields).map(([name, value]) => `  ${name.padEnd(width)} = {${value}}`);
  return `@${type}{${key},\n${lines.join(',\n')}\n}`;
}

const paperKey = `jeltsch${paper.year}`;

/** The same for every statement, so that a bibliography lists the paper once. */
const paperEntry = bibtexEntry('inproceedings', paperKey, {
  author: inTex(paper.authors.map(({ given, family }) => `${family}, ${given}`).join(' and ')),
  title: paper.title,
  editor: paper.editor,
  booktitle: paper.proceedings,
  series: paper.series,
  volume: paper.volume,
  pages: inTex(paper.pages),
  year: paper.year,
  doi: paper.doi,
  url: paperUrl,
});

/** The paper, with the place of the result in it. Nothing for an extension, whose result is the page's own. */
export function resultCitation({ kind, inPaper }: Cited): Citation | undefined {
  if (kind === 'extension') return undefined;
  const { title, proceedings, series, volume, pages, year, doi } = paper;
  return {
    text: `${paperAuthors}. ${title}. In ${proceedings}, ${series} ${volume}, pp. ${pages}, ${year}, doi:${doi}. ${inPaper}.`,
    bibtex: `% \\cite[${inTex(inPaper)}]{${paperKey}}\n${paperEntry}`,
  };
}

export function pageCitation({ id, title }: Cited, address: string, { version, date }: Edition): Citation {
  const entry = bibtexEntry('misc', `explainer:${id}`, {
    author: `{${site.author}}`,
    title: inTex(title),
    // BibTeX's standard styles print no `url` field.
    howpublished: `In \\emph{${site.fullTitle}}, \\url{${address}}`,
    url: address,
    year: date.slice(0, 4),
    note: `Version ${version}, ${date}`,
  });
  return {
    text: `${site.author}. ${title}. In ${site.fullTitle}, version ${version}, ${date}. ${address}`,
    bibtex: `% Needs \\usepackage{url} or \\usepackage{hyperref}.\n${entry}`,
  };
}

/** Reference managers take these tags as a description of the page itself, so the paper and its authors stay out. */
export function citationTags(
  { title }: Cited,
  address: string | undefined,
  { date }: Edition,
): [name: string, content: string][] {
  const tags: [string, string][] = [
    // With `citation_title`, Zotero would save a journal article.
    ['DC.title', title],
    ['DC.type', 'webpage'],
    // It reads what precedes a comma as one name, and would otherwise split off a surname.
    ['citation_author', `${site.author},`],
    ['citation_publication_date', date.replaceAll('-', '/')],
  ];
  return address ? [...tags, ['citation_public_url', address]] : tags;
}
