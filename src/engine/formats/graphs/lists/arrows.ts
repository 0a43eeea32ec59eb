// Links as a person types them: `a -> b -> c`, `a <-> b`, `a: b c`, `0 1, 1 2` and “from 0 to 1”.
import { GraphFileError, quoteName, type LinkDirection } from '../listing.ts';
import type { Row } from './cells.ts';
import type { PlainLines } from './prose.ts';

/** One statement of a list. It has cells if it is names alone, and else senders. */
interface TypedLine extends Row {
  readonly links: readonly (readonly [from: string, to: string, direction: LinkDirection])[];
  /** Names before an arrow. After a colon there may be no others. */
  readonly senders: readonly string[];
  /** What the reader should know about how it was read. */
  readonly notes: readonly string[];
}

const forwardArrows = new Set(['->', '>', '→', '⇒', ':']);
const backwardArrows = new Set(['<-', '<--', '<', '←']);
const dashes = new Set(['--', '-', '–', '—']);
const twoWayArrows = new Set(['<->', '<>', '↔', ...dashes]);
const isArrow = (token: string): boolean =>
  forwardArrows.has(token) || backwardArrows.has(token) || twoWayArrows.has(token);
/** A colon only lists neighbours. */
const directionOf = (arrow: string): LinkDirection =>
  arrow === ':' ? 'unsaid' : forwardArrows.has(arrow) ? 'forward' : backwardArrows.has(arrow) ? 'back' : 'both';
const isSeparator = (token: string): boolean => token === ',' || token === ';';
const isBracket = (token: string): boolean => /^[()[\]{}]$/.test(token);
const isWord = (token: string): boolean => /^[\p{L}\p{N}_]/u.test(token);
const isCapitalised = (token: string): boolean => /^\p{Lu}\p{Ll}/u.test(token);
const isNumber = (token: string): boolean => /^\d+$/.test(token);

