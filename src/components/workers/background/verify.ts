import { certificatesIn } from '../../../engine/formats/certificate-file.ts';
import { verify, type Refusal, type Verdict } from '../../../engine/kernel/kernel.ts';
import { decodeText } from '../../../engine/language/decode.ts';

/** What the kernel says of one certificate. `text` is the certificate as it was given. */
export type Finding = { line: number; text: string } & (Refusal | { verdict: Verdict['verdict']; claim: string });

/** The worker cannot be interrupted, so it takes less than the command line does. */
const most = { megabytes: 100, certificates: 100 };

/** Runs the kernel, and nothing of the search, on each certificate in a file or a text. */
export async function verifyAll(input: Blob | string): Promise<Finding[]> {
  const file = new Blob([input]);
  if (file.size > most.megabytes * 1e6) throw new Error(`This page takes at most ${most.megabytes} MB.`);
  const given = certificatesIn(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (given.length > most.certificates)
    throw new Error(`This page takes at most ${most.certificates} certificates at once, one on each line.`);
  return given.map((one) => {
    const outcome = verify(one.text);
    return {
      ...one,
      ...('rejected' in outcome ? outcome : { verdict: outcome.verdict, claim: outcome.certificate.claim }),
    };
  });
}
