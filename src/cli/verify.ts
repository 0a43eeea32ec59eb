import { certificatesIn } from '../engine/formats/certificate-file.ts';
import { verify, type Refusal, type Verdict } from '../engine/kernel/kernel.ts';
import { decodeText } from '../engine/language/decode.ts';
import { nameOfFile, print, printable, readBytes } from './io.ts';

const largestCertificateFile = 100_000_000;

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
    const bytes = await readBytes(file, largestCertificateFile);
    if (!bytes) await report(file, 1, { rejected: 'the file is larger than the limit of 100 MB' });
    else for (const { line, text } of certificatesIn(decodeText(bytes))) await report(file, line, verify(text));
  }
  return status;
}
