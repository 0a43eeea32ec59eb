import { check, type Result } from '../engine/check.ts';
import { decodeText, largestFile } from '../engine/language/decode.ts';
import { tooMuchText } from '../engine/language/limits.ts';
import type { Claim } from '../engine/net/claim.ts';
import { readClaims, type Origin } from '../engine/net/read.ts';
import type { Options } from './arguments.ts';
import { openCertificateFile } from './certificate-file.ts';
import { BadInput, exitStatus, nameOfFile, print, printError, readBytes } from './io.ts';
import { reportDiagnostic, reportDifference, reportTotals, reportUnknown, summaryOf } from './report.ts';

interface Task {
  readonly file: string;
  readonly claim: Claim;
  readonly origin: Origin;
  readonly statement: string;
}

/** The claims of a file, after printing what is wrong with it. None, if it has an error. */
async function readTasks(file: string): Promise<Task[]> {
  const bytes = await readBytes(file, largestFile);
  if (!bytes) throw new BadInput(`${nameOfFile(file)}: ${tooMuchText}`);
  const text = decodeText(bytes);
  const { claims, origins, diagnostics } = readClaims(text);
  for (const diagnostic of diagnostics) await printError(reportDiagnostic(nameOfFile(file), text, diagnostic));
  return origins.map((origin, i) => ({
    file,
    claim: claims[i],
    origin,
    statement: text.slice(origin.start, origin.end),
  }));
}

function jsonLine({ file, claim, origin }: Task, result: Result, ms: number): string {
  const { relation, semantics } = claim;
  const { verdict } = result;
  const details =
    verdict === 'unknown' ? { operations: result.operations, ruledOut: result.ruledOut, reason: result.reason } : {};
  return JSON.stringify({
    verdict,
    ms: Number(ms.toFixed(3)),
    file,
    line: origin.line,
    relation,
    semantics,
    ...details,
  });
}

function humanLines({ file, claim, origin, statement }: Task, result: Result): string {
  const semantics = claim.semantics === 'async' ? ' (async)' : '';
  const heading = `${nameOfFile(file)}:${origin.line}: ${result.verdict}: ${summaryOf(statement)}${semantics}`;
  if (result.verdict === 'unknown') return `${heading}\n  ${reportUnknown(result)}`;
  const reasons = result.verdict === 'different' ? reportDifference(claim, origin, result.certificate) : [];
  return [heading, ...reasons].join('\n  ');
}

/** Checks nothing unless every file is good, so that the results always line up with the claims. */
export async function checkFiles(files: readonly string[], { json, certificate, budget }: Options): Promise<number> {
  const perFile: Task[][] = [];
  for (const file of files) perFile.push(await readTasks(file));
  if (perFile.some((tasks) => tasks.length === 0)) return exitStatus.badInput;

  const save = certificate === undefined ? undefined : openCertificateFile(certificate, files);
  const show = certificate === '-' ? printError : print;
  const verdicts: Result['verdict'][] = [];
  for (const task of perFile.flat()) {
    const start = performance.now();
    const result = check(task.claim, { budget });
    const ms = performance.now() - start;
    verdicts.push(result.verdict);
    await show(json ? jsonLine(task, result, ms) : humanLines(task, result));
    if (result.verdict !== 'unknown') await save?.(result.certificate);
    else if (save)
      await printError(`${nameOfFile(task.file)}:${task.origin.line}: An unknown verdict has no certificate.`);
  }
  if (!json && verdicts.length > 1) await show(reportTotals(verdicts));
  if (verdicts.includes('different')) return exitStatus.different;
  return verdicts.includes('unknown') ? exitStatus.unknown : exitStatus.equivalent;
}
