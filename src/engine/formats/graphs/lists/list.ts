// A text in no format with an owner: a table, a matrix, columns of names, or links as a person types them.
import { limits, withCommas } from '../../../language/limits.ts';
import { FileError, quoteNames } from '../../refusal.ts';
import { lineBreaksOf, Listing } from '../listing.ts';
import { notRead } from '../recognise.ts';
import { isComment, isShort, separatedRows, spacedRows, withoutComments, type Row } from './cells.ts';
import { readMatrix } from './matrix.ts';
import { withoutPrintedMarks } from './printouts.ts';
import { readRows, type RowKind } from './rows.ts';
import { readTable } from './table.ts';
import { readTyped } from './typed.ts';

const separators = Object.entries({ '\t': 'TSV', ';': 'CSV', ',': 'CSV', '|': 'table' });
const [mostTyped, mostLines] = [1_000_000, 2 * limits.arcs];

/** What no plain column holds: arrows, dashes, bullets, brackets, `a to b` and `a: b`, but not `north:4001`. */
const typedMarks = [
  /[<>←-⇿⟰-⟿➔-➾]|\w *(?:--|[–—]) *\w|^[^,;\t|]+ (?:to|-) |^\d+-\d+(?:$|[ ,;]+\d+-\d+(?![-\d]))/u,
  /^[-*•]\s|^\d+[.)]\s|^[([{]|^\w+ ?:?= ?[([{]|^[\w.]+\([^)]*,/u,
  /^[^,;\t| ]+(?: [^,;\t|:]*)?:(?:\s|$|[[{])|^(?:\d+:|[^\s,;:]+:(?!\d))[^:]*$/,
];

/** Whether a separator parts the cells of a row, and not whole links, as in `0 1, 1 2` and `0,1; 1,2`. */
function partsCells(rows: readonly Row[], isNamedTable: boolean): boolean {
  const filled = rows.filter((row) => !isComment(row)).map(({ cells }) => cells.filter(Boolean));
  const first = filled.findIndex((cells) => cells.length > 1);
  const words = filled.flat().map((cell) => cell.split(' '));
  const starts = new Set(words.map(([word]) => word));
  const arePairs =
    words.every(({ length }) => length === 2) &&
    (words.flat().every(isShort) ||
      (filled.length === 1 && words.length > 2) ||
      words.some(([, word]) => starts.has(word)));
  const areLinks = filled.flat().every((cell) => /^[^,]+,[^,\s]+$|^\p{L}-\p{L}$/u.test(cell));
  // Only a title may be without the separator and hold another.
  const inRows = new Set(filled.filter(({ length }) => length > 1).flat());
  const hasOther = (cells: string[], index: number) =>
    cells.length > 1
      ? !isNamedTable && /;| \p{Ll}+\.$/u.test(cells[1])
      : !inRows.has(cells[0]) && (index > first ? /[\s,;]/ : /[,;]\S/).test(cells[0]);
  return first >= 0 && !filled.some(hasOther) && !arePairs && !areLinks;
}

/** Trivial Graph Format lists the nodes, each with its label, above a lone `#`, and the links below it. */
function isTgf(text: string): boolean {
  const [nodes, links = []] = text
    .split(/^#[ \t]*$/m, 2)
    .map((part, _, { length }) => (length > 1 ? spacedRows(part) : []));
  const ids = new Set(nodes.map(({ cells }) => cells[0]));
  const joinsIds = ({ cells }: Row) => ids.has(cells[0]) && ids.has(cells[1]);
  return ids.size === nodes.length && links.length > 0 && links.every(joinsIds) && !nodes.every(joinsIds);
}

function listingOf(text: string, isNamedTable: boolean, known: RowKind | undefined, lastComment: string): Listing {
  const bare = text.replace(/"(?:[^"\\\n]|\\.){0,2000}"/g, 'x').replace(/(?:^|[ \t])(?:#|%|\/\/).*/gm, '');
  const lines = bare.match(/\S(?:.*\S)?/g) ?? [];
  if (lines.length > mostLines) throw new FileError(`The list has more than ${withCommas(mostLines)} lines.`);
  const typed = () => {
    if (text.length <= mostTyped) return readTyped(text);
    throw new FileError(`The list is too long. The limit is ${withCommas(mostTyped)} characters.`);
  };
  if (/^[^,;\t|]*->/.test(lines[0] ?? '') || lines.every((line) => /^\w+-\w+$/.test(line))) return typed();
  if (lines.some((line) => line.length > mostTyped)) return typed();
  const matrixIn = (rows: readonly Row[]) => (known ? undefined : readMatrix(rows));
  const tableIn = (rows: readonly Row[], format: string) =>
    known === 'neighbours' ? undefined : readTable(rows, format);
  const lastMarked = lines.findLastIndex((line) =>
    (isNamedTable ? [/->/] : typedMarks).some((mark) => mark.test(line)),
  );

  const splittings = separators
    .filter(([separator]) => bare.includes(separator))
    .map(([separator, format]) => ({ format, rows: separatedRows(text, separator) }));
  for (const { format, rows } of splittings) {
    const listing = matrixIn(rows) ?? tableIn(rows, format);
    if (listing) return listing;
  }
  const table = lastMarked < 0 && splittings.find(({ rows }) => partsCells(rows, isNamedTable));
  if (table) return readRows(withoutComments(table.rows, [0, 1]).map(trimmed), table.format, known);
  if (/[,;|&=()[\]{}<>]/.test(bare)) return typed();
  const rows = spacedRows(text);
  // NumPy and SNAP write the header as the last comment above the rows.
  const header = { cells: lastComment.replace(/^\s*([#%])[#%\s]*/, '$1').split(/\s+/) };
  const headed = rows.every(({ cells }) => cells.length === header.cells.length) ? [header, ...rows] : rows;
  // The header `from to weight` looks like a sentence, but the rows below it do not.
  const listing =
    matrixIn(rows) ?? (lastMarked < Math.min(1, lines.length - 1) ? tableIn(headed, 'edge list') : undefined);
  return listing ?? (lastMarked < 0 ? readRows(rows, undefined, known) : typed());
}

/** Without empty cells and a comment at its end. */
const trimmed = ({ cells, line }: Row): Row => ({
  cells: cells.slice(0, cells.findLastIndex(Boolean) + 1).map((cell) => cell.replace(/ (?:#|\/\/) .*/, '')),
  line,
});

/** A spreadsheet may write node 10 as `10` in one column, and as `10.0` in another. */
function mergeEqualNumbers({ nodes, links }: Listing): void {
  const plain = (id: string) => String(Number(id));
  const ids = [...nodes.keys()];
  if (!ids.every((id) => /^\d{1,9}(?:\.0+|(?:\.\d+)?e\+\d+)?$/i.test(id) && /^\d{1,9}$/.test(plain(id)))) return;
  nodes.clear();
  for (const id of ids) nodes.set(plain(id), undefined);
  for (const link of links) [link.from, link.to] = [plain(link.from), plain(link.to)];
}

export function readList(written: string, extension: string): Listing {
  if (/^\S+ \d+\n\S+ \{(?:\}|['"])/m.test(written)) throw notRead('a multiline adjacency list');
  if (isTgf(written)) throw notRead('a Trivial Graph Format file, with nodes above a `#` and links below it');
  const comments = /^(?:\s*[#%].*)*/.exec(written.slice(0, 2000))![0];
  const listsNeighbours = /^adj(?:list)?$/.test(extension) || /adjacency list|adjlist/i.test(comments);
  const known = listsNeighbours ? 'neighbours' : /^(?:edgelist|edges|ncol|el)$/.test(extension) ? 'links' : undefined;
  // `My network:` is a title. `a:` over `b: a`, and any name that turns up again, is a node without neighbours.
  const [heading = '', words = ''] = /^\s*(\p{L}[\p{L}\d ]{2,80}):[ \t]*(?=\n)/u.exec(written) ?? [];
  const rest = written.slice(heading.length);
  const isTitle =
    (/\b(?:graph|network|topology|edges|links|arcs|adjacency)\b/i.test(words) || !rest.includes(':')) &&
    !rest.split(/[^\p{L}\d]+/u, 100_000).includes(words.split(' ')[0]);
  const title = isTitle ? words : '';
  const unread = new Set<string>();
  const text = withoutPrintedMarks(title ? lineBreaksOf(heading) + rest : written, known !== undefined, unread)
    // Excel's first line names the separator.
    .replace(/^"?sep=.?"?$|^[ \t]*\/\*[^]{0,5000}?\*\//gim, lineBreaksOf)
    .replace(/(?<!\p{L})[０-９]+(?!\p{L})/gu, (digits) => digits.normalize('NFKC'))
    // Wide commas part the cells of a text that has no other separator.
    .replace(/[,;\t|"<>]|\w \w/.test(written) ? /^$/ : /[，；]/g, (mark) => mark.normalize('NFKC'));
  const listing = listingOf(text, /^[ct]sv$/.test(extension), known, comments.split('\n').at(-1)!);
  mergeEqualNumbers(listing);

  // SNAP and KONECT give the direction in their first comment. Any other comment about it is named.
  const top = /^[ \t]*(?:[#%][ \t]*(un)?directed(?: graph\b| network\b|[ \t]*$)|% (?:asym|(sym))\b).*/im.exec(
    `${comments}\n# ${title}`,
  );
  const direction = (top?.[1] ?? top?.[2]) ? 'both' : 'forward';
  if (!top && title) unread.add(title);
  if (top) for (const link of listing.links) if (link.direction === 'unsaid') link.direction = direction;
  if (top) listing.notes.add(`The top of the file says that the graph is ${direction === 'both' ? 'un' : ''}directed.`);
  for (const [comment] of text.matchAll(/(?<!\S)(?:#|%|\/\/).*/g))
    if (comment !== top?.[0].trim() && /direct|[- ]ways?\b|symmetr|mutual|duplex|gericht|orient|dirig/i.test(comment))
      unread.add(comment);
  for (const part of unread) listing.passOver(part);
  const ported = [...listing.nodes.keys()].filter((name) => /^[^:]+:\w[^:]*$/.test(name));
  if (ported.length > 0)
    listing.notes.add(`A colon was read as part of a name, so each port is a node of its own: ${quoteNames(ported)}.`);
  return listing;
}
