// dotparser knows DOT's statements, but not all of its words: it reads 1.10 as 1.1, refuses `"a" + "b"`, `a, b -> c`
// and strings of several lines, and does not tell `--` from `->`. So it is given each ID as `n` and an index.
import { GraphFileError, lineAt, lineBreaksOf, quoteName } from './listing.ts';

interface SpelledId {
  text: string;
  readonly isHtml: boolean;
  /** After `<->` or `<-`, which people type though Graphviz has neither. */
  readonly dir?: string;
}

const typedArrows = new Map(Object.entries({ '<->': 'both', '<-': 'back' }));

interface Spelling {
  /** Line for line with the file. A list of nodes, `a, b`, is the one ID `n0n1`. */
  readonly text: string;
  readonly ids: readonly SpelledId[];
  /** Unquoted names, such as `r-1`, that Graphviz would split in two. */
  readonly unquoted: readonly string[];
}

const letter = String.raw`[\w$\u0080-\uffff]`;
const token = new RegExp(
  String.raw`(?<gap>\s+|\/\/.*|#.*|\/\*[^]*?\*\/)|(?<arrow><?-+>|<?--|<-)|"(?<quoted>[^"\\]*(?:\\[^][^"\\]*)*)"` +
    String.raw`|(?<word>-?\.?(?:(?![\s“”])${letter})+(?:[-.](?:(?!\s)${letter})+)*\.?)|[^]`,
  'y',
);
const isKeyword = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const isPlain = /^(?:[^-.\d][^-.]*|-?(?:\.\d+|\d+\.?\d*))$/;

/** The parser reads a subgraph twice, so a word costs twice as much at each level. */
const mostWork = 5_000_000;

function endOfHtml(source: string, start: number): number {
  for (let end = start, depth = 0; end < source.length; end++) {
    depth += source[end] === '<' ? 1 : source[end] === '>' ? -1 : 0;
    if (depth === 0) return end + 1;
  }
  throw new GraphFileError('The `<` of an HTML label is never closed.', lineAt(source, start));
}

export function respell(source: string): Spelling {
  const ids: SpelledId[] = [];
  const unquoted = new Set<string>();
  const idFor = (text: string, isHtml = false) => ` n${ids.push({ text, isHtml, dir: typedArrows.get(last) }) - 1}`;
  let [text, last, kind, depth, work, inAttributes] = ['', '', 'graph', 0, 0, false];
  for (let at = 0; at < source.length;) {
    token.lastIndex = at;
    const match = token.exec(source)!;
    const { gap, arrow, quoted, word } = match.groups!;
    const refusal = (message: string) => new GraphFileError(message, lineAt(source, at));
    const written = match[0] === '<' ? source.slice(at, endOfHtml(source, at)) : match[0];
    if (arrow) {
      const right = kind === 'digraph' ? '->' : '--';
      const isTyped =
        kind === 'digraph' &&
        typedArrows.has(arrow) &&
        !/^\s*(?:\{|subgraph)/i.test(source.slice(at + arrow.length, at + 100));
      if (arrow !== right && !isTyped)
        throw refusal(`A DOT ${kind} writes its links \`${right}\`, but here is ${quoteName(arrow)}.`);
      text += ` ${right}`;
    } else if (quoted !== undefined) {
      const content = quoted.replace(/\\([^])/g, (pair, next) => (next === '"' ? next : next === '\n' ? '' : pair));
      if (last === '+') ids[ids.length - 1].text += content;
      else text += idFor(content);
    } else if (word && isKeyword.test(word)) {
      if (depth === 0 && /graph/i.test(word)) kind = word.toLowerCase();
      text += ` ${word.toLowerCase()}`;
    } else if (word) {
      if (!inAttributes && last !== '=' && depth > 0 && !isPlain.test(word)) unquoted.add(word);
      text += idFor(word);
    } else if (written[0] === '<') text += idFor(written.slice(1, -1), true);
    else if (written === '"') throw refusal('A quotation mark is never closed.');
    else if (/^[{}[\];,:=]$/.test(written)) {
      depth += written === '{' ? 1 : written === '}' ? -1 : 0;
      inAttributes = written === '[' || (inAttributes && written !== ']');
      // Commas and semicolons between attributes mean nothing, nor does a semicolon that ends no statement.
      const isIdle = inAttributes ? ',;'.includes(written) : written === ';' && (depth === 0 || ';{'.includes(last));
      if (!isIdle) text += written;
    } else if (!gap && !(written === '+' && last[0] === '"'))
      throw refusal(`${quoteName(written)} has no meaning in DOT.`);
    if (!gap) [last, work] = [written, work + 2 ** Math.max(0, depth - 1)];
    if (work > mostWork) throw refusal('The subgraphs of this file are nested too deeply.');
    text += lineBreaksOf(written);
    at += written.length;
  }
  // No list of nodes ends in a comma, so whoever writes one before `}` ends statements with it.
  if (/,\s*\}/.test(text)) text = text.replace(/,(?=[ \t]*[\n}])/g, ';');
  const withoutPorts = text.replace(/(?<=\d)(?:\s*:\s*n\d+){1,2}/g, lineBreaksOf);
  const joined = withoutPorts.replace(
    /n\d+(?:\s*,\s*n\d+)+/g,
    (list) => list.replace(/[\s,]/g, '') + lineBreaksOf(list),
  );
  return { text: joined, ids, unquoted: [...unquoted] };
}
