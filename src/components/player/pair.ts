import type { Claim, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';

/** The two nets of a claim, ready to be drawn. */
export interface DrawnPair {
  readonly claim: Claim;
  readonly layouts: Sides<Layout>;
  readonly names: Sides<string>;
}

/** Marks the channels that show a difference between two nets, in the colour of `Prompt`'s giveaway. */
export const giveawayTones = (channels: readonly string[]): Map<string, number> =>
  new Map(channels.map((name) => [name, 3]));
