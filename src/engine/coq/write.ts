// A certificate as a Coq file. None of this is trusted: if it errs, Coq refuses the file, or the statement shows it.
import { OutOfBudget } from '../kernel/budget.ts';
import type { Answer, Evidence, Pair, Step } from '../kernel/certificate.ts';
import { verify } from '../kernel/kernel.ts';
import { assignmentsOf, hasMemory, predicatesOf, sides, type Assignment, type Claim } from '../net/claim.ts';
import type { Action } from '../net/firing.ts';
import { readPrinted } from '../net/read.ts';
import { buildSystem, type System } from '../net/system.ts';
import { statementOf, testOf } from './statement.ts';
import { channel, filled, indented, label, list, tallList, tuple } from './syntax.ts';
import { entriesOf } from './tables.ts';

/** The certificate is rejected, or is of a kind that the checker in Coq does not cover. The message says which. */
export class NoTheorem extends Error {}

const heading = `(* A verdict of commnet, as a theorem. Save this file as Verdict.v beside commnet's compiled proofs, and run

     coqc -Q . Commnet Verdict.v

   To know what it says, read the statement below and Definitions.v. The proof needs no reading.
   A local channel gains primes where its name would clash with a global one. *)

From Commnet Require Import Definitions.
From Commnet Require Checker.

Open Scope string_scope.
Notation "# name" := (named name []) (at level 0, name at level 0).`;

function pairOf({ markings, spares = [[], []], answers }: Pair): string {
  // Coq tries each answer on each attack, so it need not be told which is for which.
  const distinct = (all: readonly Answer[]) => [...new Set(all.map(({ run, sum }) => tuple(list(run), list(sum))))];
  return tuple(`Pair ${[...markings, ...spares].map(list).join(' ')}`, ...answers.map((all) => list(distinct(all))));
}

function stepOf(step: Step): string {
  switch (step.step) {
    case 'drop':
      return `Drop ${list(step.places)}`;
    case 'derive':
      return `Derive ${list(step.from)} ${list(step.run)}`;
    case 'merge':
      return `Merge ${list(step.walk)}`;
    case 'base':
      return `Base ${tallList(step.pairs.map(pairOf))}`;
  }
}

function proofOf(claim: Claim, evidence: Evidence): string[] {
  const isWeak = claim.relation === 'weak';
  const { placeOf, actions } = buildSystem(claim, []);
  const labelOf = (action: Action) => label(action, isWeak, actions);
  const labels = new Map([...actions].map(([action, number]) => [number, labelOf(action)]));

  /** Gives Coq the rules of a system, and what the certificate says about them. */
  function checking({ rules }: System, ...given: string[]): string {
    const listed = rules.map(({ source, action, targets }) => tuple(source, labels.get(action)!, list(targets)));
    return `exists [\n${indented(filled(listed, ';'))}]%N,\n${given.join(', ')}%N.\ncomputed.`;
  }

  const names = sides.map((side) => `\n${indented(`[${filled([...placeOf[side].keys()].map(channel), ';')}]`)}`);
  const applying = (theorem: string) => `apply (${theorem} ${isWeak} ${claim.semantics === 'async'}${names.join('')})`;
  const predicates = predicatesOf(claim);
  const filtered = predicates.length > 0;

  if (evidence.verdict === 'different') {
    const system = buildSystem(claim, evidence.assignment);
    const kind = predicates.map((_, i) => `test${i}`);
    return [
      filtered ? `intros V satisfies (x & ${kind.join(' & ')}).` : 'intros V.',
      `${applying('difference_is_sound')}\n  with (x := ${filtered ? 'x' : 'some_value'}); [computed |].`,
      ...(filtered ? [`read_filters. rewrite ${kind.join(', ')}.`] : []),
      checking(system, `${evidence.side === 'left'}`, tallList(entriesOf(system, evidence.formula, labelOf))),
    ];
  }

  const keyOf = (assignment: Assignment) => JSON.stringify(assignment.toSorted());
  const stepsFor = new Map(evidence.cases.map(({ assignment, steps }) => [keyOf(assignment), steps]));
  // `destruct` makes its cases in the order of `assignmentsOf`.
  const cases = assignmentsOf(claim).map((assignment) =>
    checking(buildSystem(claim, assignment), tallList(stepsFor.get(keyOf(assignment))!.map(stepOf))),
  );
  return [
    filtered ? 'intros V satisfies.' : 'intros V.',
    `${applying('equivalence_is_sound')}; [computed |].`,
    'intros x.',
    ...(filtered ? [`read_filters. destruct ${predicates.map((name) => `(${testOf(name)} x)`).join(', ')}.`] : []),
    ...(filtered ? cases.map((one) => `{ ${one} }`) : cases),
  ];
}

/** The text of a Coq file that proves `Theorem verdict`. Takes what `verify` takes, and throws `NoTheorem`. */
export function writeCoq(json: unknown): string {
  const outcome = verify(json);
  if ('rejected' in outcome) throw new NoTheorem(`The kernel rejects the certificate: ${outcome.rejected}.`);
  const { certificate } = outcome;
  const [claim] = readPrinted(certificate.claim).claims;
  if (hasMemory(claim))
    throw new NoTheorem('The claim has a filter with a memory, and the proofs in Coq do not cover memories.');
  if (certificate.version !== 1)
    throw new NoTheorem('The certificate is a renaming, which the checker in Coq does not cover.');
  try {
    return `${heading}

${statementOf(claim, certificate.verdict === 'different' ? certificate.assignment : undefined)}
Proof.
${indented(['Import Checker.', ...proofOf(claim, certificate)].join('\n'))}
Qed.

Print Assumptions verdict.
`;
  } catch (error) {
    if (error instanceof OutOfBudget) throw new NoTheorem('The tables for the formula would be too large for Coq.');
    throw error;
  }
}
