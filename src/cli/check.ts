import type { Result } from '../engine/check.ts';
import { decodeText, largestFile } from '../engine/language/decode.ts';
import { tooMuchText } from '../engine/language/limits.ts';
import type { Claim } from '../engine/net/claim.ts';
import { readClaims, type Origin } from '../engine/net/read.ts';
import type { Options } from './arguments.ts';
import { decide, type Question } from './decide.ts';
import { BadInput, exitStatus, nameOfFile, printError, readBytes } from './io.ts';
import { reportDiagnostic, reportDifference, summaryOf } from './report.ts';

function questionOf(file: string, text: string, claim: Claim, origin: Origin): Question {
  const { relation, semantics } = claim;
  return {
    claim,
    place: `${nameOfFile(file)}:${origin.line}`,
    fields: { file, line: origin.line, relation, semantics },
    summary: summaryOf(text.slice(origin.start, origin.end)) + (semantics === 'async' ? ' (async)' : ''),
    remarks: (result: Result) =>
      result.verdict === 'different' ? reportDifference(claim, origin, result.certificate) : [],
  };
}

/** The claims of a file, after printing what is wrong with it. None, if it has an error. */
async function readQuestions(file: string): Promise<Question[]> {
  const bytes = await readBytes(file, largestFile);
  if (!bytes) throw new BadInput(`${nameOfFile(file)}: ${tooMuchText}`);
  const text = decodeText(bytes);
  const { claims, origins, diagnostics } = readClaims(text);
  for (const diagnostic of diagnostics) await printError(reportDiagnostic(nameOfFile(file), text, diagnostic));
  return origins.map((origin, i) => questionOf(file, text, claims[i], origin));
}

/** Checks nothing unless every file is good, so that the results always line up with the claims. */
export async function checkFiles(files: readonly string[], options: Options): Promise<number> {
  const perFile: Question[][] = [];
  for (const file of files) perFile.push(await readQuestions(file));
  if (perFile.some((questions) => questions.length === 0)) return exitStatus.badInput;
  return decide(perFile.flat(), 'claim', files, options);
}
