import type { Layout } from '../../../engine/net/layout.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';

export interface CaptionedRewrite {
  readonly rewrite: Rewrite;
  /** It is shown before and after the rewrite, in whichever order the reader goes, and must be true at all those times. */
  readonly caption: string;
  /** Asks for this rewrite, if the step's own task does not describe it. */
  readonly task?: string;
}

export interface ProofStep {
  /** The ID of the step's statement. */
  readonly id: string;
  /** Asks the reader for a rewrite. */
  readonly task: string;
  readonly rewrites: readonly CaptionedRewrite[];
  /** The paper's figure that the step arrives at, and one sentence about it. */
  readonly figure: number;
  readonly outcome: string;
}

export interface NumberedRewrite extends CaptionedRewrite {
  /** From 1, through the whole proof. */
  readonly number: number;
}

/** A step, with all that it takes to show it. */
export interface ShownStep extends ProofStep {
  readonly number: number;
  readonly rewrites: readonly NumberedRewrite[];
  /** The paper's layouts, with room for the rewrites and then for the result. Without them it is drawn among computers. */
  readonly layouts?: { readonly during: Layout; readonly after: Layout };
  /** The addresses of its two ends. A step that follows another leaves the first to that one. */
  readonly anchors: { readonly start?: string; readonly end: string };
}

export const anchorOf = ({ number }: NumberedRewrite): string => `move-${number}`;
