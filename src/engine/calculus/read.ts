import { locate, quote, SourceError, type Diagnostic } from '../language/diagnostic.ts';
import { TokenCursor } from '../language/lexer.ts';
import { withCommas } from '../language/limits.ts';
import { unexpected } from '../language/mends.ts';
import { parseProcess } from '../language/process-parser.ts';
import { subtermsOf, type Term } from '../language/term.ts';
import type { Claim, Sides } from '../net/claim.ts';
import { readSource } from '../net/read.ts';
import type { Process } from './process.ts';
import { processOfTerm } from './translate.ts';

/** Terms are for reading, and a chain of laws grows with the square of their size. */
const termLimits = { characters: 5000, partsToRun: 40, partsToJoin: 100 } as const;

/** What a text says is missing exactly if there is an error. */
export interface TermReading<Meaning> {
  readonly meaning?: Meaning;
  readonly diagnostics: readonly Diagnostic[];
}

function reading<Meaning>(text: string, read: () => TermReading<Meaning>): TermReading<Meaning> {
  try {
    if (text.length <= termLimits.characters) return read();
    throw new SourceError(
      { start: 0, end: 0 },
      `The text is longer than the limit of ${withCommas(termLimits.characters)} characters.`,
      'The playground takes longer texts.',
    );
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { diagnostics: locate(text, [error.problem]) };
  }
}

function loneTerm(text: string): Term {
  const tokens = new TokenCursor(text);
  const refusal = () =>
    new SourceError(
      tokens.current,
      'Only one process can run here, without a claim or definitions.',
      'Write one such as `a -> b | ?b`.',
    );
  if (tokens.atStatement() && !tokens.at('end')) throw refusal();
  const term = parseProcess(tokens);
  if (tokens.at('end')) return term;
  throw tokens.atStatement() || tokens.at('~') || tokens.at('~~') ? refusal() : unexpected(tokens, 'end of definition');
}

/** One process, to be run. Bad text never makes it throw. */
export const readProcess = (text: string): TermReading<Process> =>
  reading(text, () => {
    const term = loneTerm(text);
    const use = subtermsOf(term).find((part) => part.kind === 'use');
    if (use) throw new SourceError(use, `${quote(use.name.text)} is not defined.`, 'Write the process out in full.');
    return { meaning: processOfTerm(term, new Map(), termLimits.partsToRun), diagnostics: [] };
  });

/** One claim, with its sides as terms. These include the losers of `up to loss`. Bad text never makes it throw. */
export const readEquation = (text: string): TermReading<{ claim: Claim; terms: Sides<Process> }> =>
  reading(text, () => {
    const { claims, checks, definitions, diagnostics } = readSource(text);
    if (checks.length === 0) return { diagnostics };
    if (checks.length > 1)
      throw new SourceError(checks[1], 'The reasoner takes one claim at a time.', 'Remove this one.');
    const [{ left, right, lossy }] = checks;
    const losers = lossy.map((channel): Term => ({ ...channel, kind: 'mark', mark: '?', channel }));
    const written = (side: Term) =>
      processOfTerm({ ...side, kind: 'parallel', parts: [...losers, side] }, definitions, termLimits.partsToJoin);
    return { meaning: { claim: claims[0], terms: { left: written(left), right: written(right) } }, diagnostics };
  });
