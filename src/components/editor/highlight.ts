import { netGrammar } from './grammar.ts';

export interface ColouredText {
  readonly text: string;
  /** The `--syntax-…` token that colours it, if any. */
  readonly kind?: string;
}

const kindsOfScopes = [
  ['comment', 'comment'],
  ['string', 'filter'],
  ['keyword', 'keyword'],
  ['entity', 'process'],
  ['meta', 'channel'],
  ['constant', 'operator'],
];

const kinds = netGrammar.patterns.map(({ name }) => kindsOfScopes.find(([scope]) => name.startsWith(scope!))?.[1]);

const pattern = new RegExp(netGrammar.patterns.map(({ match }) => `(${match})`).join('|'), 'gu');

/** A line of source, cut into pieces by the grammar that highlights the chapters' code. */
export function highlight(line: string): ColouredText[] {
  const pieces: ColouredText[] = [];
  let end = 0;
  for (const match of line.matchAll(pattern)) {
    if (match.index > end) pieces.push({ text: line.slice(end, match.index) });
    pieces.push({ text: match[0], kind: kinds[match.findLastIndex((group) => group !== undefined) - 1] });
    end = match.index + match[0].length;
  }
  return end < line.length ? [...pieces, { text: line.slice(end) }] : pieces;
}
