// Reads proofs/ as text, from the project's root. Coq is not needed.
import { readdirSync, readFileSync } from 'node:fs';

export interface CoqFile {
  /** Its module, such as `Lemmas`. */
  readonly name: string;
  readonly text: string;
}

export interface Declaration {
  readonly name: string;
  readonly file: CoqFile;
  /** From its keyword to its full stop, without a proof. */
  readonly text: string;
}

export const readProofs = (file: string): string => readFileSync(`proofs/${file}`, 'utf8').replaceAll('\r\n', '\n');

/** The files in the order of `_CoqProject`, where each follows those that it needs. */
export function getCoqFiles(): CoqFile[] {
  const listed: string[] = readProofs('_CoqProject').match(/^\w+\.v$/gm) ?? [];
  const stray = readdirSync('proofs').find((file) => file.endsWith('.v') && !listed.includes(file));
  if (stray) throw new Error(`proofs/${stray} is not listed in proofs/_CoqProject.`);
  return listed.map((file) => ({ name: file.replace(/\.v$/, ''), text: readProofs(file) }));
}

/** The start of a declaration. Its group is the name. */
export const declarationStart = /^(?:Theorem|Lemma|Corollary|Definition|Fixpoint|Inductive|Record|Class|Ltac) (\S+)/;

export function declarationsIn(file: CoqFile): Declaration[] {
  const sentences = file.text.matchAll(new RegExp(String.raw`${declarationStart.source}[^]*?\.(?=\s)`, 'gm'));
  return [...sentences].map(([text, name]) => ({ name, file, text }));
}

export function getDeclaration(name: string): Declaration {
  const found = getCoqFiles()
    .flatMap(declarationsIn)
    .filter((declaration) => declaration.name === name);
  if (found.length !== 1) throw new Error(`proofs/ must declare ${name} once, but does so ${found.length} times.`);
  return found[0];
}

export const pathOfCoqFile = ({ name }: Pick<CoqFile, 'name'>): string => `/coq/${name.toLowerCase()}/`;

export const pathOfDeclaration = ({ name, file }: Declaration): string => `${pathOfCoqFile(file)}#${name}`;
