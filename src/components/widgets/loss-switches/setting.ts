import type { Result } from '../../../engine/check.ts';
import type { Side, Sides } from '../../../engine/net/claim.ts';
import type { SidedMove } from '../../../engine/game/position.ts';

/** What the figure shows for one choice of lossy sides. */
export interface LossSetting {
  readonly lossy: readonly Side[];
  readonly verdict: Result['verdict'];
  readonly losses: readonly SidedMove[];
  /** After the losses, the inboxes that hold a packet in this net alone. */
  readonly giveaways: Sides<readonly string[]>;
  readonly say: string;
  /** The claim in the playground. */
  readonly href: string;
}
