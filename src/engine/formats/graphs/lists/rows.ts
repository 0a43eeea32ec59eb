// Rows of names under no header that we know: an edge list, or an adjacency list.
import { GraphFileError, Listing, quoteName, quoteNames } from '../listing.ts';
import { areNumbered, isNumeral, isWholeNumber, type Row } from './cells.ts';
import { endsIn, judgeFirstRow } from './first-row.ts';
import { isAttribute, namesTarget } from './headers.ts';
import { readTable, refuseDoubtfulNames, type Table } from './table.ts';

/** What a row is, where the file's name or its first comment says so: a link, or a node and its neighbours. */
export type RowKind = 'links' | 'neighbours';

const mostTitles = 10;

/** How many rows at the top are words above numbers: over numbered nodes, or over a column of weights. */
function countTitles(rows: readonly Row[]): number {
  const uses = new Map<string, number>();
  for (const name of rows.flatMap(endsIn)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const isWords = (row: Row) => endsIn(row).every((name) => !isNumeral(name) && uses.get(name) === 1);
  const above = (isData: (row: Row) => boolean) => {
    const count = rows.findLastIndex((row) => !isData(row)) + 1;
    return count < rows.length && count <= mostTitles && rows.slice(0, count).every(isWords) ? count : 0;
  };
  const overWeights = above(({ cells }) => cells.length > 2 && isNumeral(cells[2]));
  return (
    above((row) => endsIn(row).every(isWholeNumber)) || (rows[overWeights - 1]?.cells.length > 2 ? overWeights : 0)
  );
}

/** Whether the first two columns lead round all rows. Then more neighbours would not change the verdict. */
function isRing(rows: readonly Row[]): boolean {
  const next = new Map(rows.map(({ cells }) => [cells[0], cells[1]]));
  const seen = new Set<string | undefined>();
  let node: string | undefined = rows[0].cells[0];
  for (; node !== undefined && !seen.has(node); node = next.get(node)) seen.add(node);
  return node === rows[0].cells[0] && seen.size === rows.length;
}

/** pandas calls its columns `0` and `1`, and R `V1` and `V2`. Both put the rows' numbers under an empty header. */
function unnamedTable([{ cells: header }, ...body]: readonly Row[]): Table | undefined {
  if (body.length < 2 || body.some(({ cells }) => cells.length !== header.length)) return undefined;
  const hasNames = body.every(({ cells }) => !cells.slice(-2).some(isNumeral));
  if (header.join() === '0,1' && hasNames) return { titles: [], header, ends: [0, 1], body };
  const isIndexed =
    /^,(?:0,1|([VX])1,\1[2])$/.test(header.join()) && areNumbered(body) && (hasNames || body.length > 2);
  return isIndexed ? { titles: [], header, ends: [1, 2], body } : undefined;
}

function kindOf(rows: readonly Row[], known?: RowKind): RowKind {
  if (known === 'neighbours') return known;
  const wide = rows.find(({ cells }) => cells.length > 2);
  if (!wide) return 'links';
  const links = rows.filter(({ cells }) => cells.length > 1);
  const isEven = links.every(({ cells }) => cells.length === wide.cells.length);
  const extras = rows.flatMap(({ cells }) => cells.slice(2));
  if (known && (isEven || extras.every(isNumeral))) return known;
  const ends = new Set(rows.flatMap(endsIn));
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const hasRepeats = heads.size < rows.length || rows.some(({ cells }) => new Set(cells).size < cells.length);
  const tooRagged =
    !isEven && rows.some(({ cells }) => cells.length > 3) && rows.every(({ cells }) => cells.every(isWholeNumber));
  // In `a likes b`, as SIF has it, the middle word is no node.
  const hasVerbs =
    isEven && wide.cells.length === 3 && links.every(({ cells }) => !isNumeral(cells[1]) && !heads.has(cells[1]));
  const fitsNeighbours =
    !hasRepeats && !hasVerbs && (tooRagged || extras.every((cell) => (isNumeral(cell) ? ends : heads).has(cell)));
  const isBits = wide.cells.length > 3 && rows.every(({ cells }) => cells.every((cell) => /^-?[01]$/.test(cell)));
  if (
    isBits ||
    (isEven &&
      wide.cells.length > 3 &&
      wide.cells.length === rows.length &&
      !fitsNeighbours &&
      rows.every(({ cells }) => cells.every(isNumeral)))
  )
    throw new GraphFileError(
      'This looks like a matrix, but an adjacency matrix is square, and holds only 0 and 1 or has 0 on its diagonal.',
    );
  const isSif =
    hasVerbs &&
    links.length > 1 &&
    [...heads].every(isNumeral) &&
    links.every(({ cells }) => cells[1] === wide.cells[1]);
  const fitsWeights =
    !isSif && extras.every(isNumeral) && (isEven || !extras.every(isWholeNumber) || ![...ends].some(isNumeral));
  // Rows of one width that fit both could be either. A lone node among them shows an adjacency list.
  if (fitsNeighbours && (!fitsWeights || links.length < rows.length)) return 'neighbours';
  // An adjacency list would have a row for each node.
  if (
    fitsWeights &&
    (!fitsNeighbours || (isEven && (heads.size < ends.size || (wide.cells.length === 3 && isRing(rows)))))
  )
    return 'links';
  const [from, to, third] = wide.cells;
  throw new GraphFileError(
    `A link joins two nodes, but here are ${wide.cells.length}. If ${quoteName(third)} is a neighbour, write ${quoteName(`${from}: ${to} ${third}`)}. ` +
      'If not, name the columns in a first row, such as `source target weight`, and put a name with spaces in quotes.',
    wide.line,
  );
}

/** `table` is the format's name, if separators other than spaces part the cells. */
export function readRows(all: readonly Row[], table?: string, known?: RowKind): Listing {
  const unnamed = table && all.length > 0 && unnamedTable(all);
  if (unnamed) return readTable(unnamed, table);
  if (all[0]?.cells[0] === '' && all[0].cells.length > 2)
    throw new GraphFileError(
      'If this is a matrix, its rows and its columns need the same names, and its entries must be numbers. If it is a list of links, call two columns `source` and `target`.',
    );
  const titles = countTitles(all);
  const rows = all.slice(titles);
  const header = all[titles - 1]?.cells ?? [];
  if (header.length > 1 && known !== 'neighbours' && rows.every(({ cells }) => cells.length === header.length)) {
    const [from, to, ...others] = [...header.keys()].filter((column) => !isAttribute(header[column]));
    if (to === undefined || others.length > 0 || namesTarget(header[from]))
      throw new GraphFileError(
        `Two of the columns ${quoteNames(header)} must be called \`source\` and \`target\`.`,
        all[titles - 1].line,
      );
    return readTable({ titles: all.slice(0, titles - 1), header, ends: [from, to], body: rows }, table ?? 'edge list');
  }
  const gap = rows.find(({ cells }) => cells.slice(0, 2).includes(''));
  if (gap) throw new GraphFileError('A node is missing from this row.', gap.line);

  const kind = kindOf(rows, known);
  const listing = new Listing(kind === 'neighbours' ? 'adjacency list' : (table ?? 'edge list'));
  if (titles > 0)
    listing.notes.add(`${quoteNames(all.slice(0, titles).map(({ cells }) => cells.join(' ')))} was read as a header.`);
  if (kind === 'links' && rows.length > 0) judgeFirstRow(rows, listing, table !== undefined);
  for (const [from, ...others] of rows.map(({ cells }) => cells)) {
    listing.node(from);
    if (kind === 'links' && others.length > 1)
      listing.notes.add('Only the first two columns were used: links have no weights.');
    for (const to of kind === 'links' ? others.slice(0, 1) : others.filter(Boolean)) listing.link(from, to, 'unsaid');
  }
  if (table) refuseDoubtfulNames(listing);
  return listing;
}
