import { strToU8, zipSync } from 'fflate';
import { getCoqFiles, readProofs } from '../../loaders/coq/development.ts';

export function GET() {
  const names = ['_CoqProject', ...getCoqFiles().map(({ name }) => `${name}.v`)];
  const proofs = Object.fromEntries(names.map((name) => [name, strToU8(readProofs(name))]));
  return new Response(zipSync({ proofs }));
}
