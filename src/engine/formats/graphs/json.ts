// Finds the graph in JSON, or in a literal of Python or JavaScript.
import { fieldsOf, parseJson } from '../draft.ts';
import { FileError, quoteName } from '../refusal.ts';
import { readLink } from './fields.ts';
import { Listing, refuseTooMany, severalGraphs, type LinkDirection } from './listing.ts';
import { isNumeral } from './lists/cells.ts';
import { endColumns } from './lists/headers.ts';
import { readMatrix } from './lists/matrix.ts';
import { readRows } from './lists/rows.ts';
import { readTable } from './lists/table.ts';
import { flat, idOf, isObject, isScalar, readNodeLink, shown, usualDirection, weightOrFields } from './node-link.ts';
import type { Fields } from './node-link.ts';

/** `{"a": ["b", "c"]}`, or with a weight or fields for each neighbour, `{"a": {"b": {}}}`. */
function readNeighbours(json: Fields, usual: LinkDirection): Listing {
  const listing = new Listing('adjacency list');
  const values = Object.values(json);
  const isPeerList = (key: string) => /(?:producers|roots|peers|neighbou?rs|seeds|bootstrap|bootnodes)$/i.test(key);
  const peers = Object.keys(json).find((key) => isPeerList(key) && !values.flat().includes(key));
  if (peers)
    throw new FileError(
      `${quoteName(peers)} lists the peers of one node, and not a network. List each node with its peers, as in \`a: b c\`.`,
    );
  const namesOne = values.every(isScalar) && values.some((value) => Object.hasOwn(json, value));
  // A matrix has a number for each pair of nodes, and 0 where there is no link.
  const isMatrix = values.every((row) => isObject(row) && Object.keys(row).length === values.length);
  const refusal = (fault: string) => new FileError(`This JSON has no \`links\` or \`edges\`, and ${fault}.`);
  for (const [node, value] of Object.entries(json)) {
    const others = namesOne ? [value] : value;
    if (typeof others !== 'object' || others === null) throw refusal(`${quoteName(node)} is no list of neighbours`);
    listing.node(node);
    for (const [key, other] of Object.entries(others)) {
      if (Array.isArray(other)) throw refusal(`${quoteName(node)} holds ${shown(other)}, which is no node`);
      const fields = Object.entries(isObject(other) || isObject(others) ? weightOrFields(other) : {});
      if (isMatrix ? other : other !== false)
        readLink(listing, node, isObject(others) ? key : idOf(other), usual, fields);
    }
  }
  if (listing.links.length === 0 || listing.links.some(({ to }) => Object.hasOwn(json, to))) return listing;
  if (!values.every(Array.isArray)) throw refusal('is no list of neighbours');
  listing.notes.add('Each key was read as a node, and its list as the neighbours of that node.');
  return listing;
}

/** A table, pairs, a matrix, or for each node from 0 the numbers of its neighbours. */
function readArrays(arrays: readonly unknown[][]): Listing {
  const rows = arrays.map((array) => ({ cells: array.map(String) }));
  if (!arrays.flat().every(isScalar)) return readNodeLink({}, undefined, arrays);
  const table = rows.length > 1 ? readTable(rows, 'list of links') : undefined;
  if (table) return table;
  const arePlaces = arrays.flat().every((end) => typeof end === 'number' && end in arrays);
  if (arrays.every(({ length }) => length === 2)) {
    const pairs = readNodeLink({}, undefined, arrays);
    if (arePlaces && arrays.length > 0 && arrays.every((ends, node) => !ends.includes(node)))
      pairs.notes.add('Each pair was read as a link, and not as the two neighbours of a node.');
    return pairs;
  }
  const isEven = arrays.every(({ length }) => length === arrays[0].length);
  if (isEven && arrays[0].length > 2)
    return (
      readMatrix(rows) ??
      readRows(rows, undefined, rows.every(({ cells }) => isNumeral(cells[2])) ? 'links' : undefined)
    );
  if (arePlaces) return readNeighbours({ ...arrays } as unknown as Fields, 'unsaid');
  throw new FileError('These arrays are neither pairs nor a square matrix. Write each link as `["a", "b"]`.');
}

/** A table as pandas writes it, by its columns or as `columns` and `data`. Nothing, if the JSON is neither. */
function recordsIn(json: Fields): Fields[] | undefined {
  const { columns, data } = json;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((row) => Object.fromEntries(columns.map((name, column) => [name, row[column]])));
  const names = Object.keys(json);
  const ends = (names.length < 30 && endColumns(names)?.map((column) => names[column])) || [];
  const [from, to] = ends.map((name) => fieldsOf(json[name]));
  const cells = [...Object.values(from ?? {}), ...Object.values(to ?? {})];
  // Nodes may be called `source` and `target` too. Then they list other keys as their neighbours.
  const isTable = cells.length > 0 && cells.every((cell) => isScalar(cell) && !Object.hasOwn(json, cell));
  if (!isTable || ends.some((name) => /\d|^.$/.test(name))) return undefined;
  const cellAt = (name: string, row: string) =>
    typeof json[name] === 'object' ? fieldsOf(json[name])[row] : json[name];
  return Object.keys({ ...from, ...to }).map((row) =>
    Object.fromEntries(names.map((name) => [name, cellAt(name, row)])),
  );
}

