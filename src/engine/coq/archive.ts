import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeCoq } from './write.ts';

const command = 'coq_makefile -f _CoqProject -o Makefile && make Verdict.vo';

const instructions = `Verdict.v states your verdict as a theorem. To check it with Coq 8.16, run this in the folder of this file:

    ${command}

The line "Closed under the global context" then says that the theorem is proved, and that nothing is assumed.
To know what it says, read its statement and Definitions.v.
`;

/** The zip of the proofs, with a certificate's theorem added to it, and the command that checks that. */
export function withTheorem(proofs: Uint8Array, certificate: unknown) {
  const files = unzipSync(proofs);
  const project = 'proofs/_CoqProject';
  const zip = zipSync({
    ...files,
    [project]: strToU8(`${strFromU8(files[project])}\nVerdict.v\n`),
    'proofs/Verdict.v': strToU8(writeCoq(certificate)),
    'proofs/README.txt': strToU8(instructions),
  });
  return { zip, command };
}
