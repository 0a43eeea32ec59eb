// Adjacency matrices, with or without the names of their rows and columns.
import { FileError, quoteName } from '../../refusal.ts';
import { Listing } from '../listing.ts';
import { isComment, isNumeral, type Row } from './cells.ts';
import { hasTargetsInRows } from './headers.ts';

const mostTitles = 10;

const isInfinite = (cell: string): boolean => /^(?:inf(?:inity)?|∞)$/i.test(cell);
const isBit = (cell: string): boolean => /^(?:[01](?:[.,]0*(?:e\+0+)?)?|true|false)$/i.test(cell);
const isAbsent = (cell: string): boolean =>
  /^(?:|[-–.]|false|nan?)$/i.test(cell) || isInfinite(cell) || Number(cell.replace(',', '.')) === 0;
const isEntry = (cell: string): boolean => isNumeral(cell) || isAbsent(cell) || /^(?:x|true)$/i.test(cell);

const areNames = (names: readonly string[]): boolean => new Set(names).size === names.length && names.every(Boolean);
const isSquare = (rows: readonly Row[]): boolean =>
  rows.every(({ cells }) => cells.length === rows.length && cells.every(isEntry));
const areBits = (rows: readonly Row[]): boolean => rows.every(({ cells }) => cells.every(isBit));
const withoutNames = (rows: readonly Row[]) => rows.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
const namesOf = (rows: readonly Row[]) => rows.map(({ cells }) => cells[0].replace(/:$/, ''));

function listingOf(
  rows: readonly Row[],
  senders: readonly string[],
  receivers = senders,
  isTransposed = false,
): Listing {
  const listing = new Listing('adjacency matrix');
  const hasInfinity = rows.some(({ cells }) => cells.some(isInfinite));
  for (const name of receivers) listing.node(name);
  listing.notes.add(
    `Each entry other than zero is a link from its ${isTransposed ? 'column to its row' : 'row to its column'}.`,
  );
  for (const [row, { cells, line }] of rows.entries())
    for (const [column, cell] of cells.entries()) {
      const [from, to] = isTransposed ? [receivers[column], senders[row]] : [senders[row], receivers[column]];
      if (isAbsent(cell) ? hasInfinity && isNumeral(cell) && from !== to : /^[-−]/.test(cell))
        throw new FileError(`In this matrix, ${quoteName(cell)} could be a weight or no link. Write 1 and 0.`, line);
      if (!isAbsent(cell)) listing.link(from, to, 'unsaid');
      else if (cell && !isNumeral(cell)) listing.notes.add(`${quoteName(cell)} was read as zero.`);
    }
  return listing;
}

/** The matrix that these rows are, from the first to the last. */
function matrixIn(rows: readonly Row[]): Listing | undefined {
  const [{ cells: header }, ...body] = rows;
  const [corner, receivers] = [header.slice(0, -body.length), header.slice(-body.length)];
  const senders = new Set(namesOf(body));
  const couldBeLinks = corner.some(isNumeral) || (header.length === 2 && header.every(isNumeral));
  const areSame =
    receivers.length === senders.size && areNames(receivers) && receivers.every((name) => senders.has(name));
  const isLabelled = body.length > 1 && corner.length < 2 && !couldBeLinks && areSame && senders.size === body.length;
  if (isLabelled && isSquare(withoutNames(body)))
    return listingOf(withoutNames(body), [...senders], receivers, corner.some(hasTargetsInRows));

  // Without names on both sides, only the entries tell a matrix from a list. Two rows are more likely two links.
  const looksLikeOne = (square: readonly Row[]) =>
    square.length > 2 &&
    isSquare(square) &&
    new Set(square.map(({ cells }, index) => cells[index] === '')).size === 1 &&
    (areBits(square) || square.every(({ cells }, index) => isAbsent(cells[index])));
  if (looksLikeOne(rows)) return listingOf(rows, [...rows.keys()].map(String));
  // pandas numbers the columns.
  const isHeader =
    header.length > 3 || !header.some(isNumeral) || (/^(?:0,1,2|1,2,3)$/.test(header.join()) && areBits(body));
  if (header.length === body.length && isHeader && areNames(header) && looksLikeOne(body))
    return listingOf(body, header);
  const entries = withoutNames(rows);
  return areNames(namesOf(rows)) && areBits(entries) && looksLikeOne(entries)
    ? listingOf(entries, namesOf(rows))
    : undefined;
}

/** Nothing, if the rows are no matrix. */
export function readMatrix(all: readonly Row[]): Listing | undefined {
  const written = all.filter((row) => row.cells.length > 0 && !isComment(row));
  const areBitStrings = written.every(
    ({ cells }) => cells[0].length === written.length && /^[01]+$/.test(cells.join()),
  );
  const rows = areBitStrings ? written.map(({ cells, line }) => ({ cells: [...cells[0]], line })) : written;
  for (let titles = 0; titles < Math.min(mostTitles, rows.length); titles++) {
    const listing = Math.abs(rows.length - titles - rows.at(-1)!.cells.length) < 2 && matrixIn(rows.slice(titles));
    if (listing) return listing.passOver(...rows.slice(0, titles).map(({ cells }) => cells.join(' ')));
    const filled = rows[titles].cells.filter(Boolean);
    const isSize = filled.join() === String(rows.length - titles - 1);
    if (!isSize && (isNumeral(filled[0]) || (filled.length > 2 && filled.slice(1).every(isEntry)))) break;
  }
  return undefined;
}
