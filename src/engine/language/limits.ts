export const limits = {
  /** The size of a text, in UTF-8. */
  bytes: 5_000_000,
  /** Round brackets inside one another. */
  nesting: 200,
  /** The arcs of one side of a claim after expansion, with repeated distributors still there. */
  arcs: 200_000,
  /** The filter predicates of one claim. */
  predicates: 4,
  /** The terms and channel mentions of all claims after expansion. This bounds texts that expand to few arcs. */
  parts: 5_000_000,
  /** The letters of all channel mentions after expansion. This bounds long names that are repeated often. */
  letters: 50_000_000,
  /** Further diagnostics are left out. */
  diagnostics: 100,
} as const;

/**
 * A certificate has its claim written out in full, which can be far longer than the text that it came from. These are
 * enough for every claim within the limits above. Tokens take the place of bytes, since long names cost little.
 */
export const printedLimits = { tokens: 10_000_000, parts: 6_000_000, letters: 120_000_000 } as const;

export const tooMuchText = 'The text is larger than the limit of 5 MB.';

export function exceedsTextLimit(text: string): boolean {
  if (text.length > limits.bytes) return true;
  // One UTF-16 unit takes at most three bytes.
  return text.length * 3 > limits.bytes && new TextEncoder().encode(text).length > limits.bytes;
}

/** 200000 as "200,000". */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
