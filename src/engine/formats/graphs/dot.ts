// DOT, with the meaning that Graphviz gives it. The tests compare the two.
import { decodeHTMLStrict } from 'entities/decode';
import { FileError, quoteName, quoteNames } from '../refusal.ts';
import { drawnDirection, Listing, refuseTooMany, severalGraphs } from './listing.ts';
import { Scanner, sticky } from './scanner.ts';

type Attributes = Partial<Record<string, string>>;

/** A graph or subgraph. One that has a name can be opened again. */
interface Scope {
  readonly members: Set<string>;
  readonly edgeDefaults: Attributes;
  readonly subgraphs: Map<string, Scope>;
}

const newScope = (): Scope => ({ members: new Set(), edgeDefaults: {}, subgraphs: new Map() });

/** Graphviz takes any character outside ASCII for a letter, and so would make a node of `→`. */
const letter = String.raw`(?:[\w$]|[^\0-\x7f\s\p{Sm}\p{Pd}\p{Pi}\p{Pf}←-⇿▲-◄➔-➾⬀-⬑⭠-⯿；，])`;
const keyword = (words: string) => new RegExp(`(?:${words})(?!${letter})`, 'iyu');
const patterns = {
  gap: /(?:\s+|\/\/.*|(?<!= ?)#.*|\/\*[^]*?\*\/)*/y,
  header: keyword('(?:di)?graph'),
  strict: keyword('strict'),
  defaults: keyword('graph|node|edge'),
  subgraph: keyword('subgraph'),
  keyword: keyword('strict|(?:di|sub)?graph|node|edge'),
  bareNode: /(?!(?:strict|(?:di|sub)?graph|node|edge)\b)([a-z_]\w*|\d+)\s*;/iy,
  quoted: /"([^"\\]*(?:\\[^][^"\\]*)*)"/y,
  /** In a label, any such character is at home. */
  value: /(?:[-\w.$:]|(?<=\d),(?=\d)|[^\0-\x7f\s“”])+/y,
  word: sticky(String.raw`-?\.?${letter}+(?:[-.]${letter}+)*\.?`),
};
const isPlain = /^(?:[^-.\d][^-.]*|-?(?:\.\d+|\d+\.?\d*))$/;
/** People type these in a digraph, though Graphviz has neither. */
const typedArrows: Attributes = { '<->': 'both', '<-': 'back' };

export function readDot(text: string): Listing {
  const listing = new Listing('DOT');
  const scanner = new Scanner(text, 'DOT');
  let afterGap = -1;
  function take(pattern: RegExp) {
    if (scanner.at !== afterGap) scanner.take(patterns.gap);
    afterGap = scanner.at;
    return scanner.take(pattern);
  }
  const need = (pattern: RegExp, expected: string) => take(pattern) ?? scanner.need(pattern, expected);
  const edges = new Map<string | number, { from: string; to: string; attributes: Attributes }>();
  const [unquoted, groups, inAngles] = [new Set<string>(), new Set<string>(), new Map<string, boolean>()];
  // No list of nodes ends in a comma, so whoever writes one before the last `}` ends statements with it.
  const comma = /,\s*\}\s*$/.test(text) ? /,(?![ \t]*[\n}])/y : /,/y;
  const keywordAsName = (word: string) =>
    scanner.refusal(`\`${word}\` is a keyword of DOT. As a name, it needs quotes.`);

  function id(pattern = patterns.word): string {
    if (take(/</y)) {
      const start = scanner.at;
      for (let depth = 1; depth > 0;) depth += scanner.need(/[^<>]*([<>])/y, 'a `>`')[1] === '<' ? 1 : -1;
      return text.slice(start, scanner.at - 1);
    }
    const quoted = take(patterns.quoted)?.[1];
    const content = quoted?.replace(/\\([^])/g, (pair, next) => (next === '"' ? next : next === '\n' ? '' : pair));
    if (content !== undefined) return take(/\+/y) ? content + id() : content;
    if (take(/"/y)) throw scanner.refusal('A quotation mark is never closed.');
    const reserved = take(patterns.keyword)?.[0];
    if (reserved) throw keywordAsName(reserved);
    const [word] = scanner.need(pattern, 'a name');
    if (text[scanner.at] === '#') throw scanner.refusal(`A \`#\` starts a comment. Put a name with \`#\` in quotes.`);
    return word;
  }

  function attributes(): Attributes {
    const found: Attributes = {};
    while (take(/\[/y))
      while (!take(/[\s,;]*\]/y)) {
        if (take(/[,;]/y)) continue;
        const name = id();
        if (!take(/=/y)) continue;
        // An HTML label is a table, and no name.
        const isTable = name === 'label' && take(/(?=<)/y);
        found[name] = id(patterns.value);
        if (/^(?!dir$|arrow(?:head|tail|size)$)(?:dir|(?:un|bi)direct|arrow)/i.test(name)) listing.passOver(name);
        if (isTable) delete found.label;
      }
    return found;
  }

  /** Graphviz ignores what is said of arrows anywhere but on a link. An invisible node is still a node. */
  function misplaced(found: Attributes): void {
    for (const [name, value] of Object.entries(found))
      if (/^(?:dir|arrow)/.test(name) || value === 'invis') listing.passOver(`${name}=${value}`);
  }

  function subgraph(scope: Scope, defaults: Attributes): Iterable<string> | undefined {
    const name = take(patterns.subgraph) && !take(/(?=\{)/y) ? id() : undefined;
    if (name === undefined && !take(/(?=\{)/y)) return undefined;
    const inner = (name !== undefined && scope.subgraphs.get(name)) || newScope();
    if (name !== undefined) scope.subgraphs.set(name, inner);
    if (name !== undefined) groups.add(name);
    body(inner, defaults);
    return inner.members;
  }

  function nodeList(): string[] {
    const nodes: string[] = [];
    do {
      const opening = take(/(?=(["<]?))/y)![1];
      const name = id();
      if (!opening && !isPlain.test(name)) unquoted.add(name);
      if (inAngles.get(name) === (opening !== '<'))
        throw scanner.refusal(
          `Versions of Graphviz differ on whether ${quoteName(`<${name}>`)} is ${quoteName(name)}.`,
        );
      inAngles.set(name, opening === '<');
      nodes.push(name);
      // Ports only say where a link meets the node's outline.
      while (take(/:/y)) listing.passOver(id() && 'ports');
    } while (take(comma));
    return nodes;
  }

  function statement(scope: Scope, defaults: Attributes): void {
    const target = take(patterns.defaults)?.[0];
    if (target) {
      if (!take(/(?=\[)/y)) throw keywordAsName(target);
      return /edge/i.test(target) ? void Object.assign(scope.edgeDefaults, attributes()) : misplaced(attributes());
    }
    const ends = [subgraph(scope, defaults) ?? nodeList()];
    if (take(/=/y)) return misplaced({ [[...ends[0]][0]]: id(patterns.value) });
    const arrows: string[] = [];
    for (;;) {
      for (const node of ends.at(-1)!) listing.node(node);
      for (const node of ends.at(-1)!) scope.members.add(node);
      const arrow = take(/<?-+>|--|<-/y)?.[0];
      if (!arrow) break;
      if (arrow !== link && !(kind === 'digraph' && arrow in typedArrows))
        throw scanner.refusal(`A DOT ${kind} writes its links \`${link}\`, but here is ${quoteName(arrow)}.`);
      refuseTooMany(arrows.push(arrow), 'links');
      ends.push(subgraph(scope, defaults) ?? nodeList());
    }
    const own = attributes();
    if (ends.length === 1) misplaced(own);
    if (ends.length === 1 && Array.isArray(ends[0]))
      for (const node of ends[0]) listing.node(node, plainLabel(own.label, node));
    if (ends.slice(1, -1).some((end) => Array.isArray(end) && end.length > 1))
      listing.notes.add('As in Graphviz, `a -> b, c -> d` is four links. For two, write `;` in place of the comma.');
    arrows.forEach((arrow, index) => {
      const given = arrow === link ? own : { ...own, dir: typedArrows[arrow] };
      for (const from of ends[index]) for (const to of ends[index + 1]) addEdge(from, to, defaults, given);
    });
  }

  /** In a strict graph, and under one `key`, a link that is written again only gets new attributes. */
  function addEdge(from: string, to: string, defaults: Attributes, own: Attributes): void {
    const ends = kind === 'graph' ? [from, to].sort() : [from, to];
    const key = isStrict || own.key ? JSON.stringify([...ends, isStrict || own.key]) : edges.size;
    if (isStrict && own.key && edges.has(key))
      throw scanner.refusal('A `strict` graph has no second link for a `key`.');
    const earlier = edges.get(key) ?? { from, to, attributes: defaults };
    edges.set(key, { ...earlier, attributes: { ...earlier.attributes, ...own } });
    // Until the directions are known, this only counts towards the limit.
    listing.link(from, to, 'unsaid');
  }

  function body(scope: Scope, outer: Attributes): void {
    need(/\{/y, 'a `{`');
    while (!take(/\}/y)) {
      const name = take(patterns.bareNode)?.[1];
      // A node that only comes again adds nothing, and a large file may hold millions of them.
      if (name && scope.members.has(name) && inAngles.get(name) === false) continue;
      scanner.at = afterGap;
      if (!take(/[;,]/y)) statement(scope, { ...outer, ...scope.edgeDefaults });
    }
  }

  const isStrict = take(patterns.strict) !== null;
  const kind = need(patterns.header, '`graph` or `digraph`')[0].toLowerCase();
  const link = kind === 'graph' ? '--' : '->';
  if (!take(/(?=\{)/y)) id();
  body(newScope(), {});
  take(/;*/y);
  if (take(patterns.strict) ?? take(patterns.header)) throw severalGraphs();
  need(/$/y, 'the end of the file');

  listing.links.length = 0;
  for (const { from, to, attributes } of edges.values()) {
    const { style, color, penwidth, arrowsize, lhead, ltail, arrowhead = '', arrowtail = '' } = attributes;
    const dir = attributes.dir || (kind === 'graph' ? 'none' : 'forward');
    if (!/^(?:forward|back|both|none)$/.test(dir))
      throw new FileError(
        `The link from ${quoteName(from)} to ${quoteName(to)} has the unknown \`dir\` ${quoteName(dir)}.`,
      );
    const shows = (side: string, shape: string) => {
      const isDrawn = dir === side || dir === 'both';
      // A head of another shape, such as `tee`, may mean something else, but it is drawn at one end.
      if (!(isDrawn ? /^(?:normal|none|vee|open|empty|)$/ : /^(?:none|)$/).test(shape))
        listing.passOver(`${side === 'back' ? 'arrowtail' : 'arrowhead'}=${shape}`);
      return isDrawn && !/^(?:none)+$/.test(shape) && parseFloat(arrowsize!) !== 0;
    };
    const isHidden = /invis.*;|;(?:invis|transparent|none)$/.test(`${style};${color}`) || parseFloat(penwidth!) === 0;
    const doubt = isHidden ? 'invisible links' : undefined;
    listing.link(from, to, drawnDirection(shows('back', arrowtail), shows('forward', arrowhead)), doubt);
    if (doubt) listing.doubts.set(doubt, { note: 'Invisible links count as links, as they do in Graphviz.' });
    if (lhead || ltail) listing.notes.add('A link that `lhead` or `ltail` draws to a group joins only its two nodes.');
  }
  const namesakes = [...groups].filter((group) => listing.has(group));
  listing.removeGroups(namesakes.filter((group) => /^cluster/i.test(group)));
  if (namesakes.length > 0)
    listing.notes.add(`A group and a node share the name ${quoteNames(namesakes)}. Links end at the node.`);
  if (unquoted.size > 0)
    listing.notes.add(`Graphviz would need quotes around ${quoteNames(unquoted)}. Each was read as one name.`);
  return listing;
}

/** Nothing for the label of a record, which is a table and no name. */
function plainLabel(label: string | undefined, node: string): string | undefined {
  if (label === undefined || /[|{]|^\s*<\w+>/.test(label)) return undefined;
  return decodeHTMLStrict(
    label.replace(/\\([^])/g, (_, next) => (next === 'N' ? node : 'nlr'.includes(next) ? ' ' : next)),
  );
}
