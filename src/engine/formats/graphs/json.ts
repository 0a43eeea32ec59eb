// Graphs in JSON, as D3, NetworkX, Cytoscape, vis.js, graphology, graphlib and the JSON Graph Format write them.
import { fieldsOf, parseJson } from '../draft.ts';
import {
  directionOfFlag,
  GraphFileError,
  Listing,
  quoteName,
  removeGroups,
  severalGraphs,
  flagValue,
} from './listing.ts';
import type { LinkDirection } from './listing.ts';
import { roleOfHeader, endColumns, directionOfCell } from './lists/headers.ts';
import { readMatrix } from './lists/matrix.ts';
import { readRows } from './lists/rows.ts';
import { findTable, readTable } from './lists/table.ts';

type Fields = Partial<Record<string, unknown>>;

const isObject = (json: unknown): json is Fields => typeof json === 'object' && json !== null && !Array.isArray(json);
const isScalar = (json: unknown): json is string | number => typeof json === 'string' || typeof json === 'number';
const shown = (json: unknown) => quoteName(JSON.stringify(json) ?? 'nothing');

/** Cytoscape wraps the fields of a node or an edge in `data`, and graphology some of them in `attributes`. */
function flat(json: unknown): Fields {
  const { data, attributes } = fieldsOf(json);
  return { ...fieldsOf(attributes), ...fieldsOf(data), ...fieldsOf(json) };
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

function endsOf(link: unknown): unknown[] {
  if (Array.isArray(link) && link.length > 1) return link.slice(0, 2);
  const fields = flat(link);
  if (fields.source !== undefined && fields.target !== undefined) return [fields.source, fields.target];
  const keys = Object.keys(fields);
  const ends = 'v' in fields && 'w' in fields && !('u' in fields) ? ['v', 'w'] : endColumns(keys)?.map((i) => keys[i]);
  if (!ends) throw new GraphFileError(`The link ${shown(link)} has no \`source\` and \`target\`.`);
  return ends.map((end) => fields[end]);
}

function directionOf(link: unknown, usual: LinkDirection): LinkDirection {
  const said = Object.entries(flat(link)).flatMap(([key, value]) => {
    const role = roleOfHeader(key);
    if (!role || value === null || typeof value === 'object') return [];
    const direction = directionOfCell(role, String(value));
    if (!direction && role !== 'type')
      throw new GraphFileError(`A link has the ${quoteName(key)} ${shown(value)}, which is no direction.`);
    return direction ?? [];
  });
  return said[0] ?? usual;
}

function usualDirection({ directed, undirected, options, graph, type }: Fields): LinkDirection {
  const settings = fieldsOf(options);
  const byType = directionOfCell('type', String(settings.type ?? type));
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
    return id;
  });
}

function readNodeLink(json: Fields, nodes: unknown, links: readonly unknown[]): Listing {
  const listing = new Listing(nodes ? 'node-link JSON' : 'list of links');
  const ids = declareNodes(listing, nodes);
  const pairs = links.map(endsOf);
  const ends = pairs.flat();
  const stranger = ids.length > 0 ? ends.find((end) => !listing.has(idOf(end))) : undefined;
  const hasIds = Array.isArray(nodes) && nodes.some((node) => !isObject(node) || 'id' in flat(node));
  const byIndex =
    (stranger !== undefined || (!hasIds && Array.isArray(nodes))) &&
    ends.every((end) => typeof end === 'number' && end in ids);
  if (stranger !== undefined && !byIndex)
    throw new GraphFileError(`A link ends at ${quoteName(idOf(stranger))}, which is not among the nodes.`);
  if (byIndex && hasIds) listing.notes.add('The ends of links were read as places in the list of nodes, from 0.');
  const usual = usualDirection(json);
  pairs.forEach((pair, index) => {
    const [from, to] = pair.map((end) => (byIndex ? ids[end as number] : idOf(end)));
    listing.link(from, to, directionOf(links[index], usual));
  });
  const parents = (Array.isArray(nodes) ? nodes : []).map(
    (node) => fieldsOf(fieldsOf(node).data).parent ?? ('v' in flat(node) ? flat(node).parent : undefined),
  );
  if (json.elements || json.options) removeGroups(listing, parents.filter(isScalar).map(String));
  return listing;
}

