// What a person reads in the terminal.
import type { Result, Unknown } from '../engine/check.ts';
import type { Clause } from '../engine/explanation/clause.ts';
import { accountOf, packetKind } from '../engine/explanation/difference.ts';
import { adviceText, hindranceText } from '../engine/explanation/hindrance.ts';
import { plainText } from '../engine/explanation/phrase.ts';
import { differenceOf } from '../engine/findings.ts';
import type { Certificate } from '../engine/kernel/certificate.ts';
import type { Diagnostic, Span } from '../engine/language/diagnostic.ts';
import { withCommas } from '../engine/language/limits.ts';
import { hasMemory, predicatesOf, type Claim } from '../engine/net/claim.ts';
import type { Origin } from '../engine/net/read.ts';
import { printable } from './io.ts';

/** How many characters of a long line to show on each side of a fault. */
const reach = 50;

/** As wide as the text in a terminal, where accents take no cell and East Asian letters take two. */
const blankOf = (text: string): string =>
  text.replace(/(\p{M})|([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}])|./gu, (_, mark, wide) =>
    mark ? '' : wide ? '  ' : ' ',
  );

/** The line of the fault, with carets under it. */
function excerpt(text: string, { start, end }: Span): string[] {
  const before = /.*$/.exec(text.slice(Math.max(0, start - reach), start))?.[0] ?? '';
  const rest = /.*/.exec(text.slice(start, start + reach))?.[0] ?? '';
  if ((before + rest).trim() === '') return [];
  const lead = (before.length === reach ? '…' : '') + before.replaceAll('\t', ' ');
  const carets = '^'.repeat(Math.max(1, [...rest.slice(0, end - start)].length));
  return [lead + rest + (rest.length === reach ? '…' : ''), blankOf(lead) + carets];
}

export function reportDiagnostic(file: string, text: string, diagnostic: Diagnostic): string {
  const { severity, message, mend, line, column } = diagnostic;
  const details = [...excerpt(text, diagnostic), ...(mend ? [mend] : [])];
  return printable([`${file}:${line}:${column}: ${severity}: ${message}`, ...details].join('\n  '));
}

/** A statement on one line, without its comments and its `check`. */
export function summaryOf(statement: string): string {
  const line = statement
    .replace(/(?:#|\/\/).*/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^check ?/i, '');
  return printable(line.length > 72 ? `${[...line.slice(0, 72)].slice(0, -1).join('')}…` : line);
}

const itemLines = ({ items }: Clause): string[] =>
  items.flatMap((item) => [`- ${plainText(item.text)}`, ...itemLines(item).map((line) => `  ${line}`)]);

/** What one net can do and the other cannot, a sentence on each line. */
export function reportDifference(claim: Claim, { names }: Origin, certificate: Certificate): string[] {
  const { assignment, side, formula } = differenceOf(certificate);
  const named = names.left !== names.right;
  const spoken = { left: (named && names.left) || 'the left net', right: (named && names.right) || 'the right net' };
  const { setting, ability, contrast } = accountOf(formula, side, claim.relation, spoken);
  const predicates = predicatesOf(claim);
  const kind = predicates.length > 0 ? `Every packet here ${packetKind(assignment, predicates)}.` : '';
  const value = hasMemory(claim) ? 'All packets carry the same value.' : '';
  return [value, kind, plainText(setting), plainText(ability.text), ...itemLines(ability), plainText(contrast)].filter(
    Boolean,
  );
}

export function reportUnknown({ operations, ruledOut, reason }: Unknown): string {
  const names = { left: 'the left net', right: 'the right net' };
  if (reason)
    return `${plainText(hindranceText(reason, names))} It found no difference in ${withCommas(operations)} operations. ${plainText(adviceText(reason))}`;
  const depth = ruledOut.depth > 0 ? ` The search ruled out differences of depth ${ruledOut.depth} or less.` : '';
  return `No certificate was found in ${withCommas(operations)} operations.${depth} Try a larger --budget.`;
}

export function reportTotals(verdicts: readonly Result['verdict'][], noun: string): string {
  const counts = ['equivalent', 'different', 'unknown'].flatMap((verdict) => {
    const count = verdicts.filter((found) => found === verdict).length;
    return count > 0 ? [`${withCommas(count)} ${verdict}`] : [];
  });
  return `${withCommas(verdicts.length)} ${noun}s: ${counts.join(', ')}`;
}
