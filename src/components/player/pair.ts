import type { Claim, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import { readClaims } from '../../engine/net/read.ts';

/** The two nets of a claim, ready to be drawn. */
export interface DrawnPair {
  readonly claim: Claim;
  readonly layouts: Sides<Layout>;
  readonly names: Sides<string>;
}

/** The same as a page carries it: the text is a tenth as long as the nets. */
export type WrittenPair = Omit<DrawnPair, 'claim'> & { readonly source: string };

export const readPair = (pair: WrittenPair): DrawnPair => ({ ...pair, claim: readClaims(pair.source).claims[0] });
