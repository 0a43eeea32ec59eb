import type { Sides } from '../../engine/net/claim.ts';

export const networkNames: Sides<string> = { left: 'M', right: 'D' };

/** Marks the channels that show a difference between two nets, in the colour of `Prompt`'s giveaway. */
export const giveawayTones = (channels: readonly string[]): Map<string, number> =>
  new Map(channels.map((name) => [name, 3]));
