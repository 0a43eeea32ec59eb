// Rows of names under no header that we know: an edge list, or an adjacency list.
import { FileError, quoteName, quoteNames } from '../../refusal.ts';
import { readLink, roleOf } from '../fields.ts';
import { Listing } from '../listing.ts';
import { areNumbered, isNumeral, isWholeNumber, type Row } from './cells.ts';
import { namesTarget } from './headers.ts';
import { readColumns, refuseDoubtfulNames } from './table.ts';

/** What a row is, where the file's name or its first comment says so: a link, or a node and its neighbours. */
export type RowKind = 'links' | 'neighbours';

const mostTitles = 10;
const endsIn = ({ cells }: Row): readonly string[] => cells.slice(0, 2);

/** How many rows at the top are words above numbers: over numbered nodes, or over a column of weights. */
function countTitles(rows: readonly Row[]): number {
  const above = (isData: (row: Row) => boolean) => {
    const count = rows.findLastIndex((row) => !isData(row)) + 1;
    if (count === rows.length || count > mostTitles) return 0;
    const [words, names] = [rows.slice(0, count).flatMap(endsIn), new Set(rows.slice(count).flatMap(endsIn))];
    return words.some((word) => isNumeral(word) || names.has(word)) || new Set(words).size < words.length ? 0 : count;
  };
  const overWeights = above(({ cells }) => cells.length > 2 && isNumeral(cells[2]));
  return (
    above((row) => endsIn(row).every(isWholeNumber)) || (rows[overWeights - 1]?.cells.length > 2 ? overWeights : 0)
  );
}

/** A first row that shares no node with the rest may be a title, a header or a count. As a link it splits the graph. */
function doubtFirstRow([first, ...rest]: readonly Row[], listing: Listing, isTable: boolean): void {
  const links = rest.filter(({ cells }) => cells.length > 1);
  const names = new Set(rest.flatMap(endsIn));
  const nodes = endsIn(first).filter((name) => !names.has(name));
  const text = quoteName(first.cells.join(' '));
  const doubt = (what: string) =>
    new FileError(`${text} could be ${what}. If it is, delete it. If not, move it down.`, first.line);
  const [size, count = String(links.length)] = first.cells;
  if (links.length > 1 && first.cells.length < 3 && Number(size) >= names.size && count === String(links.length)) {
    if (nodes.length > 0 || size === first.cells[1]) throw doubt('a count of nodes or links');
    listing.notes.add('The first row was read as a link. If it counts nodes and links, delete it.');
  }
  if (links.length === 0 || nodes.length < endsIn(first).length || nodes.every(isNumeral)) return;
  const isWord = (name: string) => /^\D{3,}$/.test(name);
  const isTitle = (name: string) =>
    /^\D*\b(?:id|nodes?|name|left|graph|network|topology|links|edges)\b\D*$/i.test(name);
  if (nodes.some(isTitle) && ![...names].some(isTitle)) throw doubt('a title or a header');
  const namesColumns = /^(?:x y|u v|i j|(v|x|col(?:umn)?|var) ?1 \1 ?2)$/i.test(nodes.join(' '));
  const standsOut = namesColumns || (nodes.some(isWord) && (isTable || ![...names].some(isWord)));
  const note = `The first row, ${text}, was read as ${nodes.length > 1 ? 'a link' : 'a node'}. If it is a header, write \`source\` and \`target\`.`;
  listing.doubts.set('the first row', { note, nodes, refusal: standsOut ? doubt('a title or a header') : undefined });
}

/** Whether the first two columns lead round all rows. Then more neighbours would not change the verdict. */
function isRing(rows: readonly Row[]): boolean {
  const next = new Map(rows.map(({ cells }) => [cells[0], cells[1]]));
  const seen = new Set<string | undefined>();
  let node: string | undefined = rows[0].cells[0];
  for (; node !== undefined && !seen.has(node); node = next.get(node)) seen.add(node);
  return node === rows[0].cells[0] && seen.size === rows.length;
}

