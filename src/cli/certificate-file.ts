import { appendFileSync, fstatSync, statSync, writeFileSync } from 'node:fs';
import type { Certificate } from '../engine/kernel/certificate.ts';
import { BadInput, fileFault, nameOfFile, print } from './io.ts';

function isSameFile(out: string, input: string): boolean {
  const target = statSync(out, { throwIfNoEntry: false });
  const source = input === '-' ? fstatSync(process.stdin.fd) : statSync(input);
  return target !== undefined && target.isFile() && target.dev === source.dev && target.ino === source.ino;
}

/** Empties the file, so that no old certificate passes for a new one, and gives the function that adds one to it. */
export function openCertificateFile(
  out: string,
  inputs: readonly string[],
): (certificate: Certificate) => Promise<void> {
  if (out === '-') return (certificate) => print(JSON.stringify(certificate));
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw fileFault('write', out, error);
    }
  };
  if (attempt(() => inputs.some((input) => isSameFile(out, input))))
    throw new BadInput(`The certificate would overwrite ${nameOfFile(out)}, which is an input. Name another file.`);
  attempt(() => writeFileSync(out, ''));
  return async (certificate) => attempt(() => appendFileSync(out, `${JSON.stringify(certificate)}\n`));
}
