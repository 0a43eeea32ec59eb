const subscriptDigits = '₀₁₂₃₄₅₆₇₈₉';
const inner = String.raw`[\p{L}\p{M}\p{Nd}_₀-₉]`;

/** A name as it may be typed: a letter, then letters, digits, underscores or one `_{…}`, then primes. */
export const namePattern = String.raw`\p{L}${inner}*(?:(?<=_)\{${inner}+\})?['′’″]*`;

const wholeName = new RegExp(`^${namePattern}$`, 'u');

/** They start a statement. Every other keyword is one only where no name can stand. */
export const reservedWords: ReadonlySet<string> = new Set(['check', 'semantics']);

/** The one spelling of a name: `l_01`, `l_{01}` and `l₀₁` all become `l01`. */
export function normalName(typed: string): string {
  if (/^[a-zA-Z0-9]*$/.test(typed)) return typed;
  const plain = typed
    .replace(/[{}]/g, '')
    .replace(/[₀-₉]/g, (digit) => String(subscriptDigits.indexOf(digit)))
    .replace(/(?<=[\p{L}\p{M}])_(?=\p{Nd})/gu, '')
    .replace(/[′’]/g, "'")
    .replaceAll('″', "''")
    .replace('∗', '*');
  // No word has so many accents in a row, and sorting them would take quadratic time.
  return /\p{M}{32}/u.test(plain) ? plain : plain.normalize('NFC');
}

/** In a script without capitals, every name is a channel's. */
export const startsWithCapital = (name: string): boolean => /^[\p{Lu}\p{Lt}]/u.test(name);

/** Why this cannot be typed as the name of a channel, or nothing if it can. */
export function channelNameFault(typed: string): string | undefined {
  if (typed === '') return 'A channel needs a name.';
  if (!/^\p{L}/u.test(typed) || startsWithCapital(typed)) return 'The name of a channel starts with a small letter.';
  if (!wholeName.test(typed)) return 'A name is made of letters, digits and underscores, and may end in primes.';
  if (reservedWords.has(typed)) return `\`${typed}\` is a keyword, so it cannot name a channel.`;
  return undefined;
}

/** The same for a predicate or a memory, which may start with a capital. */
export function filterNameFault(typed: string): string | undefined {
  if (!wholeName.test(typed)) return 'A name starts with a letter, and is made of letters, digits and underscores.';
  return reservedWords.has(typed) ? `\`${typed}\` is a keyword, so it cannot stand in a filter.` : undefined;
}

/** The length of the name without the run of these characters at its end. */
function lengthBefore(name: string, characters: string): number {
  let end = name.length;
  while (end > 0 && characters.includes(name[end - 1])) end--;
  return end;
}

/** For display: `l01'` has the base `l`, the subscript `01` and one prime. `l1_10` has the subscript `1,10`. */
export function nameParts(name: string): { base: string; subscript: string; primes: string } {
  const stem = name.slice(0, lengthBefore(name, "'"));
  const primes = name.slice(stem.length);
  const base = stem.slice(0, lengthBefore(stem, '0123456789_'));
  const digits = stem.slice(base.length).split('_');
  if (base === '' || digits.includes('')) return { base: stem, subscript: '', primes };
  return { base, subscript: digits.join(','), primes };
}

/** Hands out names that are not yet taken. Many requests for one name take linear time. */
export class FreshNames {
  readonly #taken: Set<string>;
  readonly #tried = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  /** Takes exactly this name, if it is free. */
  reserve(name: string): boolean {
    return !this.#taken.has(name) && Boolean(this.#taken.add(name));
  }

  /** The first that is free of `x`, `x'`, `x''`, `x'''`, `x4'`, `x5'`, … */
  take(name: string): string {
    if (this.reserve(name)) return name;
    const stem = name.slice(0, lengthBefore(name, "'"));
    for (let count = (this.#tried.get(stem) ?? 0) + 1; ; count++) {
      const fresh = count <= 3 ? stem + "'".repeat(count) : normalName(`${stem}_${count}'`);
      this.#tried.set(stem, count);
      if (this.reserve(fresh)) return fresh;
    }
  }
}
