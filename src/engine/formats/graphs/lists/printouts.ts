// What R, MATLAB, NumPy and NetworkX print around a list or a matrix, taken away.
import { FileError } from '../../refusal.ts';

/** R labels columns `[,1]` and rows `[1,]`, and counts the items of a long line, `[7]`. */
function withoutRLabels(text: string): string {
  const headers = text.match(/^[ \t]*(?:\[,\d+\][ \t]*)+$/gm) ?? [];
  if (headers.length > 1) throw new FileError('R has printed this matrix in parts. Save it with `write.csv`.');
  return text
    .replace(headers[0] ?? '', '')
    .replace(/^[ \t]*\[\d+,\](?=[ \t]+\S)/gm, '')
    .replace(/^[ \t]*\[\d+\]([ \t]+\S+?[ \t]{0,20}-[->].*)/gm, (_, links: string) =>
      links.replace(/ *(-[->]) */g, '$1').replace(/ +/g, ';'),
    );
}

/** `A = [0 1; 1 0];`, `{{0, 1}, {1, 0}}` and `array([[0., 1.], [1., 0.]])`, as a row on each line. */
function withoutMatrixBrackets(text: string): string {
  const squared = /^[\w =]*\{\s*\{/.test(text.trim()) ? text.replaceAll('{', '[').replaceAll('}', ']') : text;
  const body = /^(?:\w+ ?= ?)?(?:[\w.]+\()?\[([-+\d.e,;\s[\]]*)\](?:, dtype=[\w.]+)?\)?;?$/.exec(squared.trim())?.[1];
  return body && !/\d-/.test(body) ? body.replace(/[\];][\s,;]*/g, '\n').replace(/[[,]|(?<=\d)\.(?!\w)/g, ' ') : text;
}

/** Of NetworkX's attributes only the weight is kept. Calls and Prolog's facts are pairs with a name before them. */
const withoutPython = (text: string, unread: Set<string>): string =>
  text
    .replace(/^(\s*)(?:\w*Edge\w*View|\w+\.add_\w*edges_from)\((\[[^]*\])\)\s*$/, '$1$2')
    .replace(
      /^[ \t]*[\w.]{0,80}(?:edge|link|arc)\(([^,()\n]+,[^,()\n]+)(?:,(.*))?\)[;,.]?/gim,
      (_, ends, rest = '') => `(${ends}) {${rest.replace(/ ?(\w+)=/g, "'$1': ")}}`,
    )
    // SciPy prints a sparse matrix as pairs with their entries.
    .replace(/^[ \t]*(\(\d+, ?\d+)\)[ \t]+([-\d.e+]+)[ \t]*$/gm, '$1, $2)')
    .replace(/(?<=[^\s:>,;{])([ \t,;])\{(?:['"][^'"\n]{0,200}['"]: .*| ?[\d.]*)\}(?=[ \t]*$|\))/gm, (attributes) => {
      for (const [, name, value] of attributes.matchAll(/['"](\w+)['"]: ([^,}]*)/g))
        if (name !== 'weight' || !(Number(value) > 0)) unread.add(name === 'weight' ? `${name}: ${value}` : name);
      return '';
    });

const tuple = String.raw`\([^()\n]{1,200}\)`;

/** Nodes may be tuples, as in NetworkX's grids: `(0, 0) (0, 1) {}`. `isList` says that no line holds several links. */
function withTuplesQuoted(text: string, isList: boolean): string {
  const lines = text.match(/^[ \t]*[^#\s].*/gm) ?? [];
  const all = (pattern: string) => lines.every((line) => new RegExp(pattern).test(line.trim()));
  const tuples = text.match(new RegExp(tuple, 'g')) ?? [];
  if (tuples.length <= lines.length) return text;
  // A node turns up again, and a link does not.
  const recur =
    lines.length > 1 &&
    new Set(tuples).size < tuples.length &&
    all(String.raw`^(?:${tuple}\s*)+$|^${tuple}[,;] ?${tuple}$`);
  // `((0, 1), (1, 2))` on its own is two links.
  const arePaired = new RegExp(String.raw`(?:[[{]|\)\s*,?)\s*\(${tuple}, ?${tuple}[,)]`).test(text);
  if (recur || arePaired || all(isList ? '^\\(' : String.raw`^${tuple}\s*(?:<?-+>?\s*${tuple}|${tuple}\s+[{\d])`))
    return text.replace(new RegExp(tuple, 'g'), (node) => JSON.stringify(node));
  if (lines.length > 1 && all(String.raw`^${tuple}\s+${tuple}$`))
    throw new FileError(
      'Each pair in brackets could be a node or a link. Put `->` between two nodes, or a comma between two links.',
    );
  return text;
}

export const withoutPrintedMarks = (text: string, isList: boolean, unread: Set<string>): string =>
  withoutPython(withTuplesQuoted(withoutMatrixBrackets(withoutRLabels(text)), isList), unread);
