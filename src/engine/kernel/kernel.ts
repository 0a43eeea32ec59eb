/**
 * The only code that makes a verdict. It builds the system from the claim itself, and trusts nothing else in a
 * certificate. `steps.ts` checks equivalences; `evaluate.ts` checks differences. Both rest on independent packets,
 * so claims with a memory go to `memory/` instead.
 */
import { assignmentsOf, hasMemory, otherSide, type Assignment, type Claim } from '../net/claim.ts';
import { areSameNets } from '../net/matching.ts';
import { printClaim } from '../net/print.ts';
import { readPrinted } from '../net/read.ts';
import { buildSystem, roots } from '../net/system.ts';
import { Budget, OutOfBudget } from './budget.ts';
import type { Argued, Certificate, Difference, Evidence, MemoryDifference, MemoryEvidence } from './certificate.ts';
import { evaluate } from './evaluate.ts';
import { actionsIn } from './formula.ts';
import { checkExposed } from './memory/exposure.ts';
import { testOf } from './memory/logic.ts';
import { checkPartition } from './memory/partition.ts';
import { StateSpace } from './memory/states.ts';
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
    const { claims, diagnostics } = readPrinted(certificate.claim);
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
export function certify(
  claim: Claim,
  evidence: Evidence | MemoryEvidence | Argued,
  operations = kernelBudget,
): Verdict {
  const certificate = readCertificate({ version: versionFor(claim), claim: printClaim(claim), ...evidence });
  return judge(claim, certificate, new Budget(Math.min(operations, kernelBudget)));
}

const versionFor = (claim: Claim) => (hasMemory(claim) ? 2 : 1);

function judge(claim: Claim, certificate: Certificate, budget: Budget): Verdict {
  const { version, verdict } = certificate;
  const own = versionFor(claim);
  demand(version === own || version === 3, `a claim with${own === 1 ? 'out' : ''} a memory needs version ${own} or 3`);
  if (verdict === 'different' && version === 1) checkDifference(claim, certificate, budget);
  else if (verdict === 'different') checkMemoryDifference(claim, certificate, budget);
  else if (version === 1)
    checkCases(claim, certificate.cases, (one) => checkSteps(buildSystem(claim, one.assignment), one.steps, budget));
  else if (version === 2)
    checkCases(claim, certificate.cases, (one) => checkPartition(claim, one.assignment, one.classes, budget));
  else if (certificate.argument === 'renaming') demand(areSameNets(claim, certificate), 'the renamed nets differ');
  else checkCases(claim, certificate.cases, (one) => checkExposed(claim, certificate, one, budget));
  return { verdict, certificate } as Verdict;
}

/** Packets of different values never interact, so nets are bisimilar exactly if they are for each kind on its own. */
function checkCases<One extends { assignment: Assignment }>(
  claim: Claim,
  cases: readonly One[],
  check: (one: One) => void,
) {
  const keyOf = (assignment: Assignment) => JSON.stringify(assignment.toSorted());
  const given = new Map(cases.map((one) => [keyOf(one.assignment), one]));
  const assignments = assignmentsOf(claim);
  for (const assignment of assignments) {
    const one = given.get(keyOf(assignment));
    demand(one, `no case covers the packets that satisfy exactly ${keyOf(assignment)}`);
    check(one);
  }
  demand(cases.length === assignments.length, 'it has more cases than the claim has kinds of packet');
}

/** Bisimilar states satisfy the same formulas. */
function checkDifference(claim: Claim, { assignment, side, formula }: Difference, budget: Budget): void {
  const meaning = evaluate(buildSystem(claim, assignment), formula, [roots.left, roots.right], budget).at(-1)!;
  demand(meaning.accepts(meaning.h.ofPlace[roots[side]]), `the formula is false of the ${side} net`);
  demand(!meaning.accepts(meaning.h.ofPlace[roots[otherSide(side)]]), 'the formula is true of both nets');
}

function checkMemoryDifference(claim: Claim, evidence: Certificate & MemoryDifference, budget: Budget): void {
  const { version, assignment, side, formula, many } = evidence;
  const watched = version === 3 && claim.relation === 'weak' ? actionsIn(formula) : undefined;
  demand(watched || formula.every(({ op }) => op !== 'unbounded'), 'here "unbounded" needs version 3 and a weak claim');
  const { surely, possibly } = testOf(new StateSpace(claim, assignment, budget, many, watched), formula);
  demand(surely(roots[side]), `the formula is not surely true of the ${side} net`);
  demand(!possibly(roots[otherSide(side)]), 'the formula may be true of both nets');
}
