import type { Claim, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';

/** The two nets of a claim, ready to be drawn. */
export interface DrawnPair {
  readonly claim: Claim;
  readonly layouts: Sides<Layout>;
  readonly names: Sides<string>;
}