/** `{"a": ["b", "c"]}`, or with an object for each neighbour, `{"a": {"b": {}}}`. */
function readNeighbours(json: Fields, usual: LinkDirection): Listing {
  const listing = new Listing('adjacency list');
  const values = Object.values(json);
  const namesOne = values.every(isScalar) && values.some((value) => Object.hasOwn(json, value));
  // A matrix has a number for each pair of nodes, and 0 where there is no link.
  const isMatrix = values.every((row) => isObject(row) && Object.keys(row).length === values.length);
  for (const [node, value] of Object.entries(json)) {
    const neighbours = namesOne ? [value] : value;
    if (typeof neighbours !== 'object' || neighbours === null)
      throw new GraphFileError(
        `This JSON has no \`links\` or \`edges\`, and ${quoteName(node)} is no list of neighbours.`,
      );
    listing.node(node);
    for (const other of Array.isArray(neighbours) ? neighbours : Object.keys(neighbours)) {
      if (isMatrix && !fieldsOf(neighbours)[other]) continue;
      if (Array.isArray(other))
        throw new GraphFileError(
          `${quoteName(node)} holds ${shown(other)}, which is no node. Call a list of links \`links\`.`,
        );
      listing.link(node, idOf(other), usual);
    }
  }
  if (
    listing.links.length > 0 &&
    !listing.links.some(({ to }) => Object.hasOwn(json, to)) &&
    !Object.values(json).every(Array.isArray)
  )
    throw new GraphFileError('This JSON has no `links` or `edges`, and is no list of neighbours.');
  return listing;
}

/** Pairs, a matrix, or for each node from 0 the numbers of its neighbours. */
function readArrays(arrays: readonly unknown[][]): Listing {
  const isFlat = arrays.every((array) => array.every(isScalar));
  const rows = arrays.map((array) => ({ cells: array.map(String) }));
  const table = isFlat ? findTable(rows) : undefined;
  if (table?.titles.length === 0 && table.body.length > 0) return readTable(table, 'list of links');
  if (!isFlat || arrays.every((array) => array.length === 2)) return readNodeLink({}, undefined, arrays);
  const matrix = readMatrix(rows);
  if (matrix) return matrix;
  if (arrays.every((array) => array.length === arrays[0].length)) return readRows(rows, undefined, 'links');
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
  const ends = names.length < 30 ? endColumns(names)?.map((column) => names[column]) : undefined;
  if (!ends) return undefined;
  const [from, to] = ends.map((name) => fieldsOf(json[name]));
  const cells = [from, to].flatMap((column) => Object.values(column));
  // Nodes may be called `source` and `target` too. Then they list other keys as their neighbours.
  const isTable = cells.length > 0 && cells.every((cell) => isScalar(cell) && !Object.hasOwn(json, cell));
  if (!isTable || ends.some((name) => /\d|^.$/.test(name))) return undefined;
  return Object.keys({ ...from, ...to }).map((row) =>
    Object.fromEntries(
      names.map((name) => [name, typeof json[name] === 'object' ? fieldsOf(json[name])[row] : json[name]]),
    ),
  );
}

