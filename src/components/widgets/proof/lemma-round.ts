import type { Side, Sides } from '../../../engine/net/claim.ts';
import type { Marking, Move } from '../../../engine/net/firing.ts';

/** An attack in one net of a lemma, and the defender's answer in the other. */
export interface LemmaRound {
  readonly side: Side;
  readonly start: Sides<Marking>;
  readonly attack: Move;
  readonly answer: readonly Move[];
  readonly words: readonly [string, string];
}
