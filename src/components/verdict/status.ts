/** What a verdict's element can say. It carries the word in `data-verdict`. */
export type Status = 'equivalent' | 'different' | 'unknown' | 'checking' | 'invalid';
