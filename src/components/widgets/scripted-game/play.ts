import type { Verdict } from '../../../engine/check.ts';
import type { Position, Round } from '../../../engine/game/position.ts';
import type { Tactic } from '../../../engine/game/tactics.ts';
import type { Sides } from '../../../engine/net/claim.ts';
import type { NodeId } from '../../drawing/props.ts';
import type { WrittenPair } from '../../player/pair.ts';

/** What a page says about one round of its script. A name goes between dollar signs. */
export interface RoundWords {
  /** What the reader is to do. */
  readonly say: string;
  /** What the defender's answer shows. */
  readonly shows?: string;
}

/** One game as a page sets it up. */
export interface Play {
  readonly nets: WrittenPair;
  readonly verdict: Verdict['verdict'];
  readonly tones?: Sides<ReadonlyMap<NodeId, number>>;
  readonly start: Position;
  readonly script: readonly (Round & RoundWords)[];
  /** Lets the reader go on as they like after the script. */
  readonly free?: { readonly say: string; readonly tactic: Tactic };
  /** What to say once the script is over, the defender is stuck, or it has answered a few free moves and always will. */
  readonly end?: string;
}