function readValue(json: unknown, outer: Fields = {}): Listing {
  if (Array.isArray(json)) {
    if (json.every(Array.isArray)) return readArrays(json);
    const isLink = (element: unknown) => !isObject(fieldsOf(element).data) || 'source' in flat(element);
    return readNodeLink(
      { elements: json, ...outer },
      json.filter((element) => !isLink(element)),
      json.filter(isLink),
    );
  }
  const fields = {
    ...outer,
    ...Object.fromEntries(Object.entries(fieldsOf(json)).map(([key, value]) => [key.toLowerCase(), value])),
  };
  const own = (...keys: string[]) =>
    keys.filter((key) => !(key in outer) && typeof fields[key] === 'object' && fields[key]).map((key) => fields[key]);
  const [nodes] = own('nodes', 'vertices');
  const lists = own('links', 'edges', 'arcs', 'connections').map((list) => Object.values(fieldsOf(list)));
  if (own('hyperedges').length > 0)
    throw new GraphFileError('This JSON has `hyperedges`. Only links that join two nodes are read here.');
  if (lists.filter((list) => list.length > 0).length > 1)
    throw new GraphFileError('This JSON has two lists of links, such as `links` and `edges`. Keep one.');
  if (lists.length > 0) return readNodeLink(fields, nodes, lists.flat());
  const records = recordsIn(fieldsOf(json));
  if (records) return readNodeLink(fields, nodes, records);
  const [adjacency] = own('adjacency');
  if (
    Array.isArray(nodes) &&
    Array.isArray(adjacency) &&
    adjacency.length === nodes.length &&
    adjacency.flat().every(isObject)
  ) {
    const links = adjacency.flatMap((others, index) =>
      [others].flat().map((other) => [idOf(nodes[index]), idOf(other)]),
    );
    return readNodeLink(fields, nodes, links);
  }
  if (isScalar(fields.source ?? fields.from)) return readValue([json]);
  if (nodes) throw new GraphFileError('This JSON has `nodes`, but no `links` or `edges`.');
  const [graphs] = own('graphs');
  if (Array.isArray(graphs) && graphs.length > 1) throw severalGraphs(graphs.length);
  const [inner] = Array.isArray(graphs) ? graphs : own('elements', 'graph', 'network', 'topology', 'adjacency', 'data');
  const wraps = isObject(inner) || (Array.isArray(inner) && !inner.some(isScalar));
  if (wraps) return readValue(inner, { directed: fields.directed, ...(fields.elements ? { elements: true } : {}) });
  return readNeighbours(fieldsOf(json), usualDirection(outer));
}

const pythonWords = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['(', '['],
  [')', ']'],
]);

/** A literal of Python or JavaScript as JSON. Python also writes NaN and Infinity into its JSON. */
const asJson = (text: string): string =>
  text
    .trim()
    .replace(/^[\w ]+= ?|;$/g, '')
    .replace(
      /("[^"\\]*(?:\\.[^"\\]*)*")|'([^'\\\n]*)'|(\b\w+)(?=\s*:)|(,(?=\s*[)\]}])|#.*|\/\/.*)|\b(?:True|False|None|NaN)\b|-?\bInfinity\b|[()]/g,
      (found, double?: string, single?: string, key?: string, idle?: string) =>
        double ?? (idle ? '' : (JSON.stringify(single ?? key) ?? pythonWords.get(found) ?? 'null')),
    );

/** Nothing, if the text is no JSON but may be a list of links in a person's brackets. */
export function readJson(text: string): Listing | undefined {
  // One pair alone is a link, and no list of links.
  if (/^\s*\[[^[\]{}()]+\]\s*$/.test(text)) return undefined;
  let fault: string;
  try {
    return readValue(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    fault = error.message.replace(/[\s`]+/g, ' ').slice(0, 200);
  }
  const lenient = asJson(text);
  const lines = lenient.split('\n');
  const json =
    parseJson(lenient) ?? (lines.every((line) => isObject(parseJson(line))) ? lines.map(parseJson) : undefined);
  if (json !== undefined) return readValue(json);
  if (!/\b(?:source|from|nodes|links|edges)["']?\s*:|:\s*\{[^{}]*:/i.test(text)) return undefined;
  throw new GraphFileError(`This is not valid JSON. ${fault}.`);
}
