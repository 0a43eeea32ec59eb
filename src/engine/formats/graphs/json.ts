// Graphs in JSON, as D3, NetworkX, Cytoscape, vis.js, graphology, graphlib and the JSON Graph Format write them.
import { fieldsOf, parseJson } from '../draft.ts';
import { directionOf, directionOfFlag, flagValue, readLink } from './fields.ts';
import {
  drawnDirection,
  GraphFileError,
  Listing,
  quoteName,
  refuseTooMany,
  removeGroups,
  severalGraphs,
} from './listing.ts';
import type { LinkDirection } from './listing.ts';
import { isNumeral } from './lists/cells.ts';
import { endColumns } from './lists/headers.ts';
import { readMatrix } from './lists/matrix.ts';
import { readRows } from './lists/rows.ts';
import { readTable } from './lists/table.ts';

type Fields = Partial<Record<string, unknown>>;

const isObject = (json: unknown): json is Fields => typeof json === 'object' && json !== null && !Array.isArray(json);
const isScalar = (json: unknown): json is string | number => typeof json === 'string' || typeof json === 'number';
const shown = (json: unknown) => quoteName(JSON.stringify(json) ?? 'nothing');

/** Cytoscape wraps the fields of a node or an edge in `data`, and graphology some of them in `attributes`. */
function flat(json: unknown): Fields {
  const { data, attributes, ...own } = fieldsOf(json);
  return { ...fieldsOf(attributes), ...fieldsOf(data), ...own };
}

/** NetworkX writes a node that is a tuple as an array. */
function idOf(json: unknown): string {
  if (Array.isArray(json) && json.every(isScalar)) return `(${json.join(', ')})`;
  const { id, key, v, name, label } = flat(json);
  const value = isObject(json) ? (id ?? key ?? v ?? name ?? label) : json;
  if (Array.isArray(value) && value !== json) return idOf(value);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new GraphFileError('An ID is too large to be told from its neighbours as a number. Put the IDs in quotes.');
  if (!isScalar(value) || value === '') throw new GraphFileError(`${shown(json)} does not name a node.`);
  return String(value);
}

/** What follows a link's ends in a list, or stands for a neighbour: a weight, or fields. */
const weightOrFields = (json: unknown): Fields =>
  isObject(json) ? json : { [typeof json === 'string' ? json : 'weight']: json };

function partsOf(link: unknown): { ends: unknown[]; fields: Fields } {
  if (Array.isArray(link) && link.length > 1)
    return { ends: link.slice(0, 2), fields: weightOrFields(link.slice(2).at(-1)) };
  const fields = flat(link);
  const keys = Object.keys(fields);
  const usual = [['source', 'target'], ...('u' in fields ? [] : [['v', 'w']])].find((pair) =>
    pair.every((key) => key in fields),
  );
  const ends = usual ?? endColumns(keys)?.map((index) => keys[index]);
  if (!ends) throw new GraphFileError(`The link ${shown(link)} has no \`source\` and \`target\`.`);
  const others = Object.entries(fields).filter(([key]) => !ends.includes(key));
  return { ends: ends.map((end) => fields[end]), fields: Object.fromEntries(others) };
}

/** vis.js has `"to, from"`, `{ to: true }` and `{ to: { enabled: true } }`. An arrow in the middle points forward. */
function arrowheadsOf(arrows: unknown): LinkDirection {
  const isOn = (head: unknown) => Boolean(head) && fieldsOf(head).enabled !== false;
  const has = (end: string) => (isObject(arrows) ? isOn(arrows[end]) : String(arrows).toLowerCase().includes(end));
  return drawnDirection(has('from'), has('to') || has('middle'));
}

function usualDirection({ directed, undirected, options, graph, type }: Fields): LinkDirection {
  const settings = fieldsOf(options);
  const { arrows } = fieldsOf(settings.edges);
  const byType = arrows ? arrowheadsOf(arrows) : directionOf('type', String(settings.type ?? type));
  const otherwise = byType ?? (flagValue(undirected) ? 'both' : 'unsaid');
  return directionOfFlag(directed ?? settings.directed ?? fieldsOf(graph).directed, otherwise);
}

/** Lists the nodes, and gives their IDs in order. */
function declareNodes(listing: Listing, nodes: unknown): string[] {
  const entries = isObject(nodes) ? Object.entries(nodes) : Array.isArray(nodes) ? [...nodes.entries()] : [];
  const hasId = (node: unknown) => !isObject(node) || ['id', 'key', 'v'].some((key) => key in flat(node));
  const nameOf = (node: unknown) => [flat(node).label, flat(node).name].find(isScalar)?.toString();
  // Without IDs, a name serves if no other node has it. Otherwise there is only the place in the list.
  const names = new Set(entries.map(([, node]) => (flat(node).name ?? nameOf(node))?.toString()));
  const named = names.size === entries.length && !names.has(undefined);
  return entries.map(([key, node]) => {
    const id = typeof key === 'number' && (hasId(node) || named) ? idOf(node) : String(key);
    listing.declare(id, nameOf(node));
    // A list inside a node may hold further nodes or links.
    if (isObject(node))
      for (const [name, value] of Object.entries(flat(node)))
        if (name !== 'id' && Array.isArray(value) && value.length > 0) listing.passOver(name);
    return id;
  });
}

