// A text as rows of cells.
import { dsvFormat } from 'd3-dsv';
import { GraphFileError, lineAt, lineBreaksOf } from '../listing.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line?: number;
  readonly isIndented?: boolean;
  readonly isBracketed?: boolean;
}

/** A decimal comma is as good as a point: no weight is used. */
export const isNumeral = (cell: string): boolean => /^[-+−]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(cell);

export const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);

/** Whether the first column counts the rows, from 0 or from 1. */
export const areNumbered = (rows: readonly Row[]): boolean =>
  [0, 1].some((start) => rows.every(({ cells }, index) => cells[0] === String(start + index)));

/** Without the spaces, visible or not, that come along when a name is copied. */
export const tidied = (cell: string): string =>
  cell
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize()
    .replace(/^[０-９]+$/, (digits) => digits.normalize('NFKC'));

const withoutQuotes = (cell: string): string => cell.replace(/^(?:'([^']*)'|“([^”]*)”|‘([^’]*)’)$/, '$1$2$3');

/** A cell that begins with a quotation mark, up to the next separator if the mark is closed as it should be. */
const quotedCell = (separator: string) =>
  new RegExp(`(?<=^|[${separator}]) *("[^"]*(?:""[^"]*)*" *(?=[${separator}]|$)|")`, 'gm');

/** d3-dsv would take the rest of the file for one name. */
export function refuseOpenQuote(text: string, separator: string): void {
  const open = [...text.matchAll(quotedCell(separator))].find(([, cell]) => cell === '"');
  if (open)
    throw new GraphFileError('A quotation mark is not closed at the end of its cell.', lineAt(text, open.index));
}

/** Empty rows and the rules of Markdown tables are left out. */
export function separatedRows(text: string, separator: string): Row[] {
  const plain = text
    .replace(/^[ \t]*(?:#|%|\/\/) .*|^[ |:+]*--[-| :+]*$/gm, (line) =>
      line.includes(separator) && /\w/.test(line) ? line : lineBreaksOf(line),
    )
    .replace(quotedCell(separator), (_, cell: string) => cell.trim());
  let next = 1;
  return dsvFormat(separator).parseRows(plain, (written) => {
    const line = next;
    next += written.join('').split('\n').length;
    const cells = written.map((cell) => withoutQuotes(tidied(cell)));
    return cells.some(Boolean) ? { cells, line } : null;
  });
}

/** Cells between spaces, up to a comment or to the attributes that NetworkX writes in braces. */
export function spacedRows(text: string): Row[] {
  return text.split('\n').flatMap((content, index) => {
    const cells: string[] = [];
    for (const [cell] of content.matchAll(
      /(?:"(?:[^"\\]|\\.){0,2000}"|'[^']{0,200}'|“[^”]{0,200}”|‘[^’]{0,200}’)(?!\S)|\S+/g,
    )) {
      if (/^(?:#|%|\/\/)/.test(cell) || (cells.length > 1 && /^\{(?:\}|['"])/.test(cell))) break;
      cells.push(tidied(/^".*"$/.test(cell) ? cell.slice(1, -1).replace(/\\(["\\])/g, '$1') : withoutQuotes(cell)));
    }
    return cells.some(Boolean) ? [{ cells, line: index + 1, isIndented: /^\s/.test(content) }] : [];
  });
}

export const isComment = ({ cells }: Row): boolean => /^(?:#|%|\/\/)/.test(cells[0]);

/** A row that begins with `#` is a comment, unless other names begin so too. */
export function withoutComments(rows: readonly Row[], columns: readonly number[]): Row[] {
  const namesBeginSo = rows.some(({ cells }) =>
    columns.some((column) => column > 0 && /^#\S/.test(cells[column] ?? '')),
  );
  return rows.filter((row) => {
    if (!isComment(row)) return true;
    if (!/^#[^\s#]/.test(row.cells[0]) || columns.some((column) => !row.cells[column])) return false;
    if (namesBeginSo || !columns.includes(0)) return true;
    throw new GraphFileError(
      'This could be a comment, or a name that begins with `#`. Put a space after the `#` of a comment.',
      row.line,
    );
  });
}
