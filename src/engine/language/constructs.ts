// The marks and the kinds of filter. Whatever treats them apart is a `Record` over these tables, or reads a column of
// them, so the compiler finds every place that a new row concerns.

/** A mark stands for distributors that take a packet from a channel, and each put back so many `copies`. */
export const marks = {
  '?': { name: 'loser', copies: [0] },
  '+': { name: 'duplicator', copies: [2] },
  '*': { name: 'duploser', copies: [0, 2] },
} as const;

export type Mark = keyof typeof marks;

export const markSigns = Object.keys(marks) as Mark[];

export const isMarkSign = (text: string): text is Mark => Object.hasOwn(marks, text);

/** `{p}`, `{not p}` or `{once m}`. Users of the library read `predicate` and `negated` off any filter. */
export type Filter =
  | { readonly predicate: string; readonly negated: boolean }
  | { readonly memory: string; readonly predicate?: never; readonly negated?: never };

export type FilterKind = 'satisfies' | 'fails' | 'once';

interface FilterRow {
  /** What is typed before the name. */
  readonly keyword: string;
  /** What stands before the name in a drawing, and in TeX. */
  readonly sign: string;
  readonly tex: string;
  /** What the name stands for. Each of these is a namespace of its own. */
  readonly names: 'predicate' | 'memory';
  /** Which packets pass, to be followed by the name. */
  readonly passes: string;
  readonly make: (name: string) => Filter;
}

export const filterKinds: Record<FilterKind, FilterRow> = {
  satisfies: {
    keyword: '',
    sign: '',
    tex: '',
    names: 'predicate',
    passes: 'packets that satisfy',
    make: (predicate) => ({ predicate, negated: false }),
  },
  fails: {
    keyword: 'not',
    sign: '¬',
    tex: '\\neg ',
    names: 'predicate',
    passes: 'packets that fail',
    make: (predicate) => ({ predicate, negated: true }),
  },
  once: {
    keyword: 'once',
    sign: 'once ',
    tex: '\\mathsf{once}\\ ',
    names: 'memory',
    passes: 'values that are new to',
    make: (memory) => ({ memory }),
  },
};

/** The inverse of `make`. */
export function filterParts(filter: Filter): { kind: FilterKind; name: string } {
  if ('memory' in filter) return { kind: 'once', name: filter.memory };
  return { kind: filter.negated ? 'fails' : 'satisfies', name: filter.predicate };
}

/** The name in a filter, if it is one of this namespace. */
export function nameInFilter(filter: Filter | undefined, namespace: FilterRow['names']): string | undefined {
  const parts = filter && filterParts(filter);
  return parts && filterKinds[parts.kind].names === namespace ? parts.name : undefined;
}

/** As typed, with its braces. */
export function printFilter(filter: Filter | undefined): string {
  if (!filter) return '';
  const { kind, name } = filterParts(filter);
  const { keyword } = filterKinds[kind];
  return `{${keyword && `${keyword} `}${name}}`;
}

/** As drawn: “p”, “¬p”, “once m”. */
export function filterLabel(filter: Filter): string {
  const { kind, name } = filterParts(filter);
  return filterKinds[kind].sign + name;
}
