// A text on its way to being a claim: nothing yet, a lone process, or definitions without a `check`.
import { definitionErrors, definitionsOf } from '../language/definitions.ts';
import { locate, SourceError } from '../language/diagnostic.ts';
import { TokenCursor } from '../language/lexer.ts';
import { exceedsTextLimit } from '../language/limits.ts';
import { parse } from '../language/parser.ts';
import { expandedParts } from '../language/size.ts';
import { subtermsOf, termsIn, type SourceStatement } from '../language/term.ts';
import { FreshNames } from '../language/name.ts';
import { readClaims, type Reading } from '../net/read.ts';

export interface DraftReading extends Reading {
  /** Set if the text lacks only a claim: the text with one. `claims` and `origins` are then those of this text. */
  readonly finished?: string;
}

const naming = 'P = ';

/** The text with a name for the process that it starts with, and where that name is. */
function named(text: string): { text: string; at?: number } {
  try {
    const tokens = new TokenCursor(text);
    const at = tokens.current.start;
    // With a `~` or `=` it is rather a statement gone wrong, and has an error of its own that says so.
    const isProcess = !tokens.atStatement() && !/[~≈∼]|=(?!>)/.test(text.replace(/(?:#|\/\/).*/g, ''));
    return isProcess ? { text: text.slice(0, at) + naming + text.slice(at), at } : { text };
  } catch (error) {
    if (error instanceof SourceError) return { text };
    throw error;
  }
}

/** Compares the last two definitions that nothing uses, with empty ones for those that are lacking. */
function withClaim(text: string, statements: readonly SourceStatement[]): string {
  const terms = termsIn(statements).flatMap(subtermsOf);
  const used = new Set(terms.flatMap((term) => (term.kind === 'use' ? term.name.text : [])));
  const defined = statements.flatMap((s) => (s.kind === 'definition' ? s.name.text : []));
  const tops = defined.filter((name) => !used.has(name)).slice(-2);
  const fresh = new FreshNames(defined);
  const empty = ['P', 'Q'].filter((name) => !tops.includes(name));
  const added = (tops.length === 0 ? empty : tops.length === 1 ? empty.slice(-1) : []).map((name) => fresh.take(name));
  const [left, right] = [...tops, ...added];
  const lines = [text.trimEnd(), ...added.map((name) => `${name} = 0`)].filter(Boolean);
  return `${lines.join('\n')}\n\ncheck ${left} ~~ ${right}\n`;
}

/** Like `readClaims`, but a text that lacks only a claim is read as if it had one. */
export function readDraft(source: string): DraftReading {
  const reading = readClaims(source);
  if (reading.claims.length > 0 || exceedsTextLimit(source)) return reading;
  const { text, at } = named(source);
  const { statements, errors } = parse(text);
  if (statements.some(({ kind }) => kind === 'check') || (errors.length > 0 && at === undefined)) return reading;
  const finished = errors.length > 0 ? text : withClaim(text, statements);
  const { claims, origins, diagnostics } = readClaims(finished);
  const back = (offset: number) => (at === undefined || offset <= at ? offset : Math.max(at, offset - naming.length));
  const moved = diagnostics.map((problem) => ({ ...problem, start: back(problem.start), end: back(problem.end) }));
  // What is said of the added lines has no place in the text. An error is still shown, at its end.
  const own = moved.filter(({ start, severity }) => severity === 'error' || start < source.trimEnd().length);
  const within = own.map((p) => ({
    ...p,
    start: Math.min(p.start, source.length),
    end: Math.min(p.end, source.length),
  }));
  return { claims, origins, diagnostics: locate(source, within), finished: claims.length > 0 ? finished : undefined };
}

const quick = { letters: 6000, parts: 5000 };

/** Whether so many calls of `readDraft` take no more than a few milliseconds. A short text can expand to a large net. */
export function isQuickToRead(source: string, times = 1): boolean {
  if (source.length * times > quick.letters) return false;
  const { statements, errors } = parse(named(source).text);
  if (errors.length > 0 || definitionErrors(statements).length > 0) return true;
  try {
    return expandedParts(termsIn(statements), definitionsOf(statements)) <= quick.parts / times;
  } catch (error) {
    if (error instanceof SourceError) return true;
    throw error;
  }
}
