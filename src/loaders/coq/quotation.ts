import type { Statement } from '../claims/claims.ts';
import { getDeclaration, type Declaration } from './development.ts';

export interface Quotation {
  /** What is named after the statement's ID. */
  readonly declaration: Declaration;
  /** For a family, the theorem that refutes its member without targets. */
  readonly counterexample: Declaration | undefined;
}

/** The theorem that a term such as `distributor_split a [b1..bn]` applies. */
const theoremOf = (instance: string): string => instance.split(' ')[0];

/** What a statement's page quotes from proofs/. Nothing only if its front matter says `coq: none`. */
export function quotationOf({ id, kind, coq, family }: Statement): Quotation | undefined {
  if (coq === 'none') return undefined;
  const name = id.replaceAll('-', '_');
  // The source on a definition's page is an example, which some other theorem proves.
  if (kind !== 'definition' && theoremOf(coq) !== name)
    throw new Error(`In ${id}.mdx, "coq" must apply the theorem ${name}, or be "none". It is "${coq}".`);
  return {
    declaration: getDeclaration(name),
    counterexample: family && getDeclaration(theoremOf(family.counterexample)),
  };
}