const quoted = /"\d+"/u;
const address = /(?:\d{1,3}(?:\.\d{1,3}){3}|localhost):\d+/u;
// A hyphen joins the parts of a name such as node-1, but not two numbers.
const word =
  /\d+(?![\p{L}\p{N}_]|\.\w)|(?:(?:Ste?|Mt|Ft)\. (?=\p{Lu}))?[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_']|[-.@/#](?=[\p{L}\p{N}]))*/u;
const tokenPattern = new RegExp([quoted, address, word, /<?-+>?|<>|\S/u].map((part) => part.source).join('|'), 'gu');

function tokensOf(content: string): string[] {
  const tokens = content.match(tokenPattern) ?? [];
  return tokens.at(-1) === '.' ? tokens.slice(0, -1) : tokens;
}

function nameOf(token: string | undefined, line: number): string {
  if (token === undefined || isArrow(token))
    throw new GraphFileError('An arrow needs a node on each side, as in `0 -> 1`.', line);
  if (isWord(token) || quoted.test(token)) return token;
  throw new GraphFileError(
    `${quoteName(token)} is not a node or an arrow. Put a name with such marks in quotes.`,
    line,
  );
}

function splitAt(tokens: readonly string[], isGap: (token: string) => boolean): string[][] {
  const groups: string[][] = [[]];
  for (const token of tokens)
    if (isGap(token)) groups.push([]);
    else groups.at(-1)!.push(token);
  return groups.filter((group) => group.length > 0);
}

/** Makes one name of words in a row. */
function withSpacedNames(tokens: readonly string[]): string[] {
  const names: string[] = [];
  tokens.forEach((token, index) => {
    if (index > 0 && isWord(token) && isWord(tokens[index - 1])) names[names.length - 1] += ` ${token}`;
    else names.push(token);
  });
  return names;
}

/** Reads “0 to 1 and 1 to 0” as arrows. */
function withoutEnglish(tokens: readonly string[]): readonly string[] {
  const isInner = (index: number) => index > 0 && index < tokens.length - 1;
  const isTo = (token: string, index: number) =>
    token === 'to' && isInner(index) && isWord(tokens[index + 1]) && /^(?!from$)[\p{L}\p{N}]/iu.test(tokens[index - 1]);
  if (!tokens.some(isArrow) && !tokens.some(isTo)) return tokens;
  return tokens
    .map((token, index) => (isTo(token, index) ? '->' : token === 'and' && isInner(index) ? ',' : token))
    .slice(/^from$/i.test(tokens[0]) && isTo(tokens[2], 2) ? 1 : 0);
}

/** Where the label or weight starts in `a -> b: 5`, `a -> b (5)`, `a -> b [weight=5]` and `0 -> 1 2.5`. */
function labelStart(tokens: readonly string[]): number {
  const last = tokens.findLastIndex((token) => isArrow(token) && token !== ':');
  const [target, next = ''] = tokens.slice(last + 1);
  return last >= 0 && !isBracket(target) && /^(?:[:([]|\d+\.\d+)$/.test(next) ? last + 2 : tokens.length;
}

/** Reads `a -> b -> c`, `a -> b, c`, `a: b c`, `a -> b, b -> c` and `a:`. */
function arrowStatement(statement: readonly string[], line: number): TypedLine {
  const end = labelStart(statement);
  const opening = statement.findIndex((token, index) => index > 2 && index < end && /^[([{]$/.test(token));
  const colons = statement.slice(0, end).join(' ');
  if (
    statement.includes(':') &&
    ((opening > 0 && !/[:,]/.test(statement[opening - 1])) || /^[^,;]*:[^,;]*:/.test(colons) || /[[(] \(/.test(colons))
  )
    throw new GraphFileError(
      'Weights cannot be told from neighbours here. List the neighbours alone, as in `a: b c`.',
      line,
    );
  const tokens = statement.slice(0, end).filter((token) => !isBracket(token));
  const notes = end < statement.length ? ['Labels and weights of links were left out.'] : [];
  const links: [string, string, LinkDirection][] = [];
  let last: { from: string; arrow: string } | undefined;
  for (const part of splitAt(tokens, isSeparator))
    for (const [index, token] of part.entries()) {
      if (isArrow(token)) {
        if (token !== ':') nameOf(part[index + 1], line);
        if (dashes.has(token)) notes.push('A dash was read as a link each way.');
        last = { from: nameOf(part[index - 1], line), arrow: token };
      } else if (!isArrow(part[index + 1] ?? '') || isArrow(part[index - 1] ?? '')) {
        if (index === 0 && part.some(isArrow)) last = undefined;
        if (!last) throw new GraphFileError('Two names stand before an arrow. Give each its own line.', line);
        if (index > 0 && !isArrow(part[index - 1]) && (last.arrow !== ':' || isCapitalised(token)))
          notes.push('Several names after an arrow were read as a link to each. Put a name with spaces in quotes.');
        links.push([last.from, nameOf(token, line), directionOf(last.arrow)]);
      }
    }
  const senders = tokens.filter((_, index) => isArrow(tokens[index + 1] ?? '')).map((token) => nameOf(token, line));
  return { line, cells: [], links, senders, notes };
}

function statementsOf(tokens: readonly string[], line: number): TypedLine[] {
  const row = (names: readonly string[], extras: readonly string[] = []): TypedLine => ({
    line,
    cells: [...names.filter((token) => !isSeparator(token)).map((token) => nameOf(token, line)), ...extras],
    links: [],
    senders: [],
    notes: [],
  });
  const fields = splitAt(tokens, isSeparator);
  if (tokens.length === 4 && tokens[2] === '-' && !tokens.some(isSeparator) && /^\d/.test(tokens[3]))
    return [row(tokens.slice(0, 2), [`-${tokens[3]}`])];
  if (fields.length > 2 && fields[0].length === 1 && fields[1].length === 1 && tokens[1] === tokens[3]) {
    const extras = fields.slice(2).map((field) => field.join(''));
    if (tokens[1] === ',' || !tokens.some(isArrow)) return [row(fields.slice(0, 2).flat(), extras)];
  }
  if (tokens.some(isArrow))
    return splitAt(tokens, (token) => token === ';').map((statement) =>
      statement.length === 1 ? row(statement) : arrowStatement(statement, line),
    );
  if (tokens.some(isBracket)) return splitAt(tokens, isBracket).map((group) => ({ ...row(group), isBracketed: true }));
  if (fields.every((field) => field.length === 1) || fields.length < 2) return [row(tokens)];
  // “a b, b c” is two links, and “New York, San Francisco” is one.
  const names = fields.flat();
  const chained = fields.length > 2 || names[1] === names[2] || names.every((name) => /^\p{L}?\d*$/u.test(name));
  if (fields.every((field) => field.length === 2) && chained) return fields.map((field) => row(field));
  return [row(withSpacedNames(tokens))];
}

/** Whether a line begins like “New York -> Boston”, which shows that names in this list may hold spaces. */
function startsWithSpacedName(tokens: readonly string[]): boolean {
  const start = tokens.slice(0, Math.max(0, tokens.findIndex(isArrow)));
  return (
    start.length > 1 &&
    start.every(isWord) &&
    !isNumber(start[0]) &&
    (tokens[start.length] !== '-' || /^\p{L}/u.test(tokens[start.length + 1] ?? ''))
  );
}

/** Whether commas part the names, as in “Denver: Los Angeles, Miami”, so that spaces do not. */
const listsSpacedNames = (tokens: readonly string[]): boolean =>
  tokens.filter(isArrow).length === 1 &&
  tokens.includes(',') &&
  tokens.some((token, index) => isCapitalised(token) && isCapitalised(tokens[index + 1] ?? ''));

export function typedLinesOf(plain: PlainLines): TypedLine[] {
  const lines = plain.lines.map((content) => {
    // Cells from a spreadsheet may hold spaces.
    const cells = content.includes('\t') ? content.split('\t').map(tokensOf) : [];
    const isTable = cells.every((cell) => cell.every(isWord)) && cells.filter((cell) => cell.length > 0).length > 1;
    return isTable ? cells.flatMap(withSpacedNames) : withoutEnglish(tokensOf(content));
  });
  const spaced = lines.some(startsWithSpacedName) || lines.some(listsSpacedNames);
  const isDashed = (tokens: readonly string[]) =>
    tokens.every((token) => isSeparator(token) || /^\w+-\w+$/.test(token));
  // On its own, “a-b” is a link and no name.
  const dashed = lines.every((tokens) => isDashed(tokens) && splitAt(tokens, isSeparator).every((f) => f.length === 1));
  return lines
    .map((tokens) => (dashed ? tokens.flatMap((token) => token.split(/(-)/)) : tokens))
    .flatMap((tokens, index) =>
      statementsOf(spaced && tokens.some(isArrow) ? withSpacedNames(tokens) : tokens, index + 1),
    )
    .filter(({ cells, senders }) => cells.length + senders.length > 0)
    .map(({ cells, senders, links, ...rest }) => {
      const unquoted = (token: string) => {
        const name = quoted.test(token) ? (plain.quoted[Number(token.slice(1, -1))] ?? token) : token;
        if (name === '') throw new GraphFileError('A name between quotes is empty.', rest.line);
        return name;
      };
      const named = links.map(([from, to, direction]) => [unquoted(from), unquoted(to), direction] as const);
      return { ...rest, cells: cells.map(unquoted), senders: senders.map(unquoted), links: named };
    });
}
