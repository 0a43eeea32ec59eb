// process = binder* atom ('|' binder* atom)*
// binder  = 'new' name (','? name)* '.'  |  'for' name 'in' list '.'
// atom    = '0' | Name | '(' process ')' | ('?' | '+' | '*') name | 'channel' name (',' name)*
//         | name filter? ('->' name | '=>' list) | name '<->' name
// list    = '[' (name (',' name)*)? ']'
// filter  = '{' ('not' | 'once')? name '}'
import { filterKinds, isMarkSign, type Filter } from './constructs.ts';
import { SourceError } from './diagnostic.ts';
import { isArrow, isName, isWord, type Token, type TokenKind, type TokenCursor } from './lexer.ts';
import { limits } from './limits.ts';
import { unexpected, type Expected } from './mends.ts';
import type { Name, Term, TermOf } from './term.ts';

type Binder = Omit<TermOf<'new'>, 'body' | 'end'> | Omit<TermOf<'for'>, 'body' | 'end'>;

function expect(tokens: TokenCursor, kind: TokenKind, expected: Expected): Token {
  if (!tokens.at(kind)) throw unexpected(tokens, expected);
  return tokens.take();
}

const channel = (tokens: TokenCursor): Name => expect(tokens, 'small', 'channel');

/** One or more channels with commas between them, and perhaps after them. */
export function parseChannels(tokens: TokenCursor): Name[] {
  const names = [channel(tokens)];
  while (tokens.accept(',') && tokens.at('small') && !atUpToLoss(tokens)) names.push(tokens.take());
  return names;
}

const atUpToLoss = (tokens: TokenCursor, distance = 0): boolean =>
  ['up', 'to', 'loss'].every((word, i) => isWord(tokens.peek(distance + i), word));

function list(tokens: TokenCursor): Name[] {
  expect(tokens, '[', 'list');
  const names = tokens.at(']') ? [] : parseChannels(tokens);
  expect(tokens, ']', 'end of list');
  return names;
}

/** Whether a keyword that a channel must follow is one here, and not itself the name of a channel or a process. */
function atKeyword(tokens: TokenCursor, word: string): boolean {
  if (!isWord(tokens.current, word)) return false;
  if (tokens.at('capital')) return tokens.peek().kind === 'small' && !atUpToLoss(tokens, 1);
  return !atSource(tokens);
}

function atSource(tokens: TokenCursor): boolean {
  const next = tokens.peek();
  return isArrow(next) || next.kind === '{';
}

function binder(tokens: TokenCursor): Binder | undefined {
  const { start, end, text } = tokens.current;
  const nu = text.startsWith('ν') && !atSource(tokens);
  if (nu || atKeyword(tokens, 'new')) {
    tokens.take(nu ? start + 1 : end);
    const names: Name[] = [];
    do {
      names.push(channel(tokens));
      tokens.accept(',');
    } while (tokens.at('small'));
    expect(tokens, '.', 'dot after new');
    return { kind: 'new', names, start };
  }
  if (!tokens.at('∏') && !atKeyword(tokens, 'for')) return undefined;
  tokens.take();
  const variable = channel(tokens);
  if (!tokens.acceptWord('in')) expect(tokens, '←', 'in');
  const values = list(tokens);
  expect(tokens, '.', 'dot after for');
  return { kind: 'for', variable, values, start };
}

function filter(tokens: TokenCursor): Filter | undefined {
  if (!tokens.accept('{')) return undefined;
  // A keyword alone is the name of a predicate.
  const opensWith = (keyword: string) => keyword && isWord(tokens.current, keyword) && tokens.peek().kind !== '}';
  const row = Object.values(filterKinds).find(
    ({ keyword, sign }) => opensWith(keyword) || tokens.current.kind === sign,
  );
  if (row) tokens.take();
  const { names, make } = row ?? filterKinds.satisfies;
  if (!isName(tokens.current)) throw unexpected(tokens, names);
  const name = tokens.take().text;
  expect(tokens, '}', 'end of filter');
  return make(name);
}

function distributor(tokens: TokenCursor): Term {
  const source = tokens.take();
  const guard = filter(tokens);
  const { kind, start, end } = tokens.current;
  if (kind !== '->' && kind !== '=>' && (kind !== '<->' || guard)) throw unexpected(tokens, 'arrow');
  tokens.take();
  const targets = kind === '=>' ? list(tokens) : [channel(tokens)];
  const arrow = { kind, start, end };
  return { kind: 'arrow', source, filter: guard, arrow, targets, start: source.start, end: tokens.previous.end };
}

function atom(tokens: TokenCursor, depth: number): Term {
  const first = tokens.current;
  const { kind, start } = first;
  if (tokens.accept('0')) return { kind: 'stop', start, end: first.end };
  if (tokens.accept('(')) {
    if (depth >= limits.nesting)
      throw new SourceError(
        first,
        `Brackets are nested deeper than the limit of ${limits.nesting} levels.`,
        'A run of `|` or `new` needs no brackets.',
      );
    const body = parseProcess(tokens, depth + 1);
    if (!tokens.at(')')) throw unexpected(tokens, 'closing bracket', first);
    return { kind: 'group', body, start, end: tokens.take().end };
  }
  if (isMarkSign(kind)) {
    tokens.take();
    return { kind: 'mark', mark: kind, channel: channel(tokens), start, end: tokens.previous.end };
  }
  if (atKeyword(tokens, 'channel')) {
    tokens.take();
    return { kind: 'channel', names: parseChannels(tokens), start, end: tokens.previous.end };
  }
  if (kind === 'small') return distributor(tokens);
  if (kind !== 'capital' || tokens.atDefinition()) throw unexpected(tokens, 'process');
  return { kind: 'use', name: tokens.take(), start, end: first.end };
}

function part(tokens: TokenCursor, depth: number): Term {
  const binders: Binder[] = [];
  for (let next = binder(tokens); next; next = binder(tokens)) binders.push(next);
  return binders.reduceRight<Term>((body, head) => ({ ...head, body, end: body.end }), atom(tokens, depth));
}

/** Only brackets recurse, so their limit bounds the stack. */
export function parseProcess(tokens: TokenCursor, depth = 0): Term {
  const parts = [part(tokens, depth)];
  while (tokens.accept('|')) parts.push(part(tokens, depth));
  return parts.length === 1 ? parts[0] : { kind: 'parallel', parts, start: parts[0].start, end: tokens.previous.end };
}
