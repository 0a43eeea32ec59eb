import type { SidedMove } from '../../../engine/game/position.ts';

/** What a guided game says, and when. */
export interface Guide {
  /** The first rounds, in each of which the reader has just one move. */
  readonly opening: readonly (SidedMove & { readonly say: string })[];
  /** Once every move is allowed. */
  readonly free: string;
  /** Once the defender is stuck or, if it never can be, once it has answered a few free moves. */
  readonly end: string;
}
