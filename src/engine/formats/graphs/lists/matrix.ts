// Adjacency matrices, with or without the names of their rows and columns.
import { GraphFileError, Listing, quoteName } from '../listing.ts';
import { isComment, isNumeral, type Row } from './cells.ts';
import { hasTargetsInRows } from './headers.ts';

const mostTitles = 10;

const isInfinite = (cell: string): boolean => /^(?:inf(?:inity)?|∞)$/i.test(cell);
const isBit = (cell: string): boolean => /^(?:[01](?:[.,]0*(?:e\+0+)?)?|true|false)$/i.test(cell);
const isAbsent = (cell: string): boolean =>
  /^(?:|[-–.]|false|nan?)$/i.test(cell) || isInfinite(cell) || Number(cell.replace(',', '.')) === 0;
const isEntry = (cell: string): boolean => isNumeral(cell) || isAbsent(cell) || /^(?:x|true)$/i.test(cell);

interface Matrix {
  readonly senders: readonly string[];
  readonly receivers: readonly string[];
  readonly rows: readonly Row[];
  /** Whether the rows stand for the receivers after all. */
  readonly isTransposed?: boolean;
}

/** The matrix that these rows are, from the first to the last. */
function matrixIn(rows: readonly Row[]): Matrix | undefined {
  const [{ cells: header }, ...body] = rows;
  const isSquare = (square: readonly Row[]) =>
    square.every(({ cells }) => cells.length === square.length && cells.every(isEntry));
  const withoutNames = (named: readonly Row[]) => named.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
  const namesOf = (named: readonly Row[]) => named.map(({ cells }) => cells[0].replace(/:$/, ''));
  const areNames = (names: readonly string[]) => new Set(names).size === names.length && names.every(Boolean);

  const [corner, receivers] = [header.slice(0, -body.length), header.slice(-body.length)];
  if (
    body.length > 1 &&
    receivers.length === body.length &&
    corner.length < 2 &&
    !corner.some(isNumeral) &&
    areNames(receivers)
  ) {
    const senders = new Set(namesOf(body));
    const couldBeLinks = body.length === 2 && corner.length === 0 && receivers.every(isNumeral);
    if (!couldBeLinks && receivers.every((name) => senders.has(name)) && isSquare(withoutNames(body)))
      return {
        senders: [...senders],
        receivers,
        rows: withoutNames(body),
        isTransposed: corner.some(hasTargetsInRows),
      };
  }

  // Without names on both sides, only the entries tell a matrix from a list. Two rows are more likely two links.
  const looksLikeOne = (square: readonly Row[]) =>
    square.length > 2 &&
    isSquare(square) &&
    (square.every(({ cells }) => cells.every(isBit)) || square.every(({ cells }, index) => isAbsent(cells[index])));
  const named = (names: readonly string[], square: readonly Row[]) =>
    areNames(names) && looksLikeOne(square) ? { senders: names, receivers: names, rows: square } : undefined;
  // pandas numbers the columns.
  const countsColumns = /^(?:0,1,2|1,2,3)$/.test(header.join()) && body.every(({ cells }) => cells.every(isBit));
  return (
    named([...rows.keys()].map(String), rows) ??
    (header.length === body.length && (header.length > 3 || countsColumns || !header.some(isNumeral))
      ? named(header, body)
      : undefined) ??
    (rows.every(({ cells }) => cells.slice(1).every(isBit)) ? named(namesOf(rows), withoutNames(rows)) : undefined)
  );
}

/** Nothing, if the rows are no matrix. An entry other than zero is a link from its row to its column. */
export function readMatrix(all: readonly Row[]): Listing | undefined {
  const written = all.filter((row) => !isComment(row));
  const areBitStrings = written.every(
    ({ cells }) => cells.length === 1 && cells[0].length === written.length && /^[01]+$/.test(cells[0]),
  );
  const rows = areBitStrings ? written.map(({ cells, line }) => ({ cells: [...cells[0]], line })) : written;

  for (let titles = 0; titles < Math.min(mostTitles, rows.length); titles++) {
    const matrix =
      rows[titles].cells.length > 0 && Math.abs(rows.length - titles - rows.at(-1)!.cells.length) < 2
        ? matrixIn(rows.slice(titles))
        : undefined;
    if (matrix) return listingOf(matrix, rows.slice(0, titles));
    const filled = rows[titles].cells.filter(Boolean);
    const isSize = filled.length === 1 && filled[0] === String(rows.length - titles - 1);
    const isRow = filled.length > 2 && filled.slice(1).every(isEntry);
    if (!isSize && (filled.length === 0 || isNumeral(filled[0]) || isRow)) break;
  }
  return undefined;
}

function listingOf({ senders, receivers, rows, isTransposed }: Matrix, titles: readonly Row[]): Listing {
  const listing = new Listing('adjacency matrix');
  const hasInfinity = rows.some(({ cells }) => cells.some(isInfinite));
  for (const name of receivers) listing.node(name);
  rows.forEach(({ cells, line }, row) =>
    cells.forEach((cell, column) => {
      const isLoop = senders[row] === receivers[column];
      if (isAbsent(cell) ? hasInfinity && isNumeral(cell) && !isLoop : /^[-−]/.test(cell))
        throw new GraphFileError(
          `In this matrix, ${quoteName(cell)} could be a weight or mean that there is no link. Write 1 and 0.`,
          line,
        );
      const [from, to] = isTransposed ? [receivers[column], senders[row]] : [senders[row], receivers[column]];
      if (!isAbsent(cell)) listing.link(from, to, 'unsaid');
    }),
  );
  listing.notes.add(
    `Each entry other than zero is a link from its ${isTransposed ? 'column to its row' : 'row to its column'}.`,
  );
  listing.passOver(...titles.map(({ cells }) => cells.join(' ')));
  return listing;
}
