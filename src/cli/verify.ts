import { certificatesIn } from '../engine/formats/certificate-file.ts';
import { verify, type Refusal, type Verdict } from '../engine/kernel/kernel.ts';
import { decodeText } from '../engine/language/decode.ts';
import { chunksOf, nameOfFile, print, printable } from './io.ts';

/** In bytes. That is a piece, and the longest claim within the limits of the language when it is written out. */
const largestCertificate = 500_000_000;

/** A larger file must have a certificate on each line, as the tool writes them, and is read piece by piece. */
const largestPiece = 100_000_000;

/** The text of a file in pieces that end with a line. If a line is too long, the last piece is nothing. */
async function* piecesOf(file: string): AsyncGenerator<string | undefined> {
  const chunks: Buffer[] = [];
  let [size, isFirst] = [0, true];
  for await (const chunk of chunksOf(file)) {
    const end = size > largestPiece ? chunk.lastIndexOf('\n') + 1 : 0;
    if (end > 0) {
      yield decodeText(Buffer.concat([...chunks.splice(0), chunk.subarray(0, end)]));
      [size, isFirst] = [0, false];
    }
    chunks.push(chunk.subarray(end));
    size += chunk.length - end;
    if (size > largestCertificate) return yield undefined;
  }
  const rest = decodeText(Buffer.concat(chunks.splice(0)));
  if (isFirst || rest.trim() !== '') yield rest;
}

function jsonLine(file: string, line: number, outcome: Verdict | Refusal): string {
  const fields = 'rejected' in outcome ? outcome : { verdict: outcome.verdict, claim: outcome.certificate.claim };
  return JSON.stringify({ holds: !('rejected' in outcome), ...fields, file, line });
}

/** The claim is shown whole: it is what the certificate proves, whatever the file is called. */
function humanLines(place: string, outcome: Verdict | Refusal): string {
  if ('rejected' in outcome) return `${place}: rejected: ${printable(outcome.rejected)}`;
  return `${place}: holds: the nets are ${outcome.verdict}\n${printable(outcome.certificate.claim).replace(/^/gm, '  ')}`;
}

export async function verifyFiles(files: readonly string[], json: boolean): Promise<number> {
  let status = 0;
  const report = (file: string, line: number, outcome: Verdict | Refusal) => {
    if ('rejected' in outcome) status = 1;
    return print(json ? jsonLine(file, line, outcome) : humanLines(`${nameOfFile(file)}:${line}`, outcome));
  };
  for (const file of files) {
    let before = 0;
    for await (const piece of piecesOf(file)) {
      if (piece === undefined) await report(file, before + 1, { rejected: 'it is larger than the limit of 500 MB' });
      else for (const { line, text } of certificatesIn(piece)) await report(file, before + line, verify(text));
      before += (piece ?? '').split('\n').length - 1;
    }
  }
  return status;
}
