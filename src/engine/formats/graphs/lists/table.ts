// A table of links whose columns are found by their headers.
import { GraphFileError, Listing, quoteName, quoteNames, type LinkDirection } from '../listing.ts';
import { areNumbered, isComment, isNumeral, isWholeNumber, withoutComments, type Row } from './cells.ts';
import { directionOfCell, endColumns, listsNodes, roleOfHeader } from './headers.ts';

export interface Table {
  readonly titles: readonly Row[];
  readonly header: readonly string[];
  readonly ends: readonly [from: number, to: number];
  readonly body: readonly Row[];
}

const mostTitles = 30;

const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** R and pandas print a number before each row, and no header for it. */
function hasUnheadedIndex(header: Row, body: readonly Row[]): boolean {
  const width = header.cells.length;
  if (
    body.length === 0 ||
    !body.every(({ cells }) => cells.length === width + 1 && isWholeNumber(cells[0]) && cells[width])
  )
    return false;
  if (header.isIndented && body.some((row) => !row.isIndented)) return true;
  return areNumbered(body) && body.every(({ cells }) => !isNumeral(cells[1]));
}

/** Whether each row ends in a weight that has no header. A first column that counts the rows may be an index instead. */
function endsInBareWeights(width: number, body: readonly Row[]): boolean {
  if (!body.every(({ cells }) => cells.length === width + 1 && isNumeral(cells[width]))) return false;
  if (!areNumbered(body)) return true;
  if (width > 2 || body.some(({ cells }) => cells[0] === cells[1])) return false;
  const [firsts, seconds, thirds] = [0, 1, 2].map((column) => new Set(body.map(({ cells }) => cells[column])));
  const lasts = [...thirds];
  if ([...seconds].every((node) => firsts.has(node)))
    return lasts.join() === '1' || lasts.some((cell) => !firsts.has(cell));
  return (
    (body.length === 1 || [...seconds].some((node) => firsts.has(node))) &&
    lasts.every((cell) => !seconds.has(cell) && !firsts.has(cell))
  );
}

