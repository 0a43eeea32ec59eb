// A text as rows of cells.
import { dsvFormat } from 'd3-dsv';
import { FileError } from '../../refusal.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line?: number;
  readonly isIndented?: boolean;
}

/** A decimal comma is as good as a point: no weight is used. */
export const isNumeral = (cell: string): boolean => /^[-+−]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(cell);

export const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);

/** Such as `a`, `7`, `sw12` and `a.example.org`, which are no words of a title or a sentence. */
export const isShort = (name: string): boolean => /^\p{L}$|^\S*(?:\d|\w[-.]\w)\S*$/u.test(name);

export const isComment = ({ cells }: Row): boolean => /^(?:#|%|\/\/)/.test(cells[0]);

/** Whether the first column counts the rows, from 0 or from 1. */
export const areNumbered = (rows: readonly Row[]): boolean =>
  [0, 1].some((start) => rows.every(({ cells }, index) => cells[0] === String(start + index)));

/** Spreadsheets write `="007"` to keep a number as text. */
const tidied = (cell: string): string =>
  cell
    .replace(/\s+/g, ' ')
    .trim()
    .normalize()
    .replace(/^(?:'([^']*)'|“([^”]*)”|‘([^’]*)’|="([^"]*)")$/, '$1$2$3$4');

/** Empty rows, the rules of Markdown tables and columns at the edge that are all empty are left out. */
export function separatedRows(text: string, separator: string): Row[] {
  const quotedCell = new RegExp(`(?<=^|[${separator}]) *("[^"]*(?:""[^"]*)*" *(?=[${separator}]|$)|")`, 'gm');
  const plain = text
    .replace(/^[ |:+]*--[-| :+]*$|^[ |]*(?:-[ |]*)+$/gm, '')
    .replace(/^[ \t]*(?:#|%|\/\/) .*/gm, (comment) => comment.replaceAll('"', ''))
    // d3-dsv would take the rest of the file for one name. No text holds the character that marks the place.
    .replace(quotedCell, (_, cell: string) => (cell === '"' ? '\0' : cell.trim()));
  let [next, start, end] = [1, Infinity, 0];
  const rows = dsvFormat(separator).parseRows(plain, (written) => {
    const row = { cells: written.map(tidied), line: next };
    next += written.join('').split('\n').length;
    if (!row.cells.some(Boolean)) return null;
    [start, end] = [Math.min(start, row.cells.findIndex(Boolean)), Math.max(end, row.cells.findLastIndex(Boolean) + 1)];
    return row;
  });
  return rows.map(({ cells, line }) => ({ cells: cells.slice(start, end), line }));
}

/** Cells between spaces, up to a comment. */
export function spacedRows(text: string): Row[] {
  return text.split('\n').flatMap((content, index) => {
    const all =
      content.match(
        /(?:"(?:[^"\\]|\\.){0,2000}"|'[^']{0,200}'|“[^”]{0,200}”|‘[^’]{0,200}’)(?!\S)|(?:#|%|\/\/).*|\S+/g,
      ) ?? [];
    const cells = all
      .filter((cell) => !isComment({ cells: [cell] }))
      .map((cell) => tidied(/^".*"$/.test(cell) ? cell.slice(1, -1).replace(/\\(["\\])/g, '$1') : cell));
    return cells.some(Boolean) ? [{ cells, line: index + 1, isIndented: /^\s/.test(content) }] : [];
  });
}

/** A row that begins with `#` is a comment, unless other names begin so too. Refuses a row with an open quote. */
export function withoutComments(rows: readonly Row[], columns: readonly number[]): Row[] {
  const namesBeginSo = rows.some(({ cells }) =>
    columns.some((column) => column > 0 && /^#\S/.test(cells[column] ?? '')),
  );
  return rows.filter((row) => {
    if (row.cells.join().includes('\0'))
      throw new FileError('A quotation mark is not closed at the end of its cell.', row.line);
    if (!isComment(row)) return true;
    if (!/^#[^\s#]/.test(row.cells[0]) || columns.some((column) => !row.cells[column])) return false;
    if (namesBeginSo || !columns.includes(0)) return true;
    throw new FileError('This could be a comment, or a name. Put a space after the `#` of a comment.', row.line);
  });
}