const knownKeys =
  /^(?:nodes|vertices|links|edges|arcs|connections|(?:un)?directed|multigraph|graph|elements|id|name|label)$/;

function readValue(json: unknown, outer: Fields = {}): Listing {
  if (Array.isArray(json)) {
    refuseTooMany(json.length / 2, 'links');
    if (json.every(Array.isArray)) return readArrays(json);
    const isLink = (element: unknown) => !isObject(fieldsOf(element).data) || 'source' in flat(element);
    const nodes = json.filter((element) => !isLink(element));
    return readNodeLink({ elements: json, ...outer }, nodes, json.filter(isLink));
  }
  const own = Object.fromEntries(Object.entries(fieldsOf(json)).map(([key, value]) => [key.toLowerCase(), value]));
  const fields = { ...outer, ...own };
  const under = (...keys: string[]) =>
    keys.map((key) => own[key]).filter((value) => value && typeof value === 'object');
  /** Names the keys beside the one that holds the graph. */
  function withRest(listing: Listing, used?: unknown): Listing {
    for (const [key, value] of Object.entries(own)) if (value !== used && !knownKeys.test(key)) listing.passOver(key);
    if (own.graph !== used) listing.passOver(...Object.keys(fieldsOf(own.graph)).filter((key) => !knownKeys.test(key)));
    return listing;
  }
  const [nodes] = under('nodes', 'vertices');
  const lists = under('links', 'edges', 'arcs', 'connections').map((list) => Object.values(fieldsOf(list)));
  if (own.hyperedges) throw new FileError('This JSON has `hyperedges`. Only links that join two nodes are read here.');
  if (lists.filter((list) => list.length > 0).length > 1)
    throw new FileError('This JSON has two lists of links, such as `links` and `edges`. Keep one.');
  if (lists.length > 0)
    return withRest(
      readNodeLink(fields, nodes, lists.flat()),
      usualDirection(own) === 'unsaid' ? undefined : (own.options ?? own.type),
    );
  const records = recordsIn(fieldsOf(json));
  if (records) return readNodeLink(fields, nodes, records);
  const { adjacency, graphs } = own;
  if (
    Array.isArray(nodes) &&
    Array.isArray(adjacency) &&
    adjacency.length === nodes.length &&
    adjacency.flat().every(isObject)
  ) {
    const links = adjacency.flatMap((others, index) =>
      [others].flat().map((other) => [idOf(nodes[index]), idOf(other), other]),
    );
    return readNodeLink(fields, nodes, links);
  }
  if (isScalar(own.source ?? own.from)) return readValue([json]);
  if (nodes) throw new FileError('This JSON has `nodes`, but no `links` or `edges`.');
  if (Array.isArray(graphs) && graphs.length > 1) throw severalGraphs();
  const [inner] = Array.isArray(graphs)
    ? graphs
    : under('elements', 'graph', 'network', 'topology', 'adjacency', 'data');
  if (!isObject(inner) && !(Array.isArray(inner) && !inner.some(isScalar)))
    return readNeighbours(fieldsOf(json), usualDirection(outer));
  return withRest(readValue(inner, { directed: fields.directed, elements: Boolean(fields.elements) }), graphs ?? inner);
}

const pythonWords: Partial<Record<string, string>> = { True: 'true', False: 'false', '(': '[', ')': ']' };

/** A literal of Python or JavaScript as JSON. Python also writes NaN and Infinity into its JSON. */
const asJson = (text: string): string =>
  text
    .trim()
    .replace(/^[\w ]+= ?|;$/g, '')
    .replace(
      /("[^"\\]*(?:\\.[^"\\]*)*")|'([^'\\\n]*)'|(\b\w+)(?=\s*:)|(,(?=\s*[)\]}])|#.*|\/\/.*)|\b(?:True|False|None|NaN)\b|-?\bInfinity\b|[()]/g,
      (found, double?: string, single?: string, key?: string, idle?: string) =>
        double ?? (idle ? '' : (JSON.stringify(single ?? key) ?? pythonWords[found] ?? 'null')),
    );

const countKeys = (text: string): number => text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^":]+/g, '').length;

function readParsed(json: unknown, text: string): Listing {
  const listing = readValue(json);
  if (countKeys(text) > countKeys(JSON.stringify(json)))
    listing.notes.add('An object has a key twice. Only its last value was read.');
  return listing;
}

/** Nothing, if the text is no JSON but may be a list of links in a person's brackets. */
export function readJson(text: string): Listing | undefined {
  // One pair alone is a link, and no list of links.
  if (/^\s*\[[^[\]{}()]+\]\s*$/.test(text)) return undefined;
  let fault: string;
  try {
    return readParsed(JSON.parse(text), text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    fault = error.message.replace(/[\s`]+/g, ' ').slice(0, 200);
  }
  const lenient = asJson(text);
  const lines = lenient.split('\n').filter((line) => line.trim());
  const json =
    parseJson(lenient) ?? (lines.every((line) => isObject(parseJson(line))) ? lines.map(parseJson) : undefined);
  if (json !== undefined) return readParsed(json, lenient);
  if (!/\b(?:source|from|nodes|links|edges)["']?\s*:|:\s*\{[^{}]*:/i.test(text)) return undefined;
  throw new FileError(`This is not valid JSON. ${fault}.`);
}
