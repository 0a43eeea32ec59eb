// The wording of syntax errors. Nothing here bears on what a text means.
import { isMarkSign } from './constructs.ts';
import { quote, SourceError } from './diagnostic.ts';
import { isArrow, isName, isWord, type Token, type TokenCursor } from './lexer.ts';
import { closest } from './spelling.ts';

/** What the parser can be waiting for: how to say it, and the mend when no likelier one is known. */
const expectations = {
  statement: ['`check`, `semantics` or a definition', 'Write a claim as `check P ~~ Q`, or a definition as `M = P`.'],
  semantics: ['`sync` or `async`', 'Write `semantics sync` or `semantics async`.'],
  process: ['a process', 'Write one such as `a -> b`, `*a` or `0`.'],
  channel: ['a channel', 'Write its name, starting with a small letter.'],
  arrow: ['an arrow', 'A channel alone is not a process: write `a -> b`, `a => [b, c]`, `?a`, `+a` or `*a`.'],
  list: ['`[`', 'Write a list as `[b, c]`.'],
  'end of list': ['`,` or `]`', 'Close the list with `]`.'],
  predicate: ['a predicate', 'Write a filter as `{p}`, `{not p}` or `{once m}`.'],
  memory: ['the name of a memory', 'Write a filter with a memory as `{once m}`.'],
  'end of filter': ['`}`', 'A filter holds one predicate or one memory: `{p}`, `{not p}` or `{once m}`.'],
  in: ['`in`', 'Write a product as `for a in [b, c]. P`.'],
  'dot after new': ['`.`', 'Put a dot after the local channels: `new a, b. P`.'],
  'dot after for': ['`.`', 'Put a dot after the list: `for a in [b, c]. P`.'],
  'closing bracket': ['`|` or `)`', 'Close the bracket with `)`.'],
  relation: ['`|`, `~~` or `~`', 'A claim compares two processes: `check P ~~ Q`.'],
  'up to loss': ['`up to loss in`', 'Name the channels that may lose packets: `up to loss in r0, r1`.'],
  'end of loss': ['`,` or the next statement', '`up to loss in r0, r1` ends the claim.'],
  'end of definition': ['`|` or the next statement', 'Join processes with `|`; start a claim with `check`.'],
  'end of claim': ['`|`, `up to loss in` or the next statement', 'Join processes with `|`.'],
} as const;

export type Expected = keyof typeof expectations;

const filterMend = 'A filter stands before the arrow: `a {p}-> b`.';
const markMend = 'A mark is a process of its own: write `?a | a -> b`.';
const numberMend = 'A name starts with a letter, as in `c0`.';
const relationMend = 'Write `~~` for weak bisimilarity, or `~` for strong.';

const afterProcess: readonly Expected[] = ['closing bracket', 'relation', 'end of definition', 'end of claim'];

/** Signs that word processors, PDFs and other keyboards put in the place of ours. */
const lookalikes = { '|': '∣│¦', '=>': '⟹⇨', '<->': '⟷⇄⇔⟺', '*': '⁎⋆✱', '~': '˜〜', '0': '∅' };

function meantSign(text: string): string | undefined {
  const narrow = text.normalize('NFKC');
  if (narrow !== text && /^[|?+*~()[\]{},.=]$/.test(narrow)) return narrow;
  return Object.entries(lookalikes).find(([, others]) => others.includes(text))?.[0];
}

/** Whether the current token stands inside a word, with no space on either side. */
const isInsideWord = ({ previous, current }: TokenCursor, next: Token): boolean =>
  isName(previous) && previous.end === current.start && next.start === current.end && /^[\p{L}\d]/u.test(next.text);

