import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';

/** One use of a lemma. */
export interface ProofMove {
  readonly rewrite: Rewrite;
  readonly caption: string;
  /** Asks for this move, if the step's own task does not describe it. */
  readonly task?: string;
}

export interface ProofStep {
  /** The ID of the step's statement. */
  readonly id: string;
  /** Asks the reader for a move. */
  readonly task: string;
  readonly moves: readonly ProofMove[];
  /** The paper's figure that the step arrives at, and one sentence about it. */
  readonly figure: number;
  readonly outcome: string;
}

/** The way from M to D. The nets in between come from replaying the moves. */
export interface Derivation {
  readonly start: Net;
  readonly goal: Net;
  readonly steps: readonly ProofStep[];
  /** The paper's layouts: of M, and of the figure that each step arrives at. */
  readonly figures: readonly Layout[];
  /** For each step, a layout that has room for all of its moves. */
  readonly workspaces: readonly Layout[];
}
