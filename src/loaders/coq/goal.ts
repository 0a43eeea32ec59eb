// Turns a statement's page into Coq text that checks only if the quoted theorem proves the page's own claim.
import { subprocessesOf, type Process } from '../../engine/calculus/process.ts';
import { processOfTerm } from '../../engine/calculus/translate.ts';
import { list } from '../../engine/coq/syntax.ts';
import { definitionsOf } from '../../engine/language/definitions.ts';
import { parse } from '../../engine/language/parser.ts';
import type { Term } from '../../engine/language/term.ts';
import { predicatesOf } from '../../engine/net/claim.ts';
import type { Statement } from '../claims/claims.ts';
import { targetsOf } from '../claims/source.ts';
import type { Declaration } from './development.ts';

const mostParts = 1000;

/** `l01` is `named "l" [0; 1]`. Each last digit is one subscript, so different names stay different. */
function coqChannel(name: string): string {
  const letters = name.replace(/\d+$/, '');
  return `(named "${letters}" ${list([...name.slice(letters.length)])})`;
}

function coqProcess(process: Process): string {
  switch (process.kind) {
    case 'stop':
      return 'stop';
    case 'parallel':
      return `(${coqProcess(process.left)} ∥ ${coqProcess(process.right)})`;
    case 'new':
      return `(ν ${coqChannel(process.channel)}, ${coqProcess(process.body)})`;
    case 'distributor': {
      const { source, filter, targets } = process;
      const test = filter?.negated ? `fun x => negb (${filter.predicate} x)` : (filter?.predicate ?? 'everything');
      return `(${coqChannel(source)} ⟨${test}⟩⇒ ${list(targets.map(coqChannel))})`;
    }
    case 'send':
    case 'placeholder':
      throw new Error(`A claim has no ${process.kind}.`);
  }
}

const channelsIn = (root: Process): string[] =>
  subprocessesOf(root).flatMap(([, part]) => (part.kind === 'distributor' ? [part.source, ...part.targets] : []));

/** The claim as its terms are written. As nets, the two sides of a structural law would be the same. */
function writtenSides(source: string): Process[] {
  const { statements } = parse(source);
  const translate = (term: Term) => processOfTerm(term, definitionsOf(statements), mostParts);
  return statements.flatMap((part) => (part.kind === 'check' ? [translate(part.left), translate(part.right)] : []));
}

/** Proves the statement's claim, with the verdict that it expects, from `instance`. `n` is its number of targets. */
export function derivationOf({ source, claim, expect }: Statement, instance: string, n = 0): string {
  const sides = writtenSides(source);
  const losers = claim.lossy.length > 0 ? `losers ${list(claim.lossy.map(coqChannel))} ∥ ` : '';
  const relation = (claim.relation === 'weak' ? '≈' : '∼') + (claim.semantics === 'async' ? 'async' : '');
  const related = sides.map((side) => losers + coqProcess(side)).join(`\n  ${relation} `);
  const predicates = predicatesOf(claim).map((name) => ` (${name} : value -> bool)`);
  const channels = new Set(sides.flatMap(channelsIn));
  const applied = instance
    .replace('b1..bn', targetsOf(n).join('; '))
    .replace(/[\w']+/g, (word) => (channels.has(word) ? coqChannel(word) : word));
  return [
    `Goal forall (V : Values)${predicates.join('')},`,
    `  ${expect === 'different' ? '~ ' : ''}${related}.`,
    `Proof. intros V ${predicatesOf(claim).join(' ')}. derive (${applied}). Qed.`,
  ].join('\n');
}

/** Checks that the quoted text, read alone, is all that Coq knows by its name: no section adds a hypothesis to it. */
export function restatementOf({ name, text }: Declaration): string {
  const renamed = text.replace(name, 'quoted');
  return text.startsWith('Definition')
    ? `${renamed}\nGoal @quoted = @${name}. reflexivity. Qed.`
    : `Section Quoted. Context {V : Values}.\n${renamed}\nProof. exact (${name} ${parametersOf(text)}). Qed.\nEnd Quoted.`;
}

const parametersOf = (theorem: string): string => theorem.split(':')[0].split(/\s+/).slice(2).join(' ').trim();
