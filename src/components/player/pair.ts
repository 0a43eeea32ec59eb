import type { Claim, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import type { Region } from '../drawing/props.ts';

/** The two nets of a claim, ready to be drawn. */
export interface DrawnPair {
  readonly claim: Claim;
  readonly layouts: Sides<Layout>;
  readonly names: Sides<string>;
  /** The computers of M and D. A pair that has them is taller than wide. */
  readonly regions?: Sides<readonly Region[]>;
}

/** Marks the channels that show a difference between two nets, in the colour of `Prompt`'s giveaway. */
export const giveawayTones = (channels: readonly string[]): Map<string, number> =>
  new Map(channels.map((name) => [name, 3]));
