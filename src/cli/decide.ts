import { check, type Result } from '../engine/check.ts';
import type { Claim } from '../engine/net/claim.ts';
import type { Options } from './arguments.ts';
import { openCertificateFile } from './certificate-file.ts';
import { exitStatus, print, printError } from './io.ts';
import { reportTotals, reportUnknown } from './report.ts';

/** A claim, and how to report on it. */
export interface Question {
  readonly claim: Claim;
  /** Where it comes from. */
  readonly place: string;
  /** For its line of JSON. */
  readonly fields: object;
  /** For a person: what follows the verdict on its line, and the lines below. */
  readonly summary: string;
  readonly remarks: (result: Result) => string[];
}

function jsonLine({ fields }: Question, result: Result, ms: number): string {
  const { verdict } = result;
  const details =
    verdict === 'unknown' ? { operations: result.operations, ruledOut: result.ruledOut, reason: result.reason } : {};
  return JSON.stringify({ verdict, ms: Number(ms.toFixed(3)), ...fields, ...details });
}

function humanLines({ place, summary, remarks }: Question, result: Result): string {
  const unknown = result.verdict === 'unknown' ? [reportUnknown(result)] : [];
  return [`${place}: ${result.verdict}: ${summary}`, ...unknown, ...remarks(result)].join('\n  ');
}

/** Checks and reports on each in turn, and gives the exit status. */
export async function decide(
  questions: readonly Question[],
  noun: 'claim' | 'graph',
  files: readonly string[],
  { json, certificate, budget }: Options,
): Promise<number> {
  const save = certificate === undefined ? undefined : openCertificateFile(certificate, files);
  const show = certificate === '-' ? printError : print;
  const verdicts: Result['verdict'][] = [];
  for (const question of questions) {
    const start = performance.now();
    const result = check(question.claim, { budget });
    const ms = performance.now() - start;
    verdicts.push(result.verdict);
    await show(json ? jsonLine(question, result, ms) : humanLines(question, result));
    if (result.verdict !== 'unknown') await save?.(result.certificate);
    else if (save) await printError(`${question.place}: An unknown verdict has no certificate.`);
  }
  if (!json && verdicts.length > 1) await show(reportTotals(verdicts, noun));
  if (verdicts.includes('different')) return exitStatus.different;
  return verdicts.includes('unknown') ? exitStatus.unknown : exitStatus.equivalent;
}