/** Nodes may be called `source` and `target`, or `u` and `v`. Then they turn up in other rows too. */
export function findTable(rows: readonly Row[]): Table | undefined {
  for (const [index, row] of rows.slice(0, mostTitles).entries()) {
    const header = row.cells.map((cell) => cell.replace(/^[#%/]+ ?/, ''));
    const ends = header.some((cell) => isNumeral(cell) || /^[([{]['"\w]*$|->|: /.test(cell))
      ? undefined
      : endColumns(header);
    if (!ends) continue;
    const repeats = ({ cells }: Row) => ends.every((column) => cells[column] === row.cells[column]);
    const [titles, body] = [rows.slice(0, index), rows.slice(index + 1).filter((other) => !repeats(other))];
    const first = body.find((other) => !isComment(other));
    if (isComment(row) && (!first || first.cells.length !== header.length)) continue;
    const namesIn = (some: readonly Row[]) =>
      some.filter((other) => !isComment(other)).flatMap(({ cells }) => ends.map((column) => cells[column]));
    const names = new Set(namesIn(body));
    const linksAbove = titles.filter(
      ({ cells }) => ends.every((column) => cells[column]) && cells.length === header.length,
    );
    const isNode = (name: string) => names.has(name) || ends.some((column) => header[column] === name);
    const isShort = ends.some((column) => header[column].length < 3 && !/^to$/i.test(header[column]));
    // Names such as `n1` and `host1` are likelier to be nodes, if they come with others of their kind.
    const stem = (name = '') => name.replace(/\d+$|(?<=[ _-])[a-z]$|(?<=\p{Ll})[A-Z]$|^\p{L}$/u, '#');
    const hasKin =
      (isShort || /#$/.test(stem(header[ends[0]]))) && [...names].some((name) => stem(name) === stem(header[ends[0]]));
    const isSure = isComment(row) || (index === 0 && /^(?:source target|from to|src dst)\b/i.test(header.join(' ')));
    if (!isSure && (ends.some((column) => names.has(header[column])) || namesIn(linksAbove).some(isNode) || hasKin))
      return undefined;
    if (body.length === 0 && (isShort || stem(header[ends[0]]).endsWith('#'))) return undefined;
    return hasUnheadedIndex(row, body)
      ? { titles, header: ['', ...header], ends: [ends[0] + 1, ends[1] + 1], body }
      : { titles, header, ends, body };
  }
  return undefined;
}

/** Finds what each row says of its direction. */
function directionFinder({ header }: Table, body: readonly Row[]): (row: Row) => LinkDirection {
  const columns = header.flatMap((name, column) => {
    const role = roleOfHeader(name);
    const speaks = role && (role !== 'type' || body.some(({ cells }) => directionOfCell(role, cells[column] ?? '')));
    return speaks ? [{ name, column, role }] : [];
  });
  return ({ cells, line }) => {
    const said = columns.flatMap(({ name, column, role }) => {
      const direction = cells[column] ? directionOfCell(role, cells[column]) : [];
      if (direction) return direction;
      throw new GraphFileError(
        `The column ${quoteName(name)} says ${quoteName(cells[column])}. Write \`directed\` or \`undirected\`.`,
        line,
      );
    });
    if (new Set(said).size > 1)
      throw new GraphFileError('Two columns disagree about the direction of this link.', line);
    return said[0] ?? 'unsaid';
  };
}

/** Refuses what a spreadsheet writes for a missing value, and a cell such as `b c` where `b` and `c` are nodes. */
export function refuseDoubtfulNames(listing: Listing): void {
  for (const name of listing.nodes.keys()) {
    if (/^(?:[-–?]|#?[Nn]\/[Aa]|NaN|nan|NULL|#[A-Z/0]+[!?])$/.test(name))
      throw new GraphFileError(
        `${quoteName(name)} stands for a missing value, and not for a node. Complete or delete its rows.`,
      );
    const parts = name.split(/[ ,;|]+/);
    if (parts.length > 1 && parts.every((part) => listing.has(part)))
      throw new GraphFileError(
        `${quoteName(name)} could be one node, or ${parts.length}. Give each link a row of its own.`,
      );
  }
}

/** Spaces part the names of a list too, unless a known name holds them. */
const namesInList = (list: string, known: ReadonlySet<string>): string[] =>
  list.split(/[,;|[\]'"]/).flatMap((part) => (known.has(part.trim()) ? part.trim() : (part.match(/\S+/g) ?? [])));

export function readTable(table: Table, format: string): Listing {
  const { titles, header, ends } = table;
  const listing = new Listing(format);
  const body = withoutComments(table.body, ends);
  const directionOf = directionFinder(table, body);
  const several = listsNodes(header[ends[1]]);
  const linked = new Set(
    body.flatMap(({ cells }) => (ends.every((end) => cells[end]) ? ends.map((end) => cells[end]) : [])),
  );
  const hasBareWeights = endsInBareWeights(header.length, body);
  if (hasBareWeights && body.length > 0) listing.notes.add('The last column has no header, and was left out.');
  const endsInCount =
    body.length > 1 &&
    body.findIndex(({ cells }) => ends.some((end) => isNumeral(cells[end] ?? ''))) === body.length - 1;
  const sources = new Set(body.map(({ cells }) => cells[ends[0]]));
  for (const [index, row] of body.entries()) {
    const { cells, line } = row;
    const [from = '', to = ''] = ends.map((column) => cells[column]);
    const refusal = (message: string) => new GraphFileError(message, line);
    if (widthOf(row) > header.length && !several && !hasBareWeights)
      throw refusal(
        `This row has ${widthOf(row)} cells, but the header has ${header.length}. Give each column a header, and put a name with a separator in quotes.`,
      );
    const lead = cells.findIndex(Boolean);
    const isLink = from && to && ends.includes(lead) && !(index === body.length - 1 && endsInCount);
    if (!isLink && /^(?:grand )?(?:totals?|sum):?$/i.test(cells[lead]))
      listing.notes.add('The row of totals was left out.');
    else if (!from) throw refusal(`This row has nothing under ${quoteName(header[ends[0]])}.`);
    else if (to && several) {
      const list = ends[1] === header.length - 1 ? cells.slice(ends[1]).join() : to;
      for (const name of namesInList(list, sources)) listing.link(from, name, directionOf(row));
    } else if (to) listing.link(from, to, directionOf(row));
    else {
      // A lone name is a node. A remark under the table, or a link that has lost its target, is not.
      const standsApart = index > 0 && line! > body[index - 1].line! + 1;
      if (!linked.has(from) && !several && (standsApart || /[ ,;]/.test(from) || cells.filter(Boolean).length > 1))
        throw refusal(
          `This row has ${quoteName(from)}, but nothing under ${quoteName(header[ends[1]])}. Complete it or delete it.`,
        );
      listing.node(from);
    }
  }
  refuseDoubtfulNames(listing);
  const [source, target] = ends.map((column) => quoteName(header[column]));
  listing.notes.add(`Links go from the column ${source} to the column ${target}.`);
  const skipped = titles.filter((title) => !isComment(title)).map(({ cells }) => cells.filter(Boolean).join(' '));
  if (skipped.length > 0) listing.notes.add(`What stands above the header was left out: ${quoteNames(skipped)}.`);
  return listing;
}
