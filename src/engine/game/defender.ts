import type { Side } from '../net/claim.ts';
import type { Move } from '../net/firing.ts';

/** The defender in one position of the bisimulation game. */
export interface Defence {
  /** The moves by which the other net answers `move`, and the defender in the position after both. */
  answer(attacked: Side, move: Move): { moves: Move[]; next: Defence };
}
