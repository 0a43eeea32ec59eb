import type { Result } from '../../engine/check.ts';
import type { Claim } from '../../engine/net/claim.ts';

export interface WorkerRequest {
  readonly claim: Claim;
  /** The budget, as a multiple of the default. */
  readonly effort: number;
}

/** No effort buys more. The search may by then hold a gigabyte, and a worker that runs out takes the page with it. */
export const mostOperations = 256_000_000;

/** In operations. */
export interface Progress {
  readonly spent: number;
  readonly budget: number;
}

export type WorkerReply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'result'; readonly result: Result };
