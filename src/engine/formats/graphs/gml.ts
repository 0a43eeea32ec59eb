// GML: lists of keys and values, in which a value may be another list.
import { decodeHTMLStrict } from 'entities/decode';
import { directionOfFlag, flagValue, followArrowheads, readLink } from './fields.ts';
import { drawnDirection, GraphFileError, Listing, quoteName, severalGraphs } from './listing.ts';

interface Item {
  readonly key: string;
  readonly line: number;
  readonly value?: string;
  readonly items: Item[];
}

function parse(text: string): Item {
  const open: Item[] = [{ key: '', line: 1, items: [] }];
  let key: string | undefined;
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"|[[\]"]|[^\s[\]"]+/g)) {
    const refusal = (message: string) => new GraphFileError(`This is not valid GML: ${message}.`, line);
    const { items } = open.at(-1)!;
    if (token === '"') throw refusal('a quotation mark is never closed');
    if (token === '\n' || token[0] === '#') line += token === '\n' ? 1 : 0;
    else if (key === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw refusal(`${quoteName(token)} stands where a key should`);
    } else {
      if (token === ']') throw refusal(`${quoteName(key)} has no value`);
      const value =
        token === '[' ? undefined : token[0] === '"' ? token.slice(1, -1) : token.replace(/^\+?0*(?=\d+$)/, '');
      const item = { key, line, value, items: [] };
      items.push(item);
      if (token === '[') open.push(item);
      key = undefined;
      line += token.split('\n').length - 1;
    }
  }
  if (open.length > 1 || key) throw new GraphFileError('This GML ends too early: a `]` or a value is missing.');
  return open[0];
}

const listsIn = ({ items }: Item, key: string): Item[] =>
  items.filter((item) => item.key.toLowerCase() === key && item.value === undefined);

/** Keys are in small letters: the Topology Zoo has a `Source` beside `source`. Capitals are the second choice. */
function valueIn({ items, line }: Item, key: string): string | undefined {
  const exact = items.filter((item) => item.key === key);
  const [first, ...others] = exact.length > 0 ? exact : items.filter((item) => item.key.toLowerCase() === key);
  if (!['label', 'name', 'creator'].includes(key) && others.some(({ value }) => value !== first.value))
    throw new GraphFileError(`${quoteName(key)} has two values here.`, line);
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
  if (!graph) throw new GraphFileError('This GML has no `graph [ … ]`.');
  if (others.length > 0) throw severalGraphs();
  const listing = new Listing('GML');
  const groups: string[] = [];
  const isFromYed = valueIn(file, 'creator') === 'yFiles';
  for (const node of listsIn(graph, 'node')) {
    const label = valueIn(node, 'label') ?? valueIn(node, 'name');
    const id = valueIn(node, 'id') ?? label;
    if (id === undefined) throw new GraphFileError('This node has no `id`.', node.line);
    if (['graph', 'node', 'edge'].some((key) => listsIn(node, key).length > 0))
      throw new GraphFileError('A node holds a graph of its own, which is not read here.', node.line);
    listing.declare(id, label, node.line);
    if (flagValue(valueIn(node, 'isGroup'))) groups.push(id);
  }
  // GML defines a graph without `directed` as undirected.
  const usual = directionOfFlag(valueIn(graph, 'directed'), 'both', graph.line);
  for (const edge of listsIn(graph, 'edge')) {
    const [from, to] = ['source', 'target'].map((end) => {
      const id = valueIn(edge, end);
      if (id === undefined) throw new GraphFileError(`This edge has no \`${end}\`.`, edge.line);
      if (!listing.has(id)) throw new GraphFileError(`The ${end} ${quoteName(id)} is no node's ID.`, edge.line);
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
