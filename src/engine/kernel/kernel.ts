/**
 * The only code that makes a verdict. It builds the system from the claim itself, and trusts nothing else in a
 * certificate. `steps.ts` checks equivalences; `evaluate.ts` checks differences.
 */
import { assignmentsOf, hasMemory, otherSide, type Assignment, type Claim } from '../net/claim.ts';
import { printClaim } from '../net/print.ts';
import { readClaims } from '../net/read.ts';
import { buildSystem, roots } from '../net/system.ts';
import { Budget, OutOfBudget } from './budget.ts';
import {
  certificateVersion,
  type Certificate,
  type Difference,
  type Equivalence,
  type Evidence,
} from './certificate.ts';
import { evaluate } from './evaluate.ts';
import { demand, Rejection } from './rejection.ts';
import { readCertificate } from './shape.ts';
import { checkSteps } from './steps.ts';

declare const certified: unique symbol;

export interface Verdict {
  readonly verdict: 'equivalent' | 'different';
  readonly certificate: Certificate;
  /** Not a field at run time. It keeps other code from writing a value of this type. */
  readonly [certified]: true;
}

export interface Refusal {
  /** What is wrong with the certificate. It says nothing about the claim. */
  readonly rejected: string;
}

/** A certificate that takes more operations than this to check is refused. */
export const kernelBudget = 30_000_000;

/** Checks a certificate, given as a JSON value or as its text, against the claim that it carries. */
export function verify(json: unknown): Verdict | Refusal {
  try {
    const certificate = readCertificate(json);
    const { claims, diagnostics } = readClaims(certificate.claim);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    demand(!error, `its claim cannot be read: line ${error?.line}, column ${error?.column}: ${error?.message}`);
    demand(claims.length === 1, `it must carry one claim, not ${claims.length}`);
    // Comments and stray statements could make the given text look like another claim than the one judged.
    return judge(claims[0], { ...certificate, claim: printClaim(claims[0]) }, new Budget(kernelBudget));
  } catch (error) {
    if (error instanceof Rejection) return { rejected: error.message };
    if (error instanceof OutOfBudget) return { rejected: `checking it takes more than ${kernelBudget} operations` };
    throw error;
  }
}

/** Checks evidence for a claim that is already read. Throws `Rejection`, or `OutOfBudget` past `operations`. */
export function certify(claim: Claim, evidence: Evidence, operations = kernelBudget): Verdict {
  const certificate = readCertificate({ version: certificateVersion, claim: printClaim(claim), ...evidence });
  return judge(claim, certificate, new Budget(Math.min(operations, kernelBudget)));
}

function judge(claim: Claim, certificate: Certificate, budget: Budget): Verdict {
  demand(!hasMemory(claim), 'a certificate of version 1 cannot settle a claim with a memory');
  if (certificate.verdict === 'equivalent') checkEquivalence(claim, certificate, budget);
  else checkDifference(claim, certificate, budget);
  return { verdict: certificate.verdict, certificate } as Verdict;
}

/** Packets never interact, so nets are bisimilar exactly if they are for each kind of packet on its own. */
function checkEquivalence(claim: Claim, { cases }: Equivalence, budget: Budget): void {
  const keyOf = (assignment: Assignment) => JSON.stringify(assignment.toSorted());
  const given = new Map(cases.map(({ assignment, steps }) => [keyOf(assignment), steps]));
  const assignments = assignmentsOf(claim);
  for (const assignment of assignments) {
    const steps = given.get(keyOf(assignment));
    demand(steps, `no case covers the packets that satisfy exactly ${keyOf(assignment)}`);
    checkSteps(buildSystem(claim, assignment), steps, budget);
  }
  demand(cases.length === assignments.length, 'it has more cases than the claim has kinds of packet');
}

/** Bisimilar states satisfy the same formulas. */
function checkDifference(claim: Claim, { assignment, side, formula }: Difference, budget: Budget): void {
  const meaning = evaluate(buildSystem(claim, assignment), formula, [roots.left, roots.right], budget).at(-1);
  demand(meaning, 'the formula is empty');
  demand(meaning.accepts(meaning.h.ofPlace[roots[side]]), `the formula is false of the ${side} net`);
  demand(!meaning.accepts(meaning.h.ofPlace[roots[otherSide(side)]]), 'the formula is true of both nets');
}
