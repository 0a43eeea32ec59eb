// A table of links whose columns are found by their headers.
import { FileError, quoteName } from '../../refusal.ts';
import { readLink } from '../fields.ts';
import { Listing } from '../listing.ts';
import { areNumbered, isComment, isNumeral, isWholeNumber, withoutComments, type Row } from './cells.ts';
import { endColumns, listsNodes } from './headers.ts';

const mostTitles = 30;

/** The header, with a name for the one column that has none: the row numbers of R and pandas, or weights. */
function completed({ cells: header, isIndented }: Row, body: readonly Row[]): readonly string[] {
  if (!body.every(({ cells }) => cells.length === header.length + 1 && cells.at(-1))) return header;
  const [firsts, seconds, lasts] = [0, 1, -1].map((column) => body.map(({ cells }) => cells.at(column)!));
  const isPrinted = isIndented && firsts.every(isWholeNumber) && body.some((row) => !row.isIndented);
  if (isPrinted || (areNumbered(body) && !seconds.some(isNumeral))) return ['', ...header];
  const [senders, receivers] = [new Set(firsts), new Set(seconds)];
  const holdsNoNodes =
    lasts.every((cell) => cell === '1') || lasts.some((cell) => !senders.has(cell) && !receivers.has(cell));
  const holdsLinks =
    body.every(({ cells }) => cells[0] !== cells[1]) && (body.length < 2 || seconds.some((cell) => senders.has(cell)));
  return lasts.every(isNumeral) && (!areNumbered(body) || (holdsNoNodes && holdsLinks))
    ? [...header, 'weight']
    : header;
}

/** Nodes may be called `u` and `v`, or `node1` and `node2`. Then they, or others of their kind, are in other rows. */
function areNodes(names: readonly string[], others: readonly string[]): boolean {
  const stem = (name: string) => name.replace(/\d+$|(?<=[ _-])[a-zA-Z]$|(?<=\p{Ll})[A-Z]$|^\p{L}$/u, '#');
  const stems = new Set(others.map(stem));
  return names.some((name) => stems.has(stem(name))) || (others.length === 0 && stem(names[0]).endsWith('#'));
}

/** Nothing, if no row near the top is a header that names the two ends of a link. */
export function readTable(rows: readonly Row[], format: string): Listing | undefined {
  for (const [index, row] of rows.slice(0, mostTitles).entries()) {
    const cells = row.cells.map((cell) => cell.replace(/^[#%/]+ ?/, ''));
    const ends = !cells.some((cell) => isNumeral(cell) || /^[([{]['"\w]*$|->|: /.test(cell)) && endColumns(cells);
    if (!ends) continue;
    const endsIn = (other: Row) => ends.map((column) => other.cells[column] ?? '');
    const titles = rows.slice(0, index).filter((title) => !isComment(title));
    const body = rows.slice(index + 1).filter((other) => endsIn(other).join() !== endsIn(row).join());
    const content = body.filter((other) => !isComment(other));
    if (isComment(row) && content[0]?.cells.length !== cells.length) continue;
    const isSure = isComment(row) || (index === 0 && /^(?:source target|from to|src dst)\b/i.test(cells.join(' ')));
    const names = new Set([...content, row].flatMap(endsIn));
    const linksAbove = titles.some(
      (title) => endsIn(title).every(Boolean) && endsIn(title).some((name) => names.has(name)),
    );
    if (!isSure && (linksAbove || areNodes(endsIn(row), content.flatMap(endsIn)))) return undefined;
    const header = content.length > 0 ? completed({ ...row, cells }, content) : cells;
    const shift = header[0] === cells[0] ? 0 : 1;
    return readColumns(format, titles, header, [ends[0] + shift, ends[1] + shift], body);
  }
  return undefined;
}

/** Refuses what a spreadsheet writes for a missing value, and a cell such as `b c` where `b` and `c` are nodes. */
export function refuseDoubtfulNames(listing: Listing): void {
  for (const name of listing.nodes.keys()) {
    if (/^(?:[-–?]|#?[Nn]\/[Aa]|NaN|nan|NULL|#[A-Z/0]+[!?])$/.test(name))
      throw new FileError(`${quoteName(name)} stands for a missing value. Complete or delete its rows.`);
    const parts = name.split(/[ ,;|]+/);
    if (parts.length > 1 && parts.every((part) => listing.has(part)))
      throw new FileError(`${quoteName(name)} could be one node, or ${parts.length}. Give each link its own row.`);
  }
}

export function readColumns(
  format: string,
  titles: readonly Row[],
  header: readonly string[],
  ends: readonly number[],
  rows: readonly Row[],
): Listing {
  const listing = new Listing(format);
  const body = withoutComments(rows, ends);
  const [source, target] = ends.map((column) => quoteName(header[column]));
  const several = listsNodes(header[ends[1]]);
  const linked = new Set(
    body.flatMap(({ cells }) => (ends.every((end) => cells[end]) ? ends.map((end) => cells[end]) : [])),
  );
  const senders = new Set(body.map(({ cells }) => cells[ends[0]]));
  /** Spaces part the names of a list too, unless a known name holds them. */
  const namesIn = (list: string) =>
    list.split(/[,;|[\]'"]/).flatMap((part) => (senders.has(part.trim()) ? part.trim() : (part.match(/\S+/g) ?? [])));
  const endsInCount =
    body.length > 1 && body.findIndex(({ cells }) => isNumeral(cells[ends[1]] ?? '')) === body.length - 1;
  for (const [index, { cells, line }] of body.entries()) {
    const [from = '', to = ''] = ends.map((column) => cells[column]);
    const refusal = (fault: string) => new FileError(`This row has ${fault}.`, line);
    const [lead, width] = [cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1];
    if (width > header.length && !several)
      throw refusal(
        `${width} cells, but the header has ${header.length}. Give each column a header, and put a name with a separator in quotes`,
      );
    const isLink = from && to && ends.includes(lead) && !(index === body.length - 1 && endsInCount);
    const fields = header.flatMap((name, column) => (ends.includes(column) ? [] : [[name, cells[column]] as const]));
    if (!isLink && /^(?:grand )?(?:totals?|sum):?$/i.test(cells[lead]))
      listing.notes.add('The row of totals was left out.');
    else if (!from) throw refusal(`nothing under ${source}`);
    else if (to) {
      const targets = several ? namesIn(ends[1] === header.length - 1 ? cells.slice(ends[1]).join() : to) : [to];
      for (const name of targets) readLink(listing, from, name, 'unsaid', fields, { line });
    } else {
      // A lone name is a node. A remark under the table, or a link that has lost its target, is not.
      const standsApart = index > 0 && line! > body[index - 1].line! + 1;
      if (!linked.has(from) && !several && (standsApart || /[ ,;]/.test(from) || cells.filter(Boolean).length > 1))
        throw refusal(`${quoteName(from)}, but nothing under ${target}. Complete it or delete it`);
      listing.node(from);
    }
  }
  refuseDoubtfulNames(listing);
  listing.notes.add(`Links go from the column ${source} to the column ${target}.`);
  return listing.passOver(...titles.map(({ cells }) => cells.filter(Boolean).join(' ')));
}
