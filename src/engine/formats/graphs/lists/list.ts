// A text in no format with a grammar: a table, a matrix, columns of names, or links as a person types them.
import { withCommas } from '../../../language/limits.ts';
import { GraphFileError, lineAt, lineBreaksOf, Listing, quoteName } from '../listing.ts';
import { notRead } from '../recognise.ts';
import { typedLinesOf } from './arrows.ts';
import {
  isComment,
  isNumeral,
  refuseOpenQuote,
  separatedRows,
  spacedRows,
  withoutComments,
  type Row,
} from './cells.ts';
import { endColumns, isAttribute } from './headers.ts';
import { readMatrix } from './matrix.ts';
import { withoutPrintedMarks } from './printouts.ts';
import { plainLines, withTuplesQuoted } from './prose.ts';
import { readRows, type RowKind } from './rows.ts';
import { findTable, readTable, type Table } from './table.ts';

const separators = new Map([
  ['\t', 'TSV'],
  [';', 'CSV'],
  [',', 'CSV'],
  ['|', 'table'],
]);

const mostTyped = 1_000_000;

const withoutQuoted = (text: string): string => text.replace(/"(?:[^"\\\n]|\\.){0,2000}"/g, 'x');
const contentLines = (text: string): string[] =>
  withoutQuoted(text)
    .split('\n')
    .map((line) => line.replace(/(?:^|\s)(?:#|%|\/\/).*/, '').trim())
    .filter(Boolean);

/** Arrows, bullets, brackets and `a: b`, which no table and no plain column holds. */
const isTyped =
  /[<>←-⇿⟰-⟿➔-➾]|--|^[-*•]\s|^\d+[.)]\s|^[([{|]|^\w+ ?:?= ?[([{]|^[^\s,;:]+ ?:(?:\s|$|\[|[^\s,;:]+(?:$|,))/u;

/** Whether this separator parts a table's cells, and not links, as in `0 1, 1 2`. */
function isTable(rows: readonly Row[], lines: readonly string[], separator: string, isNamedSo: boolean): boolean {
  const filled = rows.map(({ cells }) => cells.filter(Boolean));
  const links = filled.filter((cells) => cells.length > 1);
  const isLink = /^\p{L}?\d* \p{L}?\d*$|^\w+ to \w+$|^\d+ ?[-–] ?\d+$|^\p{L}-\p{L}$|^[^,]+,[^,\s]+$/u;
  if (links.length === 0 || (!isNamedSo && lines.some((line) => isTyped.test(line)))) return false;
  if (links.every((cells) => cells.every((cell) => isLink.test(cell)))) return false;
  // Only a title may be without the separator and hold another.
  const below = filled.slice(filled.indexOf(links[0]));
  if (below.some((cells) => cells.length === 1 && /[\s,;]/.test(cells[0]))) return false;
  if (!isNamedSo && filled[0].length === 1 && /^\S+ \S+$|[,;]\S/.test(filled[0][0])) return false;
  return (
    isNamedSo ||
    ((separator !== ',' || !lines.some((line) => /[;.]$/.test(line))) && (rows.length > 1 || links[0].length < 4))
  );
}

/** Whether spaces alone part the names, which may then hold any other character. */
const isColumns = (lines: readonly string[]): boolean =>
  lines.some((line) => /\s/.test(line)) &&
  lines.every((line) => {
    const names = line.endsWith('}') ? line.replace(/\s\{(?:['"].*)?\}$/, '') : line;
    return (
      !isTyped.test(names) &&
      !/[,;|&=()[\]{}]|\s(?:to|[-–—:]|\/\*)\s|(?:^|\s)\d+[-–]\d+(?!\S)|\d#|[-.]$|^[^\s:]+:\w+\s+[^:]*$/.test(names)
    );
  });

/** `My network:` over arrows is a title. Over `a: b c` it would be a node without neighbours. */
function withoutTitle(text: string): { title?: string; rest: string } {
  const [line, title] = /^(\p{L}[\p{L}\d ]{2,80}):[ \t]*(?=\n)/u.exec(text.trimStart()) ?? [];
  const rest = line ? text.replace(line, '') : text;
  if (!line || rest.split(/[^\p{L}\d]+/u).includes(title.split(' ')[0])) return { rest: text };
  const isTitle =
    /\b(?:graph|network|topology|edges|links|arcs|adjacency)\b/i.test(title) ||
    (!rest.includes(':') && /->|--|[→↔]/.test(rest));
  return isTitle ? { title, rest } : { rest: text };
}

function readTyped(text: string, known?: RowKind): Listing {
  if (text.length > mostTyped)
    throw new GraphFileError(`The list is too long. The limit is ${withCommas(mostTyped)} characters.`);
  const lines = typedLinesOf(plainLines(text));
  const rows = lines.filter(({ cells }) => cells.length > 0);
  if (rows.length === lines.length) {
    const table = findTable(rows);
    return readMatrix(rows) ?? (table ? readTable(table, 'table') : readRows(rows, undefined, known));
  }
  const listing = new Listing(
    lines.every(({ links }) => links.every(([, , way]) => way === 'unsaid')) ? 'adjacency list' : 'edge list',
  );
  const arrowed = new Set(lines.flatMap(({ senders, links }) => [...senders, ...links.map(([, to]) => to)]));
  for (const [index, { cells, senders, links, notes, line }] of lines.entries()) {
    const [from, to, ...extras] = cells;
    if (
      !extras.every(isNumeral) ||
      (index === 0 && to && /^\D{3}/.test(from) && !arrowed.has(from) && !arrowed.has(to))
    )
      throw new GraphFileError('This line has no arrow, unlike others. If it is a title, put `#` before it.', line);
    for (const node of [...cells.slice(0, 2), ...senders]) listing.node(node);
    if (to) listing.link(from, to, 'unsaid');
    for (const link of links) listing.link(...link);
    for (const note of notes) listing.notes.add(note);
  }
  return listing;
}

const firstCommentsOf = (text: string): string => /^(?:\s*[#%].*)*/.exec(text.slice(0, 2000))![0];

/** NumPy and SNAP write the header as the last comment above the rows. */
function tableUnderComment(comments: string, body: readonly Row[]): Table | undefined {
  const header =
    comments
      .split('\n')
      .at(-1)!
      .match(/[^\s#%]+/g) ?? [];
  if (header.length < 2 || body.some(({ cells }) => cells.length !== header.length)) return undefined;
  const ends = endColumns(header);
  const isHeader = ends && header.every((name, column) => ends.includes(column) || isAttribute(name));
  return isHeader ? { titles: [], header, ends, body } : undefined;
}

function listingOf(written: string, extension: string): Listing {
  const firstComments = firstCommentsOf(written);
  const listsNeighbours = /^adj(?:list)?$/.test(extension) || /adjacency list|adjlist/i.test(firstComments);
  const known = listsNeighbours ? 'neighbours' : /^(?:edgelist|edges|ncol|el)$/.test(extension) ? 'links' : undefined;
  // Excel's first line names the separator.
  const text = withTuplesQuoted(
    withoutPrintedMarks(written)
      .replace(/^"?sep=.?"?$/im, '')
      .replace(/^[ \t]*\/\*[^]{0,5000}?\*\//gm, lineBreaksOf),
    known !== undefined,
  );
  const attributesAlone = /^\S+ \{(?:\}|['"])/m.exec(text);
  if (attributesAlone && /^\S+ \d+$/m.test(text.slice(0, attributesAlone.index)))
    throw notRead('a multiline adjacency list');

  const unquoted = withoutQuoted(text);
  const splittings = [...separators]
    .filter(([separator]) => unquoted.includes(separator))
    .map(([separator, format]) => ({ separator, format, rows: separatedRows(text, separator) }));
  for (const { separator, format, rows } of splittings) {
    const matrix = known ? undefined : readMatrix(rows);
    const table = matrix || listsNeighbours ? undefined : findTable(rows);
    if (table) refuseOpenQuote(text, separator);
    if (matrix ?? table) return matrix ?? readTable(table!, format);
  }

  const lines = contentLines(text);
  if (lines.length > 0 && lines.every((line) => /^[^,;:\t|]+:(?:\s|$)/.test(line))) return readTyped(text, known);
  for (const { separator, format, rows } of splittings) {
    const content = rows.filter((row) => !isComment(row));
    if (!isTable(content, lines, separator, /^[ct]sv$/.test(extension) && !lines.some((line) => /->/.test(line))))
      continue;
    refuseOpenQuote(text, separator);
    const trimmed = withoutComments(rows, [0, 1]).map(({ cells, line }) => ({
      cells: cells
        .slice(0, cells.findLastIndex(Boolean) + 1)
        .map((cell) => cell.replace(/ (?:#|\/\/) .*/, ''))
        .filter((cell) => !/^\{(?:['"].*)?\}$/.test(cell)),
      line,
    }));
    return readRows(trimmed, format, known);
  }

  if (!isColumns(lines) && !lines.every((line) => /^[01]{3,}$/.test(line))) {
    const [opened, closed] = [/[([{]/g, /[)\]}]/g].map((bracket) => lines.join('').match(bracket)?.length ?? 0);
    if (opened > closed)
      throw new GraphFileError('The list ends before its last bracket is closed.', lineAt(text, text.trimEnd().length));
    return readTyped(text, known);
  }
  const rows = spacedRows(text);
  const matrix = known ? undefined : readMatrix(rows);
  const table = matrix || listsNeighbours ? undefined : (findTable(rows) ?? tableUnderComment(firstComments, rows));
  return matrix ?? (table ? readTable(table, 'edge list') : readRows(rows, undefined, known));
}

/** A spreadsheet may write node 10 as `10` in one column, and as `10.0` in another. */
function withPlainNumbers(listing: Listing): Listing {
  const plain = (id: string) => String(Number(id));
  const ids = [...listing.nodes.keys()];
  if (!ids.every((id) => /^\d{1,9}(?:\.0+|(?:\.\d+)?e\+\d+)?$/i.test(id) && /^\d{1,9}$/.test(plain(id))))
    return listing;
  const numbered = new Listing(listing.format);
  for (const id of ids) numbered.node(plain(id));
  for (const { from, to, direction } of listing.links) numbered.link(plain(from), plain(to), direction);
  numbered.doubt = listing.doubt;
  for (const note of listing.notes) numbered.notes.add(note);
  return numbered;
}

export function readList(text: string, extension: string): Listing {
  const { title, rest } = withoutTitle(text);
  const listing = withPlainNumbers(listingOf(rest, extension));
  if (title) listing.notes.add(`${quoteName(title)} was read as a title.`);
  // SNAP and KONECT say so in their first comment.
  if (
    /\bundirected\b/i.test(title ?? '') ||
    /^[ \t]*(?:[#%][ \t]*undirected(?: graph\b| network\b|[ \t]*$)|% sym\b)/im.test(firstCommentsOf(text))
  ) {
    listing.links.forEach((link, index) => {
      if (link.direction === 'unsaid') listing.links[index] = { ...link, direction: 'both' };
    });
    listing.notes.add('The top of the file says that the graph is undirected.');
  }
  return listing;
}
