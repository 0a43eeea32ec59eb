import type { Result } from '../../../engine/check.ts';
import type { Claim, Sides } from '../../../engine/net/claim.ts';
import type { Overlay } from '../../drawing/props.ts';
import type { Judge } from '../../verdict/judge.svelte.ts';

/**
 * What the figure gives to a panel. A panel is mounted afresh for each claim, so `claim` never changes under it,
 * and its overlay is cleared when it goes. While it is open, the drawings show `playableNets(claim)`.
 */
export interface PanelProps {
  claim: Claim;
  /** Always about `claim`. Undefined while the check runs. */
  result: Result | undefined;
  /** What to call the nets within a sentence: `M`, say, or `the left net`. */
  names: Sides<string>;
  /** Replaces the overlay. It is safe to call from an effect. */
  onoverlay: (overlay: Overlay) => void;
}

export type ExplainPanelProps = PanelProps & { judge: Judge; onrun: () => void };
