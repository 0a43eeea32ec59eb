// GML: lists of keys and values, in which a value may be another list.
import { decodeHTMLStrict } from 'entities/decode';
import { FileError, quoteName } from '../refusal.ts';
import { directionOfFlag, flagValue, followArrowheads, readLink } from './fields.ts';
import { drawnDirection, lineBreaksOf, Listing, severalGraphs } from './listing.ts';
import { Scanner } from './scanner.ts';

interface Item {
  readonly key: string;
  readonly line: number;
  readonly value?: string;
  readonly items: Item[];
}

function parse(text: string): Item {
  const scanner = new Scanner(text, 'GML');
  let line = 1;
  const skipGap = () => (line += lineBreaksOf(scanner.take(/(?:\s+|#.*)*/y)![0]).length);
  function itemsUpTo(end: RegExp): Item[] {
    const items: Item[] = [];
    for (skipGap(); !scanner.take(end); skipGap()) {
      const [key] = scanner.need(/[\p{L}_][^\s[\]"]*/uy, scanner.isDone ? 'a `]`' : 'a key');
      skipGap();
      const [word, quoted] = scanner.need(/"([^"]*)"|\[|[^\s[\]"]+/y, 'a number, a list or a text between two quotes');
      const value = word === '[' ? undefined : (quoted ?? word.replace(/^\+?0*(?=\d+$)/, ''));
      items.push({ key, line, value, items: word === '[' ? itemsUpTo(/\]/y) : [] });
      line += lineBreaksOf(word).length;
    }
    return items;
  }
  return { key: '', line, items: itemsUpTo(/$/y) };
}

const listsIn = ({ items }: Item, key: string): Item[] =>
  items.filter((item) => item.key.toLowerCase() === key && item.value === undefined);

/** Keys are in small letters: the Topology Zoo has a `Source` beside `source`. Capitals are the second choice. */
function valueIn({ items, line }: Item, key: string): string | undefined {
  const exact = items.filter((item) => item.key === key);
  const [first, ...others] = exact.length > 0 ? exact : items.filter((item) => item.key.toLowerCase() === key);
  if (!['label', 'name', 'creator'].includes(key) && others.some(({ value }) => value !== first.value))
    throw new FileError(`${quoteName(key)} has two values here.`, line);
  return first?.value && decodeHTMLStrict(first.value);
}

/** yEd writes no arrowhead for a plain line. Other tools write none because they draw by `directed`. */
function arrowheadsOf(graphics: Item, isFromYed: boolean) {
  const [both, source, target] = ['arrow', 'sourcearrow', 'targetarrow'].map((key) => valueIn(graphics, key));
  if (!isFromYed && !(both ?? source ?? target)) return undefined;
  const has = (head = 'none', side: string) => head !== 'none' || both === side || both === 'both';
  return drawnDirection(has(source, 'first'), has(target, 'last'));
}

export function readGml(text: string): Listing {
  const file = parse(text);
  const [graph, ...others] = listsIn(file, 'graph');
  if (!graph) throw new FileError('This GML has no `graph [ … ]`.');
  if (others.length > 0) throw severalGraphs();
  const listing = new Listing('GML');
  const groups: string[] = [];
  const isFromYed = valueIn(file, 'creator') === 'yFiles';
  for (const node of listsIn(graph, 'node')) {
    const label = valueIn(node, 'label') ?? valueIn(node, 'name');
    const id = valueIn(node, 'id') ?? label;
    if (id === undefined) throw new FileError('This node has no `id`.', node.line);
    if (['graph', 'node', 'edge'].some((key) => listsIn(node, key).length > 0))
      throw new FileError('A node holds a graph of its own, which is not read here.', node.line);
    listing.declare(id, label, node.line);
    if (flagValue(valueIn(node, 'isGroup'))) groups.push(id);
  }
  // GML defines a graph without `directed` as undirected.
  const usual = directionOfFlag(valueIn(graph, 'directed'), 'both', graph.line);
  for (const edge of listsIn(graph, 'edge')) {
    const [from, to] = ['source', 'target'].map((end) => {
      const id = valueIn(edge, end);
      if (id === undefined) throw new FileError(`This edge has no \`${end}\`.`, edge.line);
      if (!listing.has(id)) throw new FileError(`The ${end} ${quoteName(id)} is no node's ID.`, edge.line);
      return id;
    });
    const said = directionOfFlag(valueIn(edge, 'directed'), usual, edge.line);
    const drawn = listsIn(edge, 'graphics').map((graphics) => arrowheadsOf(graphics, isFromYed))[0];
    const fields = edge.items.filter(({ key }) => !/^(?:source|target|directed|(?:label)?graphics)$/i.test(key));
    const data = fields.map(({ key, value = '…' }) => [key, value] as const);
    readLink(listing, from, to, followArrowheads(listing, said, drawn), data, { isSettled: true });
  }
  for (const { key, value } of graph.items)
    if (value === undefined ? !/^(?:node|edge)$/i.test(key) : /direct(?!ed$)|undirected/i.test(key))
      listing.passOver(key);
  listing.removeGroups(groups);
  return listing;
}
