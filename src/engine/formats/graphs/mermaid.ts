// Mermaid flowcharts. Mermaid's own parser needs a DOM, and comes with megabytes of drawing code.
import { decodeEntities } from './entities.ts';
import { GraphFileError, lineAt, lineBreaksOf, linkToGroup, Listing, quoteName, severalGraphs } from './listing.ts';
import type { LinkDirection } from './listing.ts';

const sticky = (source: string) => new RegExp(source, 'yu');
const letter = String.raw`[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_#$!?*+'/\\]`;
const id = String.raw`${letter}(?:${letter}|[-.:](?=${letter}))*`;
const quotedText = '"[^"]*"';

const brackets = [
  ['(((', ')))'],
  ['((', '))'],
  ['([', '])'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['{{', '}}'],
].concat([
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
  ['>', ']'],
]);
const escaped = (text: string) => text.replace(/[()[\]{}]/g, '\\$&');
const shapes = brackets.map(([open, close]) =>
  sticky(String.raw`[ \t]*${escaped(open)}(\s*[/\\]?${quotedText}[/\\]?\s*|[^${escaped(close[0])}]*)${escaped(close)}`),
);

const patterns = {
  header: /(?:graph|flowchart(?:-elk|-v2)?)(?:[ \t]+(?:T[DB]|BT|LR|RL|[v<>^])(?![^\s;]))?(?=[\s;]|$)/iy,
  gap: /[\s;]*/y,
  end: /[ \t]*(?:[;\n]|%%.*|$)/y,
  decoration: sticky(
    String.raw`accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|direction[ \t]+(?:T[DB]|BT|LR|RL)\b` +
      String.raw`|(?:classDef|class|style|linkStyle|click)[ \t]+(?=[\p{L}\p{N}_])(?:${quotedText}|[^;\n]|;(?=[ \t]*[\w-]+:))*`,
  ),
  subgraph: sticky(String.raw`subgraph(?![^\s;])[ \t]*(${quotedText}|[^[;\n]*)(?:\[(?:${quotedText}|[^\]])*\])?`),
  closing: /end(?=[\s;]|$)/y,
  id: sticky(id),
  style: /:::[\w-]*\w/y,
  data: sticky(String.raw`@\{((?:${quotedText}|[^"}])*)\}`),
  and: /[ \t]*&[ \t]*/y,
  linkId: sticky(String.raw`[ \t]+(${id})@(?!\{)`),
  invisible: /\s*~~~+/y,
  link: /\s*([<xo]?)(?:--+([-xo>])|==+([=xo>])|-?\.+-([xo>]?)|-(>))/y,
  labelledLink:
    /\s*([<xo]?)(?:--(?:"[^"]*"|[^"\n])*?--+([-xo>])|==(?:"[^"]*"|[^"\n])*?==+([=xo>])|-\.(?:"[^"]*"|[^"\n])*?\.+-([xo>]?))/y,
  linkLabel: sticky(String.raw`(?:[ \t]*\|(?:${quotedText}|[^"|])*\|)?\s*`),
};

function plainLabel(label: string): string {
  const bare = label
    .trim()
    .replace(/^[/\\]([^]*)[/\\]$/, '$1')
    .replace(/^"`?([^]*?)`?"$/, '$1');
  const text = bare.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^<>]*>|fa[a-z]?:fa-[\w-]+/gi, '');
  return decodeEntities(
    text.replace(/(?<!&)#(\d+;)|#([a-z]+;)/gi, (_, code, name) => (code ? `&#${code}` : `&${name}`)),
  );
}

export function readMermaid(source: string): Listing {
  const text = source
    .replace(/^\s*---\n[^]*?\n---[ \t]*(?=\n)/, lineBreaksOf)
    .replace(/%%\{[^]*?(?:\}%%|$(?![^]))|^[ \t]*%%.*/gm, lineBreaksOf);
  const listing = new Listing('Mermaid');
  /** Subgraphs and links have IDs too, which can be styled as if they were nodes. */
  const [groups, linkIds] = [new Set<string>(), new Set<string>()];
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }
  function refusal(expected: string): GraphFileError {
    const rest = /.*/.exec(text.slice(at))![0].trim();
    const message = `A Mermaid flowchart needs ${expected} here, ${rest ? `not ${quoteName(rest)}` : 'but the line ends'}.`;
    return new GraphFileError(message, lineAt(text, at));
  }
  function node(): string {
    const name = take(patterns.id)?.[0];
    if (name === undefined) throw refusal('a node');
    let label: string | undefined;
    for (const shape of shapes) label ??= take(shape)?.[1];
    take(patterns.style);
    label = /\blabel:\s*("[^"]*"|[^,\n]*)/.exec(take(patterns.data)?.[1] ?? '')?.[1] ?? label;
    listing.node(name, label && plainLabel(label));
    return name;
  }
  function nodes(): string[] {
    const names = [node()];
    while (take(patterns.and)) names.push(node());
    return names;
  }
  /** Nothing, for a link that only steers the layout. */
  function link(): LinkDirection | undefined {
    const name = take(patterns.linkId)?.[1];
    if (name) linkIds.add(name);
    if (take(patterns.invisible)) return void listing.notes.add('Invisible links, `~~~`, were left out.');
    const match = take(patterns.link) ?? take(patterns.labelledLink);
    if (!match) throw refusal('a link such as `-->`');
    const [tail, head] = [match[1], /[xo>]/.exec(match.slice(2).join(''))?.[0] ?? ''];
    if (tail && tail !== head.replace('>', '<'))
      throw new GraphFileError(
        `Mermaid draws no arrowhead at the start of ${quoteName(match[0].trim())}. Write \`-->\` or \`<-->\`.`,
        lineAt(text, at),
      );
    if (/[xo]/.test(head)) listing.notes.add('A cross or a circle at the end of a link was read as an arrowhead.');
    return head && !tail ? 'forward' : 'both';
  }
  function chain(): void {
    for (let tails = nodes(); !endsHere();) {
      const direction = link();
      take(patterns.linkLabel);
      const heads = nodes();
      if (direction) for (const from of tails) for (const to of heads) listing.link(from, to, direction);
      tails = heads;
    }
  }
  /** A link may begin on the line after its node. */
  const endsHere = () => !take(/(?=\s*(?:<?--|<?==|<?-\.|~~~))/y) && take(patterns.end);

  take(patterns.gap);
  // Lines copied from the middle of a flowchart have no header.
  if (!take(patterns.header) && /^[ \t]*(?:graph|flowchart)\b/im.test(text)) throw refusal('`flowchart` or `graph`');
  let depth = 0;
  while (take(patterns.gap) && at < text.length) {
    const group = take(patterns.subgraph);
    if (group) {
      groups.add(group[1].trim().normalize());
      depth++;
    } else if (depth > 0 && take(patterns.closing)) depth--;
    else if (take(/(?:graph|flowchart)[ \t]+(?:T[DB]|BT|LR|RL)\b/y)) throw severalGraphs(2);
    else if (take(/(?=end(?:[\s;]|$))/y)) throw new GraphFileError('This `end` closes no subgraph.', lineAt(text, at));
    else if (!take(patterns.decoration) && !take(/%%.*/y)) chain();
  }
  if (depth > 0) throw new GraphFileError('A subgraph of this flowchart has no `end`.');

  const linked = new Set(listing.links.flatMap(({ from, to }) => [from, to]));
  for (const name of [...groups, ...linkIds]) {
    if (!linked.has(name)) listing.nodes.delete(name);
    else if (groups.has(name)) throw linkToGroup(name);
  }
  return listing;
}
