// How the readers of other tools' files refuse one, and name its parts in a message.
import { quote } from '../language/diagnostic.ts';

export class FileError extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}

/** Throws the error again, unless the file is at fault. */
export function refusalOf(error: unknown): { error: string } {
  if (error instanceof FileError) return { error: error.message };
  // The parsers recurse. Firefox names the overflow of its stack differently.
  if (error instanceof RangeError || (error instanceof Error && error.name === 'InternalError'))
    return { error: 'This file is nested too deeply, or has too long a chain on one line.' };
  throw error;
}

/** The first few. */
export const listOf = (items: readonly string[], separator = ', ', shown = 8): string =>
  items.slice(0, shown).join(separator) + (items.length > shown ? ` and ${items.length - shown} more` : '');

/** Between backticks and on one line. */
export const quoteName = (name: string): string => quote(name.replace(/[\s`]+/g, ' '));

export const quoteNames = (names: Iterable<string>, shown = 6): string =>
  listOf([...names].map(quoteName), ', ', shown);
