import { NoTheorem, writeCoq } from '../engine/coq/write.ts';
import { certificatesIn } from '../engine/formats/certificate-file.ts';
import { withCommas } from '../engine/language/limits.ts';
import { decodeText } from '../engine/language/decode.ts';
import { BadInput, nameOfFile, print, printable, printError, readBytes } from './io.ts';

/** Far more than Coq could check. */
const mostMegabytes = 100;

export async function printTheorem(file: string): Promise<number> {
  const bytes = await readBytes(file, mostMegabytes * 1e6);
  if (!bytes) throw new BadInput(`${nameOfFile(file)} is larger than the limit of ${mostMegabytes} MB.`);
  const [{ text }, ...more] = certificatesIn(decodeText(bytes));
  if (more.length > 0)
    throw new BadInput(`${nameOfFile(file)} has ${withCommas(more.length + 1)} certificates, and \`coq\` takes one.`);
  try {
    await print(writeCoq(text).trimEnd());
    return 0;
  } catch (error) {
    if (!(error instanceof NoTheorem)) throw error;
    await printError(`commnet: ${nameOfFile(file)}: ${printable(error.message)}`);
    return 1;
  }
}
