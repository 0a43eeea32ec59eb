// Mermaid flowcharts. Mermaid's own parser comes with its drawing code, so only the tests use it.
import { decodeHTMLStrict } from 'entities/decode';
import { FileError, quoteName } from '../refusal.ts';
import { drawnDirection, lineAt, lineBreaksOf, Listing, severalGraphs } from './listing.ts';
import { Scanner, sticky } from './scanner.ts';

const letter = String.raw`[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_#$!?*+'/\\]`;
const id = String.raw`${letter}(?:${letter}|[-.:&,%=](?=${letter}))*`;
const quotedText = '"[^"]*"';

const escaped = (text: string) => text.replace(/[()[\]{}]/g, '\\$&');
const shapes = '(((…))) ((…)) ([…]) [[…]] [(…)] {{…}} […] (…) {…} >…]'.split(' ').map((shape) => {
  const [open, close] = shape.split('…');
  const label = String.raw`\s*[/\\]?${quotedText}[/\\]?\s*|[^${escaped(close[0] + open.at(-1)!.replace('>', ''))}]*`;
  return sticky(String.raw`[ \t]*${escaped(open)}(${label})${escaped(close)}`);
});

const patterns = {
  header: /(?:graph|flowchart(?:-elk|-v2)?)(?:[ \t]+(?:T[DB]|BT|LR|RL|[v<>^])(?![^\s;]))?(?=[\s;]|$)/iy,
  gap: /[\s;]*/y,
  end: /[ \t]*(?:[;\n]|%%.*|$)/y,
  decoration: sticky(
    String.raw`accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|direction[ \t]+(?:T[DB]|BT|LR|RL)\b` +
      String.raw`|(?:class|click)[ \t]+(?=[^\s<=~.-])(?![^;\n"]*--[->])(?:${quotedText}|[^;\n])*`,
  ),
  styling: sticky(
    String.raw`(classDef|style|linkStyle)[ \t]+([^\s;<=~.-][^\s;]*)(?:[^;\n]|;(?=[ \t]*(?!acc)[\w-]+:[^:;\n]*(?:[;\n]|$)))*`,
  ),
  subgraph: sticky(String.raw`subgraph(?![^\s;])[ \t]*(${quotedText}|[^[;\n]*)(?:\[(?:${quotedText}|[^\]])*\])?`),
  closing: /end(?=[\s;]|$)/y,
  id: sticky(id),
  style: sticky(`:::${id}`),
  data: sticky(String.raw`@\{((?:${quotedText}|[^"}])*)\}`),
  and: /[ \t]*&[ \t]*/y,
  linkId: sticky(String.raw`[ \t]*(${id})@(?!\{)`),
  invisible: /\s*~~~+/y,
  link: /\s*([<xo]?)(?:--+([-xo>])|==+([=xo>])|(?:-|(?<![\p{L}\p{N}]))\.+-([xo>]?)|-(>)(?![^[]{0,500}\]))/uy,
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
  return decodeHTMLStrict(
    text.replace(/(?<!&)#(\d+;)|#([a-z]+;)/gi, (_, code, name) => (code ? `&#${code}` : `&${name}`)),
  );
}

export function readMermaid(source: string): Listing {
  const text = source
    .replace(/^\s*---\n[^]*?\n---[ \t]*(?=\n)/, lineBreaksOf)
    .replace(/%%\{[^]*?(?:\}%%|$(?![^]))|^[ \t]*%%.*/gm, lineBreaksOf);
  const listing = new Listing('Mermaid');
  const scanner = new Scanner(text, 'A Mermaid flowchart');
  const { take } = scanner;
  /** Subgraphs and links have IDs too, which can be styled as if they were nodes. */
  const [groups, linkIds] = [new Set<string>(), new Set<string>()];
  let afterNode = 0;

  function node(): string {
    const follows = /^&?\s+$/.test(text.slice(afterNode, scanner.at));
    const [name] = scanner.need(patterns.id, 'a node');
    // Mermaid's words end at a number or a letter outside ASCII, and its links reach across line ends.
    if ((/(?:^\d+|[^\0-\x7f]\d*)[xo]$/.test(name) || (follows && /^[xo]$/.test(name))) && take(/(?=--|==|-?\.+-|-\.)/y))
      throw scanner.refusal(
        `Mermaid takes the last letter of ${quoteName(name)} for part of the link. Put a space after it.`,
      );
    if (/[&,]/.test(name)) listing.notes.add('As in Mermaid, `a&b` and `a,b` are one node. For two, write `a & b`.');
    let label: string | undefined;
    for (const shape of shapes) label ??= take(shape)?.[1];
    take(patterns.style);
    label = /\blabel:\s*("[^"]*"|[^,\n]*)/.exec(take(patterns.data)?.[1] ?? '')?.[1] ?? label;
    if (!linkIds.has(name)) listing.node(name, label && plainLabel(label));
    afterNode = scanner.at;
    return name;
  }
  function nodes(): string[] {
    const names = [node()];
    while (take(patterns.and)) names.push(node());
    return names;
  }
  /** Nothing, for a link that only steers the layout. */
  function link() {
    const name = take(patterns.linkId)?.[1];
    if (name) linkIds.add(name);
    if (take(patterns.invisible)) return void listing.notes.add('Invisible links, `~~~`, were left out.');
    const match = take(patterns.link) ?? scanner.need(patterns.labelledLink, 'a link such as `-->`');
    const [tail, head] = [match[1], /[xo>]/.exec(match.slice(2).join(''))?.[0] ?? ''];
    if (tail && tail !== head.replace('>', '<'))
      throw scanner.refusal(
        `Mermaid draws no arrowhead at the start of ${quoteName(match[0].trim())}. Write \`-->\` or \`<-->\`.`,
      );
    if (/[xo]/.test(head)) listing.notes.add('A cross or a circle at the end of a link was read as an arrowhead.');
    return drawnDirection(tail !== '', head !== '');
  }
  function chain(): void {
    // A link may begin on the line after its node.
    for (let tails = nodes(); take(/(?=\s*(?:<?--|<?==|<?-\.|~~~))/y) || !take(patterns.end);) {
      const direction = link();
      take(patterns.linkLabel);
      const heads = nodes();
      if (direction) for (const from of tails) for (const to of heads) listing.link(from, to, direction);
      tails = heads;
    }
  }

  const shared = /^(?![ \t]*direction[ \t]+\w\w[ \t;]*(?:%%|$)).*direction[ \t]+(?:T[DB]|BT|LR|RL)/m.exec(text);
  if (shared) throw new FileError('Mermaid skips whatever shares a line with `direction`.', lineAt(text, shared.index));
  take(patterns.gap);
  // Lines copied from the middle of a flowchart have no header.
  if (/^[ \t]*(?:graph|flowchart)\b/im.test(text)) scanner.need(patterns.header, '`flowchart` or `graph`');
  let depth = 0;
  while (take(patterns.gap) && !scanner.isDone) {
    const [group, styling] = [take(patterns.subgraph), take(patterns.styling)];
    if (styling?.[0].includes('#') && take(/;(?![ \t]*(?:\n|$|%%|class|linkStyle))/y))
      throw scanner.refusal('Mermaid overlooks the `;` after a colour. Put what follows on a line of its own.');
    if (group) groups.add(group[1].trim());
    if (styling?.[1] === 'style' && !linkIds.has(styling[2])) listing.node(styling[2]);
    if (group || styling) depth += group ? 1 : 0;
    else if (take(/(?:graph|flowchart)[ \t]+(?:T[DB]|BT|LR|RL)\b/y)) throw severalGraphs();
    else if (take(patterns.closing)) depth--;
    else if (!take(patterns.decoration) && !take(/%%.*/y)) chain();
    if (depth < 0) throw scanner.refusal('This `end` closes no subgraph.');
  }
  if (depth > 0) throw new FileError('A subgraph of this flowchart has no `end`.');
  if (listing.links.some(({ from, to }) => linkIds.has(from) || linkIds.has(to)))
    throw new FileError('A link ends at a name that `@` gives to a link. Rename one of them.');
  listing.removeGroups([...groups]);
  return listing;
}