function strayMend(tokens: TokenCursor, next: Token, expected: Expected): string | undefined {
  const { text } = tokens.current;
  const sign = meantSign(text);
  if (sign) return `Write ${quote(sign)} in its place.`;
  if (text === '-' && isInsideWord(tokens, next)) return 'A name cannot hold a hyphen: use `_`.';
  if (text === '-' && next.kind === '{') return filterMend;
  if (/^<.*>$/.test(text)) return 'Two bridges are written `a <-> b`.';
  if (/^=.*>$/.test(text)) return 'A distributor is written `a => [b, c]`.';
  if (text.endsWith('>') || (expected === 'arrow' && /^[-–—−<⟶↦]$/.test(text)))
    return 'A bridge is written `a -> b`, with a plain hyphen and no space in the arrow.';
  if (/^\d/.test(text)) return `A name starts with a letter, as in ${quote(`c${text}`)}.`;
  if (text === '&') return 'Processes are joined with `|`.';
  if (text === '≉' || text === '≁') return 'Claim `~~` or `~`. The verdict says whether the nets differ.';
  if (text === '_') return 'A name starts with a letter.';
  if (text === ';') return 'Statements need no `;`. Processes are joined with `|`.';
  if (text === '%' || text === '/' || text === '-') return 'A comment starts with `#` or `//`.';
  if (text === '\\' || text === '$') return 'Write symbols without TeX: `->`, `=>`, `|`, `new`, `~~`.';
  if (text === '¤') return 'Write `?a` for a loser, `+a` for a duplicator or `*a` for both.';
  if (/^['"`“”‘’]$/.test(text)) return 'Leave out the quotation marks.';
  if (text === '\0' || text === '\ufffd') return 'The file is not text in a known encoding: save it as UTF-8.';
  if (text === '<' && expected === 'statement')
    return 'This looks like XML. To import PNML, open the file in the playground.';
  return undefined;
}

const startsProcess = (token: Token): boolean =>
  isName(token) || isMarkSign(token.kind) || ['(', '0', '∏'].includes(token.kind);

function afterProcessMend(tokens: TokenCursor, next: Token, expected: Expected): string | undefined {
  const { previous, current } = tokens;
  const isRelation = current.kind === '~~' || current.kind === '~';
  if (expected === 'relation' && /^(==?|≡|≃|≅)$/.test(current.text)) return relationMend;
  if (isRelation && expected === 'end of definition') return 'Start the claim with `check`.';
  if (isRelation && expected === 'end of claim') return 'A claim has two sides. Start another with `check`.';
  if (isArrow(current) || (current.kind === '{' && previous.kind === 'capital')) {
    if (previous.kind === 'capital') return capitalMend(previous);
    if (previous.kind === '0') return numberMend;
    const isMarked = /[?+*∗]\s*$/.test(tokens.text.slice(Math.max(0, previous.start - 4), previous.start));
    return isMarked ? markMend : 'Arrows do not chain: write `a -> b | b -> c`.';
  }
  if (current.kind === '←')
    return 'A product is written `for a in [b, c]. P`, or with the sign `∏` rather than the letter `Π`.';
  if (current.kind === ')') return 'No bracket is open here: remove this one, or add its `(`.';
  if (current.kind === ',') return 'Join processes with `|`. Several targets are written `a => [b, c]`.';
  if (current.kind === '.') return 'Remove the dot. It stands only after `new a` and `for a in […]`.';
  if (current.kind === '(' && previous.kind === 'capital')
    return 'A definition takes no arguments. To use two processes, put `|` between them.';
  if (isWord(current, 'up') && isWord(next, 'to')) return '`up to loss in` stands after both sides of a claim.';
  if (expected === 'end of claim' && isWord(current, 'upto')) return 'Write `up to loss in` as four words.';
  if (expected === 'end of definition' && current.kind === 'capital' && /^[~≈∼]/.test(next.text))
    return 'Start the claim with `check`.';
  if (current.kind === '+') return 'Put `|` before it. `+a` is a duplicator; the language has no choice operator.';
  return statementMend(current, next) ?? (startsProcess(current) ? 'Put `|` between two processes.' : undefined);
}

function capitalMend({ text }: Token): string {
  return `A channel starts with a small letter: write ${quote(text.toLowerCase())}.`;
}

function statementMend(current: Token, next: Token): string | undefined {
  if (current.kind === 'small' && next.kind === '=')
    return 'The name of a process starts with a capital letter: `M = …`.';
  if (!isName(current) || current.text.length < 4 || isArrow(next)) return undefined;
  const keyword = closest(current.text, ['check', 'semantics']);
  return keyword && keyword !== current.text.toLowerCase() ? `Did you mean ${quote(keyword)}?` : undefined;
}

function arrowMend(tokens: TokenCursor, next: Token): string | undefined {
  const { previous, current } = tokens;
  if (previous.kind === '}' && current.kind === '{')
    return 'A distributor has one filter. For two, go through a local channel: `new x. (a {p}-> x | x {once m}-> b)`.';
  if (previous.kind === '}')
    return current.kind === '<->'
      ? 'A filter guards one direction: write `a {p}-> b | b {p}-> a`.'
      : 'A filter stands before an arrow: `a {p}-> b` or `a {p}=> [b, c]`.';
  if (current.kind === '←') return 'Arrows point to the right: write `b -> a`.';
  if (isInsideWord(tokens, next) && /^\d+$/.test(next.text))
    return `An index is part of the name: write ${quote(previous.text + next.text)}.`;
  if (current.kind === '[' && isArrow(tokens.peek(3))) return filterMend;
  if (current.kind === '=' || current.kind === '[') return 'A distributor is written `a => [b, c]`.';
  if (isMarkSign(current.kind)) return `The mark stands first: ${quote(current.text + previous.text)}.`;
  if (current.kind === ',') return 'An arrow has one source: write `a -> c | b -> c`.';
  if (current.kind === '.' || isWord(previous, 'nu')) return 'A restriction is written `new a. P`.';
  if (current.kind === 'small' && previous.text.length > 2) {
    const keyword = closest(previous.text, ['new', 'for', 'channel']);
    if (keyword) return `Did you mean ${quote(keyword)}?`;
  }
  if (['nil', 'stop'].includes(previous.text)) return 'The process that does nothing is written `0`.';
  if (current.kind === 'stray') return undefined;
  return `A channel alone is not a process. Write a bridge such as ${quote(`${previous.text} -> b`)}, or start the name of a process with a capital letter.`;
}

function likelyMend(tokens: TokenCursor, expected: Expected): string | undefined {
  const { previous, current } = tokens;
  const next = tokens.peek();
  const stray = current.kind === 'stray' ? strayMend(tokens, next, expected) : undefined;
  if (stray) return stray;
  if (afterProcess.includes(expected))
    return tokens.atStatement() ? undefined : afterProcessMend(tokens, next, expected);
  if (current.kind === 'reserved' && (isArrow(next) || ['|', '~~', '~', ']', ',', '.', ')', 'end'].includes(next.kind)))
    return `${quote(current.text)} is a keyword: give the channel another name.`;
  const capital = current.kind === 'capital' && !tokens.atStatement() ? capitalMend(current) : undefined;
  switch (expected) {
    case 'statement':
      if (current.kind === '{' && next.text === '"')
        return 'This looks like JSON. A certificate is for `commnet verify`.';
      if (current.kind === 'capital' && next.kind === '(') return 'A definition takes no arguments: write `M = P`.';
      if (current.kind === 'capital' && /^(==|:)$/.test(next.text)) return 'A definition is written `M = P`.';
      return statementMend(current, next);
    case 'dot after new':
      return current.kind === ')' ? 'A restriction is written `new a. P` or `νa. P`, not `(νa) P`.' : undefined;
    case 'predicate':
      return /^\d/.test(current.text) && previous.kind === '{'
        ? 'Write a subscript of two numbers as `l0_1`.'
        : undefined;
    case 'process':
      if (previous.kind === '|') return 'Remove the `|` before it, or add the missing process.';
      if (current.kind === '|') return 'Remove this `|`, or put a process before it.';
      if (current.kind === '[' || current.kind === '{') return 'Group processes with round brackets.';
      if (previous.kind === '~' && current.kind === '~') return 'Write `~~` without a space.';
      if (/^[~≈∼]/.test(previous.text) && /^[~=]/.test(current.text)) return relationMend;
      return current.kind === ')' ? 'The process that does nothing is written `0`.' : undefined;
    case 'channel':
      if (previous.kind === '->' && current.kind === '[') return 'A list of targets needs `=>`.';
      if (previous.kind === '<->' && current.kind === '[')
        return '`<->` joins two channels: write `a <-> b | a <-> c`.';
      if (isArrow(previous) && current.kind === '{') return filterMend;
      if (isArrow(previous) && isMarkSign(current.kind)) return markMend;
      if (['[', '{', '('].includes(current.kind)) return 'Write the channels without brackets.';
      if (current.kind !== '0') return capital;
      return isArrow(previous) ? 'To lose packets, write `?a` or `a => []`.' : numberMend;
    case 'arrow':
      return arrowMend(tokens, next);
    case 'list':
      if (previous.kind !== '=>' || current.kind !== 'small') return undefined;
      return `Write the targets in square brackets, or a bridge as ${quote(`-> ${current.text}`)}.`;
    case 'end of list':
      if (current.kind === '.' && next.kind === '.') return 'A list names every channel; it has no ranges.';
      if (current.kind === ',') return 'Remove the second comma.';
      return current.kind === 'small' ? 'Put a comma between two channels.' : capital;
    case 'end of loss':
      return statementMend(current, next) ?? (current.kind === 'small' ? 'Put a comma between two channels.' : capital);
    default:
      return undefined;
  }
}

function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the text';
  if (!/^[\p{C}\p{M}`]/u.test(text)) return quote(text);
  return `the character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The error for the current token. `opener` is the bracket that is still open, if the parser waits for its end. */
export function unexpected(tokens: TokenCursor, expected: Expected, opener?: Token): SourceError {
  const { previous, current } = tokens;
  const [wanted, usualMend] = expectations[expected];
  if (opener && (tokens.atStatement() || current.kind === '~~' || current.kind === '~'))
    return new SourceError(opener, `This \`(\` is still open at ${describe(current)}.`, usualMend);
  const mend = likelyMend(tokens, expected) ?? usualMend;
  // What is missing at the end of a statement is shown there, not at the start of the next.
  const cutShort = expected !== 'statement' && tokens.atStatement() && !mend.includes('is a keyword');
  const after = cutShort || expected === 'arrow' ? ` after ${describe(previous)}` : '';
  return new SourceError(
    cutShort ? previous : current,
    `Expected ${wanted}${after}, but found ${describe(current)}.`,
    mend,
  );
}
