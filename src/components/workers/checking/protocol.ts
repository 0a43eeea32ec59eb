import type { Result } from '../../../engine/check.ts';

export interface WorkerRequest {
  /** As JSON: to clone a large claim would hold the page up several times as long. */
  readonly claim: string;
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