/** What follows the first two cells of a row is either weights or further neighbours. Refuses if both fit, or neither. */
function kindOf(rows: readonly Row[], isTable: boolean, known?: RowKind): RowKind {
  const wide = rows.find(({ cells }) => cells.length > 2);
  if (!wide || known === 'neighbours') return known ?? 'links';
  const links = rows.filter(({ cells }) => cells.length > 1);
  const isEven = links.every(({ cells }) => cells.length === wide.cells.length);
  const extras = rows.flatMap(({ cells }) => cells.slice(2));
  if (known && (isEven || extras.every(isNumeral))) return known;
  const [ends, heads] = [new Set(rows.flatMap(endsIn)), new Set(rows.map(({ cells }) => cells[0]))];
  const areNumbers = rows.every(({ cells }) => cells.every(isNumeral));
  // In `a likes b`, the middle word is no node.
  const hasVerbs = isEven && links.every(({ cells }) => !isNumeral(cells[1]) && !heads.has(cells[1]));
  // Gephi's adjacency lists have no row for a node that sends to nobody.
  const isRagged =
    !isEven &&
    (areNumbers
      ? rows.some(({ cells }) => cells.length > 3) && extras.every(isWholeNumber)
      : isTable && !extras.some(isNumeral));
  const fitsNeighbours =
    heads.size === rows.length &&
    rows.every(({ cells }) => new Set(cells).size === cells.length) &&
    !hasVerbs &&
    (isRagged || extras.every((cell) => (isNumeral(cell) ? ends : heads).has(cell)));
  const isBits = rows.every(({ cells }) => cells.every((cell) => /^-?[01]$/.test(cell)));
  if (
    wide.cells.length > 3 &&
    (isBits || (isEven && areNumbers && wide.cells.length === rows.length && !fitsNeighbours))
  )
    throw new FileError(
      'This looks like a matrix, but an adjacency matrix is square, and holds only 0 and 1 or has 0 on its diagonal.',
    );
  const fitsWeights =
    extras.every(isNumeral) &&
    !(hasVerbs && [...heads].every(isNumeral)) &&
    (isEven || !extras.every(isWholeNumber) || ![...ends].some(isNumeral));
  // A lone node shows an adjacency list, and a node without a row shows weights.
  if (fitsNeighbours && (!fitsWeights || links.length < rows.length)) return 'neighbours';
  if (fitsWeights && (!fitsNeighbours || (isEven && (heads.size < ends.size || isRing(rows))))) return 'links';
  const [from, to, third] = wide.cells;
  throw new FileError(
    `A link joins two nodes, but here are ${wide.cells.length}. If ${quoteName(third)} is a neighbour, write ${quoteName(`${from}: ${to} ${third}`)}. ` +
      'If not, name the columns in a first row, such as `source target weight`, and put a name with spaces in quotes.',
    wide.line,
  );
}

/** `table` is the format's name, if separators other than spaces part the cells. */
export function readRows(all: readonly Row[], table?: string, known?: RowKind): Listing {
  const [top = [], below] = [all[0]?.cells, all.slice(1)];
  // pandas calls its columns `0` and `1`, and R `V1` and `V2`. Both put the rows' numbers under an empty header.
  const isUnnamed =
    top.join() === '0,1'
      ? below.length > 1 && !below.flatMap(endsIn).some(isNumeral)
      : /^,(?:0,1|([VX])1,\1[2])$/.test(top.join()) && areNumbered(below);
  if (table && isUnnamed) return readColumns(table, [], top, [top.length - 2, top.length - 1], below);
  if (top[0] === '' && top.length > 2)
    throw new FileError(
      'If this is a matrix, its rows and its columns need the same names, and its entries must be numbers. If it is a list of links, call two columns `source` and `target`.',
    );
  const titles = all.slice(0, countTitles(all));
  const rows = all.slice(titles.length);
  const header = titles.at(-1)?.cells ?? [];
  if (header.length > 1 && known !== 'neighbours' && rows.every(({ cells }) => cells.length === header.length)) {
    const ends = [...header.keys()].filter((column) => !roleOf(header[column]));
    if (ends.length === 2 && !namesTarget(header[ends[0]]))
      return readColumns(table ?? 'edge list', titles.slice(0, -1), header, ends, rows);
    throw new FileError(
      `Two of the columns ${quoteNames(header)} must be called \`source\` and \`target\`.`,
      titles.at(-1)!.line,
    );
  }
  const gap = rows.find((row) => endsIn(row).includes(''));
  if (gap) throw new FileError('A node is missing from this row.', gap.line);

  const kind = kindOf(rows, table !== undefined, known);
  const listing = new Listing(kind === 'neighbours' ? 'adjacency list' : (table ?? 'edge list'));
  listing.passOver(...titles.map(({ cells }) => cells.join(' ')));
  if (kind === 'links' && rows.length > 0) doubtFirstRow(rows, listing, table !== undefined);
  for (const [from, to, ...extras] of rows.map(({ cells }) => cells)) {
    listing.node(from);
    const fields = extras.map((cell, i) => [i === 0 && isNumeral(cell) ? 'weight' : `column ${i + 3}`, cell] as const);
    if (kind === 'neighbours') for (const other of [to, ...extras].filter(Boolean)) listing.link(from, other, 'unsaid');
    else if (to) readLink(listing, from, to, 'unsaid', fields);
    if (extras.length > 0 && kind === 'links')
      listing.notes.add('Only the first two columns were used: links have no weights.');
    else if (extras.length > 0 && !known) listing.notes.add('Each row was read as a node and its neighbours.');
  }
  // `oslo rome, bonn riga` may be two links.
  if (table && rows.length > 0 && rows.every((row) => endsIn(row).every((name) => name.includes(' '))))
    listing.notes.add(`Words in a row were read as one name: ${quoteNames(listing.nodes.keys())}.`);
  if (table) refuseDoubtfulNames(listing);
  return listing;
}
