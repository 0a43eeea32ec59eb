// Links as people and programs write them down, brought into plain lines. Lines keep their numbers, for messages.
import { GraphFileError, lineBreaksOf } from '../listing.ts';

/** Lines in which each name that stood in quotes is now `"` and its index and `"`, so that nothing alters it. */
export interface PlainLines {
  readonly lines: readonly string[];
  readonly quoted: readonly string[];
}

const tuple = String.raw`\([^()\n]{1,200}\)`;

/** Nodes may be tuples, as in NetworkX's grids: `(0, 0) (0, 1) {}`. `isList` says that no line holds several links. */
export function withTuplesQuoted(text: string, isList: boolean): string {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && line[0] !== '#');
  const all = (pattern: string) => lines.length > 0 && lines.every((line) => new RegExp(pattern).test(line));
  const tuples = text.match(new RegExp(tuple, 'g')) ?? [];
  // A node turns up again, and a link does not.
  const recur =
    lines.length > 1 &&
    tuples.length > lines.length &&
    new Set(tuples).size < tuples.length &&
    (all(String.raw`^(?:${tuple}\s*)+$`) || all(String.raw`^${tuple}[,;] ?${tuple}$`));
  // `((0, 1), (1, 2))` on its own is two links.
  const pairs = text.match(new RegExp(String.raw`[[{]?\(${tuple}, ?${tuple}[,)]`, 'g')) ?? [];
  const areNodes =
    (isList && lines[0]?.startsWith('(')) ||
    recur ||
    all(String.raw`^${tuple}\s*(?:<?-+>?\s*${tuple}|${tuple}\s+[{\d])`) ||
    pairs.length > 1 ||
    pairs.some((pair) => pair[0] !== '(');
  if (areNodes) return text.replace(new RegExp(tuple, 'g'), (node) => JSON.stringify(node));
  if (lines.length > 1 && all(String.raw`^${tuple}\s+${tuple}$`))
    throw new GraphFileError(
      'Each pair in brackets could be a node or a link. Put `->` between two nodes, or a comma between two links.',
    );
  return text;
}

/** Python, NetworkX, sets of pairs, and Markdown's lists and tables. */
const withoutDecoration = (text: string): string =>
  text
    .replace(/^(\s*)\w+ ?:?= ?(?=[[{(])/, '$1')
    .replace(/^[ \t]*(?:[-*•]|\d+[.)])[ \t]+(?=\S+[ \t,]*\S)(?![-<>=→←↔:])/gm, '')
    .replace(/^[ \t]*\|[ \t|:-]*$/gm, '')
    .replace(/:[ \t]*(?:[-–—∅]|\(none\))[ \t]*$/gm, ':')
    .replace(/:[ \t]*(?:none|null|nil)[ \t]*$/gim, /^[ \t]*(?:none|null|nil)\b/im.test(text) ? '$&' : ':')
    .replace(/(?<=\S) (?:sends|points|goes|links) to (?=\S)/g, ' to ')
    .replace(/(?<=\S) (?:is connected|is linked|connects|talks) to (?=\S)/g, ': ')
    .replaceAll('|', '\t')
    .replace(/(?<=[\w"'],?[ \t])\{(?:"\d+":[^{}\n]*)?\}/g, '')
    .replace(/[([]([^()[\]]*)[)\]]/g, (group, inside: string) =>
      /^[^,]+,[^,]+$/.test(inside) ? `(${inside.replaceAll('\n', ' ')})${lineBreaksOf(group)}` : group,
    );

const withPlainArrows = (text: string): string =>
  text
    .replace(/<=+>|[⟷⇄⇆⇔⟺]/g, '<->')
    .replace(/(?<![=–—-])(?:=+|[–—-]+ ?)>|[⟶➔➜➝➞➡⟹↦]\ufe0f?/g, '->')
    .replace(/<(?:=+|[–—]+)|[⟵⇐]/g, '<-')
    .replace(/-{3,}/g, '--');

const quotedOrComment =
  /"((?:[^"\\\n]|\\.){0,2000})"|(?<![\p{L}\p{N}'])'([^'\n]{0,200})'|“([^”\n]{0,200})”|‘([^’\n]{0,200})’|(?:(?<!\p{L}[\w-]{0,50})#|#(?![\p{L}\p{N}])|%|\/\/).*|\/\*[^*]*\*\//gu;

export function plainLines(pasted: string): PlainLines {
  const quoted: string[] = [];
  const text = pasted
    .replace(quotedOrComment, (found, double?: string, ...others: unknown[]) => {
      const name =
        double?.replace(/\\(["\\])/g, '$1') ??
        (others.slice(0, 3).find((other) => other !== undefined) as string | undefined);
      return name === undefined ? lineBreaksOf(found) : `"${quoted.push(name.trim()) - 1}"`;
    })
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/[\uff01-\uff5e\p{Zs}]/gu, (wide) => wide.normalize('NFKC'));
  return { lines: withPlainArrows(withoutDecoration(text)).split('\n'), quoted };
}
