import type { Mark } from './constructs.ts';
import type { Span } from './diagnostic.ts';
import { namePattern, normalName, reservedWords, startsWithCapital } from './name.ts';

const markSpellings: Record<Mark, readonly string[]> = { '?': ['¤?'], '+': ['¤+'], '*': ['¤*', '∗', '¤∗'] };

/** Each symbol, with the other ways to write it. */
const symbols = {
  '0': ['𝟎'],
  '|': ['||', '‖', '∥'],
  '->': ['→'],
  '<->': ['↔'],
  '=>': ['⇒'],
  ...markSpellings,
  '∏': [],
  '←': ['<-'],
  '¬': [],
  '=': [':=', '≔'],
  '~~': ['≈'],
  '~': ['∼'],
  '(': [],
  ')': [],
  '[': [],
  ']': [],
  '{': [],
  '}': [],
  ',': [],
  '.': [],
} as const;

/** `small` and `capital` are names, by their first letter. `stray` is text that is no part of the language. */
export type TokenKind = keyof typeof symbols | 'small' | 'capital' | 'reserved' | 'stray' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A name in its one spelling; anything else as typed. */
  readonly text: string;
}

const symbolKinds = new Map(
  Object.entries(symbols).flatMap(([kind, others]) => [kind, ...others].map((text) => [text, kind as TokenKind])),
);

// Besides white space: soft hyphens, zero-width characters and the end-of-file mark of DOS.
// eslint-disable-next-line no-control-regex
const gap = /[\s\u00ad\u200b-\u200f\u2060\x1a]+|(?:#|\/\/).*/y;
// The paper has a process `M_*`.
const name = new RegExp(String.raw`\p{Lu}_(?:[*∗]|\{[*∗]\})|${namePattern}`, 'uy');
// Arrows and numbers are taken whole, so that `-->` and `01` are reported as they were typed.
const other = /[-<=–—−]{1,6}>+|<-|:=|==|\|\||~~|¤[?+*∗]|\d\w*|[^]/uy;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
}

/** The first token at or after the offset. */
export function tokenAt(text: string, offset: number): Token {
  let start = offset;
  for (gap.lastIndex = start; gap.test(text);) start = gap.lastIndex;
  const word = matchAt(name, text, start);
  if (word) {
    const kind = startsWithCapital(word) ? 'capital' : reservedWords.has(word) ? 'reserved' : 'small';
    return { kind, text: normalName(word), start, end: start + word.length };
  }
  const symbol = matchAt(other, text, start);
  if (!symbol) return { kind: 'end', text: '', start, end: start };
  return { kind: symbolKinds.get(symbol) ?? 'stray', text: symbol, start, end: start + symbol.length };
}

export function hasMoreTokens(text: string, most: number): boolean {
  if (text.length <= most) return false;
  let token = tokenAt(text, 0);
  for (let count = 0; count < most && token.kind !== 'end'; count++) token = tokenAt(text, token.end);
  return token.kind !== 'end';
}

export const isName = ({ kind }: Token): boolean => kind === 'small' || kind === 'capital';

export const isArrow = ({ kind }: Token): boolean => kind === '->' || kind === '<->' || kind === '=>';

/** Keywords are read in any case. */
export const isWord = (token: Token, word: string): boolean =>
  token.text.length === word.length && token.text.toLowerCase() === word;

/** A position in the tokens of a text. */
export class TokenCursor {
  readonly text: string;
  previous: Token = { kind: 'end', text: '', start: 0, end: 0 };
  current: Token;

  constructor(text: string) {
    this.text = text;
    this.current = tokenAt(text, 0);
  }

  peek(distance = 1): Token {
    let token = this.current;
    for (let step = 0; step < distance; step++) token = tokenAt(this.text, token.end);
    return token;
  }

  at(kind: TokenKind): boolean {
    return this.current.kind === kind;
  }

  /** Takes the current token, or only its beginning up to `end`. */
  take(end = this.current.end): Token {
    this.previous = this.current;
    this.current = tokenAt(this.text, end);
    return this.previous;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.at(kind) ? this.take() : undefined;
  }

  acceptWord(word: string): Token | undefined {
    return isWord(this.current, word) ? this.take() : undefined;
  }

  atDefinition(): boolean {
    return this.at('capital') && this.peek().kind === '=';
  }

  /** Whether a statement starts here, or the text ends. */
  atStatement(): boolean {
    const { current } = this;
    return this.at('end') || isWord(current, 'check') || isWord(current, 'semantics') || this.atDefinition();
  }
}
