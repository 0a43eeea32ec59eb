import { filterParts } from '../language/constructs.ts';
import { definitionErrors, definitionsOf, type Definitions } from '../language/definitions.ts';
import {
  describeDiagnostic,
  locate,
  problemAt,
  SourceError,
  type Diagnostic,
  type Problem,
  type Span,
} from '../language/diagnostic.ts';
import { hasMoreTokens } from '../language/lexer.ts';
import { exceedsTextLimit, limits, printedLimits, tooMuchText, withCommas } from '../language/limits.ts';
import { parse } from '../language/parser.ts';
import { refuseOversized } from '../language/size.ts';
import { mentionsOf, type Check, type SourceStatement, type Term } from '../language/term.ts';
import { predicatesOf, type Claim, type Semantics, type Sides } from './claim.ts';
import { expand, nameOfRef, type Expansion } from './expand.ts';
import type { Net } from './net.ts';
import { forgottenBrackets, misusedVariables, warnOfLateSemantics, warnOfMismatches, type Warn } from './warnings.ts';

/** Where a claim stands in its text. */
export interface Origin extends Span {
  readonly line: number;
  readonly column: number;
  /** The name of each side that is nothing but the use of a definition. */
  readonly names: Sides<string | undefined>;
}

export interface Reading {
  /** In the order of the text. Empty if there is any error. */
  readonly claims: readonly Claim[];
  /** One for each claim. */
  readonly origins: readonly Origin[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A reading with the syntax behind it. */
export interface SourceReading extends Reading {
  readonly statements: readonly SourceStatement[];
  readonly definitions: Definitions;
  /** The statement of each claim. */
  readonly checks: readonly Check[];
}

function claimsOf(
  statements: readonly SourceStatement[],
  definitions: Definitions,
  mostLetters: number,
  warn: Warn,
): Claim[] {
  let letters = 0;
  const expandSide = (side: Term): Expansion => {
    const watchBrackets = forgottenBrackets(warn);
    const watchVariables = misusedVariables(warn);
    return expand(side, definitions, (term, placeOf) => {
      for (const name of term.kind === 'new' ? term.names : mentionsOf(term))
        letters += nameOfRef(placeOf(name)).length;
      if (term.kind === 'arrow' && term.filter) letters += filterParts(term.filter).name.length;
      if (letters > mostLetters) {
        const message = `The names expand to more than the limit of ${withCommas(mostLetters)} letters.`;
        throw new SourceError(side, message, 'Use shorter names.');
      }
      const leaves = [watchVariables(term, placeOf), watchBrackets(term, placeOf)];
      return leaves.some(Boolean) ? () => leaves.forEach((leave) => leave?.()) : undefined;
    });
  };

  const claims: Claim[] = [];
  let semantics: Semantics = 'sync';
  for (const statement of statements) {
    if (statement.kind === 'semantics') semantics = statement.semantics;
    if (statement.kind !== 'check') continue;
    const left = expandSide(statement.left);
    const right = expandSide(statement.right);
    const lossy = [...new Set(statement.lossy.map(({ text }) => text))];
    const claim = { left: left.net, right: right.net, relation: statement.relation.kind, semantics, lossy };
    const predicates = predicatesOf(claim).length;
    if (predicates > limits.predicates) {
      const message = `This claim has ${predicates} filter predicates, more than the limit of ${limits.predicates}.`;
      throw new SourceError(statement, message, 'Let some of the filters share a predicate.');
    }
    warnOfMismatches(statement, { left, right }, warn);
    claims.push(claim);
  }
  warnOfLateSemantics(statements, claims[claims.length - 1].semantics, warn);
  return claims;
}

function originsOf(text: string, checks: readonly Check[]): Origin[] {
  const nameOf = (term: Term) => (term.kind === 'use' ? term.name.text : undefined);
  return locate(
    text,
    checks.map(({ start, end, left, right }) => ({ start, end, names: { left: nameOf(left), right: nameOf(right) } })),
  );
}

/** `readClaims`, for those who need to know where things stand in the text. */
export function readSource(text: string, isPrinted = false): SourceReading {
  const { parts, letters } = isPrinted ? printedLimits : limits;
  const refusal = (errors: readonly Problem[]): SourceReading => ({
    claims: [],
    origins: [],
    diagnostics: locate(text, errors),
    statements: [],
    definitions: new Map(),
    checks: [],
  });
  if (isPrinted ? hasMoreTokens(text, printedLimits.tokens) : exceedsTextLimit(text))
    return refusal([problemAt('error', { start: 0, end: 0 }, tooMuchText, 'Split it into several files.')]);
  const { statements, errors } = parse(text);
  if (errors.length > 0) return refusal(errors);
  const misnamed = definitionErrors(statements);
  if (misnamed.length > 0) return refusal(misnamed);

  try {
    const definitions = definitionsOf(statements);
    const checks = statements.filter((statement) => statement.kind === 'check');
    if (checks.length === 0) {
      const end = statements.at(-1)?.end ?? 0;
      throw new SourceError(
        { start: end, end },
        'There is no claim to check.',
        'Add one, such as `check a -> b ~~ a => [b]`.',
      );
    }
    refuseOversized(
      checks.flatMap(({ left, right }) => [left, right]),
      definitions,
      parts,
    );
    // A definition may be expanded many times, but gets each warning once.
    const warnings = new Map<number, Problem>();
    const claims = claimsOf(statements, definitions, letters, (warning) => {
      if (warnings.size < limits.diagnostics && !warnings.has(warning.start)) warnings.set(warning.start, warning);
    });
    const diagnostics = locate(text, [...warnings.values()]);
    return { claims, origins: originsOf(text, checks), diagnostics, statements, definitions, checks };
  } catch (error) {
    if (error instanceof SourceError) return refusal([error.problem]);
    throw error;
  }
}

/** The claims of a text, and what is wrong with it. Bad text never makes it throw. */
export function readClaims(text: string): Reading {
  const { claims, origins, diagnostics } = readSource(text);
  return { claims, origins, diagnostics };
}

/** The same for the claim of a certificate, which has limits of its own. */
export function readPrinted(text: string): Reading {
  const { claims, origins, diagnostics } = readSource(text, true);
  return { claims, origins, diagnostics };
}

/** The net of one process, for text that is known to be good. Throws on an error. */
export function readNet(processText: string): Net {
  const { claims, diagnostics } = readClaims(`check 0 ~\n${processText}`);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new SyntaxError(describeDiagnostic({ ...error, line: error.line - 1 }));
  if (claims.length > 1 || claims[0].lossy.length > 0) throw new SyntaxError('Expected a process, but found a claim.');
  return claims[0].right;
}
