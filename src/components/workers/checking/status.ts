import type { Progress } from './protocol.ts';

/** What a verdict's element can say. It carries the word in `data-verdict`. */
export type Status = 'equivalent' | 'different' | 'unknown' | 'checking' | 'invalid';

export interface EffortProps {
  /** Checks again with a larger budget. Until that ends, the result stays the old `unknown` and `progress` is set. */
  ontryharder: () => void;
  oncancel: () => void;
  progress: Progress | undefined;
}
