import { strToU8, unzipSync, zipSync } from 'fflate';
import { writeCoq } from './write.ts';

/** It compiles only the files that the theorem needs, and does without `make`, which Coq may come without. */
const command = 'coqdep -sort -Q . Commnet Verdict.v | xargs -n 1 coqc -Q . Commnet';

const instructions = `Verdict.v states your verdict as a theorem. To check it with Coq 8.16, run this in the folder of this file:

    ${command}

The line "Closed under the global context" then says that the theorem is proved, and that nothing is assumed.
To know what it says, read its statement and Definitions.v.
`;

/** The zip of the proofs, with a certificate's theorem added to it, and the command that checks that. */
export function withTheorem(proofs: Uint8Array, certificate: unknown) {
  const zip = zipSync({
    ...unzipSync(proofs),
    'proofs/Verdict.v': strToU8(writeCoq(certificate)),
    'proofs/README.txt': strToU8(instructions),
  });
  return { zip, command };
}
