import type { Assignment, Side } from '../net/claim.ts';
import type { Renaming } from '../net/matching.ts';
import type { Exposure, Tokens } from '../net/system.ts';
import type { FormulaOver } from './formula.ts';

/** Facts to apply one after the other, by number. The first facts are the rules of the system; steps add more. */
export type Run = readonly number[];

export interface Answer {
  /** The rule that the attacker fires. */
  readonly attack: number;
  /** Whether the token that it fires is a spare one, and not part of the marking. */
  readonly spare?: true;
  readonly run: Run;
  /**
   * How the two results are a sum of pairs of the base, apart from spares and tokens that they share. `2i + s` is
   * pair `i`, with its marking `s` on the attacker's side.
   */
  readonly sum: readonly number[];
}

export interface Pair {
  readonly markings: readonly [Tokens, Tokens];
  /** For each of the markings, the places in which it may have any number of further tokens. */
  readonly spares?: readonly [Tokens, Tokens];
  /** For each of the markings, an answer by the other one to each of its rules. */
  readonly answers: readonly [readonly Answer[], readonly Answer[]];
}

/** `steps.ts` says what each step must satisfy, and why it is sound. */
export type Step =
  | { readonly step: 'drop'; readonly places: readonly number[] }
  | { readonly step: 'derive'; readonly from: Tokens; readonly run: Run }
  | { readonly step: 'merge'; readonly walk: Run }
  | { readonly step: 'base'; readonly pairs: readonly Pair[] };

/** The steps that merge the two roots, for one kind of packet. */
export interface Case {
  readonly assignment: Assignment;
  readonly steps: readonly Step[];
}

export interface Equivalence {
  readonly verdict: 'equivalent';
  readonly cases: readonly Case[];
}

export interface Difference {
  readonly verdict: 'different';
  readonly assignment: Assignment;
  /** The net of which the formula is true. */
  readonly side: Side;
  /** Each entry refers to earlier ones by index. The last is the formula. */
  readonly formula: readonly FormulaOver<number>[];
}

export type Evidence = Equivalence | Difference;

/** The class of each state of two nets with a memory, in the order in which `memory/states.ts` finds them. */
export interface Partition {
  readonly assignment: Assignment;
  readonly classes: readonly number[];
}

export interface MemoryDifference extends Difference {
  /** Up to how many packets in a channel are counted exactly. It bears on precision, and never on soundness. */
  readonly many: number;
}

export type MemoryEvidence =
  { readonly verdict: 'equivalent'; readonly cases: readonly Partition[] } | MemoryDifference;

/** `memory/exposure.ts` has the second argument. The third counts only the packets that bear on its formula. */
export type Argued = { readonly version: 3 } & (
  | ({ readonly argument: 'renaming'; readonly verdict: 'equivalent' } & Renaming)
  | ({ readonly argument: 'exposure' } & Exposure & Equivalence)
  | ({ readonly argument: 'formula' } & MemoryDifference)
);

/** Version 1 is for claims without a memory, and version 2 for those with one. Version 3 is for what they cannot show. */
export type Certificate = (
  (Evidence & { readonly version: 1 }) | (MemoryEvidence & { readonly version: 2 }) | Argued
) & {
  /** One `check` statement, with its semantics. */
  readonly claim: string;
};