function readNodeLink(json: Fields, nodes: unknown, links: readonly unknown[]): Listing {
  const listing = new Listing(nodes ? 'node-link JSON' : 'list of links');
  const ids = declareNodes(listing, nodes);
  const parts = links.map(partsOf);
  const ends = parts.flatMap((part) => part.ends);
  const stranger = ids.length > 0 ? ends.find((end) => !listing.has(idOf(end))) : undefined;
  const hasIds = Array.isArray(nodes) && nodes.some((node) => !isObject(node) || 'id' in flat(node));
  const byIndex =
    (stranger !== undefined || (!hasIds && Array.isArray(nodes))) &&
    ends.every((end) => typeof end === 'number' && end in ids);
  if (stranger !== undefined && !byIndex)
    throw new GraphFileError(`A link ends at ${quoteName(idOf(stranger))}, which is not among the nodes.`);
  if (byIndex && hasIds) listing.notes.add('The ends of links were read as places in the list of nodes, from 0.');
  const said = usualDirection(json);
  const usual = said === 'unsaid' && parts.some(({ fields }) => 'arrows' in fields) ? 'both' : said;
  if (usual !== said)
    listing.notes.add('`arrows` gives each direction. A link without any is a plain line, and two-way.');
  for (const part of parts) {
    const [from, to] = part.ends.map((end) => (byIndex ? ids[end as number] : idOf(end)));
    if (ids.length === 0 && Array.isArray(part.ends[1]) && !Array.isArray(part.ends[0]))
      throw new GraphFileError(`${shown(part.ends[1])} could be one node or several. List each link on its own.`);
    const { arrows, ...fields } = part.fields;
    const direction = arrows === undefined ? usual : arrowheadsOf(arrows);
    // To NetworkX, which alone writes `multigraph`, the fields of a link are only data.
    readLink(listing, from, to, direction, Object.entries(fields), { isSettled: 'multigraph' in json });
  }
  const parents = (Array.isArray(nodes) ? nodes : []).map(
    (node) => fieldsOf(fieldsOf(node).data).parent ?? ('v' in flat(node) ? flat(node).parent : undefined),
  );
  if (json.elements || json.options) removeGroups(listing, parents.filter(isScalar).map(String));
  return listing;
}

/** `{"a": ["b", "c"]}`, or with a weight or fields for each neighbour, `{"a": {"b": {}}}`. */
function readNeighbours(json: Fields, usual: LinkDirection): Listing {
  const listing = new Listing('adjacency list');
  const values = Object.values(json);
  const isPeerList = (key: string) => /(?:producers|roots|peers|neighbou?rs|seeds|bootstrap|bootnodes)$/i.test(key);
  const peers = Object.keys(json).find((key) => isPeerList(key) && !values.flat().includes(key));
  if (peers)
    throw new GraphFileError(
      `${quoteName(peers)} lists the peers of one node, and not a network. List each node with its peers, as in \`a: b c\`.`,
    );
  const namesOne = values.every(isScalar) && values.some((value) => Object.hasOwn(json, value));
  // A matrix has a number for each pair of nodes, and 0 where there is no link.
  const isMatrix = values.every((row) => isObject(row) && Object.keys(row).length === values.length);
  const refusal = (fault: string) => new GraphFileError(`This JSON has no \`links\` or \`edges\`, and ${fault}.`);
  for (const [node, value] of Object.entries(json)) {
    const others = namesOne ? [value] : value;
    if (typeof others !== 'object' || others === null) throw refusal(`${quoteName(node)} is no list of neighbours`);
    listing.node(node);
    for (const [key, other] of Object.entries(others)) {
      if (Array.isArray(other)) throw refusal(`${quoteName(node)} holds ${shown(other)}, which is no node`);
      const fields = Object.entries(isObject(other) || isObject(others) ? weightOrFields(other) : {});
      if (!isMatrix || other) readLink(listing, node, isObject(others) ? key : idOf(other), usual, fields);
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
  if (table || arrays.every(({ length }) => length === 2)) return table ?? readNodeLink({}, undefined, arrays);
  const isEven = arrays.every(({ length }) => length === arrays[0].length);
  if (isEven)
    return (
      readMatrix(rows) ??
      readRows(rows, undefined, rows.every(({ cells }) => isNumeral(cells[2])) ? 'links' : undefined)
    );
  if (arrays.flat().every((end) => typeof end === 'number' && end in arrays))
    return readNeighbours({ ...arrays } as unknown as Fields, 'unsaid');
  throw new GraphFileError('These arrays are neither pairs nor a square matrix. Write each link as `["a", "b"]`.');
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
  if (own.hyperedges)
    throw new GraphFileError('This JSON has `hyperedges`. Only links that join two nodes are read here.');
  if (lists.filter((list) => list.length > 0).length > 1)
    throw new GraphFileError('This JSON has two lists of links, such as `links` and `edges`. Keep one.');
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
  if (nodes) throw new GraphFileError('This JSON has `nodes`, but no `links` or `edges`.');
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
  throw new GraphFileError(`This is not valid JSON. ${fault}.`);
}
