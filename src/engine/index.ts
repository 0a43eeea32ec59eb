// The published library. docs/library.md describes it, and every export must keep working in later releases.

// Text
export { decodeText } from './language/decode.ts';
export { describeDiagnostic, type Diagnostic } from './language/diagnostic.ts';
export { printClaim, printNet } from './net/print.ts';
export { readClaims, readNet, type Origin, type Reading } from './net/read.ts';

// Nets and claims
export type { Filter } from './language/constructs.ts';
export type { Assignment, Claim, Relation, Semantics, Side, Sides } from './net/claim.ts';
export type { Layout } from './net/layout.ts';
export type { Channel, Distributor, Net } from './net/net.ts';

// Verdicts
export { check, defaultBudget, type CheckOptions, type Result, type Unknown } from './check.ts';
export { differenceOf } from './findings.ts';
export type { Certificate } from './kernel/certificate.ts';
export type { Formula } from './kernel/formula.ts';
export { verify, type Refusal, type Verdict } from './kernel/kernel.ts';

// Coq
export { NoTheorem, writeCoq } from './coq/write.ts';

// Petri net tools
export { readPnml, type ImportedNet } from './formats/pnml/read.ts';
export { writePnml } from './formats/pnml/write.ts';
