/** Text in which the names of channels stay apart, so that a page can set their subscripts. */
export type Phrase = readonly (string | { readonly channel: string })[];

export const channel = (name: string): Phrase => [{ channel: name }];

/** What a net is called within a sentence. A definition's name is set like a channel's; “the left net” is plain text. */
export const netName = (name: string): Phrase => (name.includes(' ') ? [name] : channel(name));

/** `netName` at the start of a sentence. */
export const netSubject = (name: string): Phrase => netName(capitalised(name));

/** A template tag that splices phrases into text. */
export function phrase(texts: TemplateStringsArray, ...values: readonly (Phrase | string | number)[]): Phrase {
  return texts.flatMap((text, index) => {
    const value = values[index] ?? [];
    return [...(text ? [text] : []), ...(typeof value === 'object' ? value : [String(value)])];
  });
}

export const plainText = (text: Phrase): string =>
  text.map((part) => (typeof part === 'string' ? part : part.channel)).join('');

export function joined(items: readonly Phrase[], between: string, beforeLast = between): Phrase {
  return items.flatMap((item, index) =>
    index === 0 ? item : [index === items.length - 1 ? beforeLast : between, ...item],
  );
}

/** “a, b and c”. Past `limit` items it ends “and 12 more”. */
export function listed(items: readonly Phrase[], conjunction: 'and' | 'or' = 'and', limit = Infinity): Phrase {
  const shown = items.length > limit ? [...items.slice(0, limit - 1), [`${items.length - limit + 1} more`]] : items;
  return joined(shown, ', ', ` ${conjunction} `);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const numerals = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** “one packet”, “three packets”, “1,200 packets”. */
export const counted = (count: number, noun: string): string =>
  `${numerals[count] ?? count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Made on first use, since that takes a phone a tenth of a second. */
let collator: Intl.Collator | undefined;

/** r2 before r10. */
export const inNaturalOrder = (names: readonly string[]): string[] =>
  names.toSorted((collator ??= new Intl.Collator('en', { numeric: true })).compare);
