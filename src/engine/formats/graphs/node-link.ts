// Nodes and links in JSON, as D3, NetworkX, Cytoscape, vis.js, graphology, graphlib and the JSON Graph Format list them.
import { fieldsOf } from '../draft.ts';
import { FileError, quoteName } from '../refusal.ts';
import { directionOf, directionOfFlag, flagValue, readLink } from './fields.ts';
import { drawnDirection, Listing, type LinkDirection } from './listing.ts';
import { endColumns } from './lists/headers.ts';

export type Fields = Partial<Record<string, unknown>>;

export const isObject = (json: unknown): json is Fields =>
  typeof json === 'object' && json !== null && !Array.isArray(json);
export const isScalar = (json: unknown): json is string | number =>
  typeof json === 'string' || typeof json === 'number';
export const shown = (json: unknown) => quoteName(JSON.stringify(json) ?? 'nothing');

/** Cytoscape wraps the fields of a node or an edge in `data`, and graphology some of them in `attributes`. */
export function flat(json: unknown): Fields {
  const { data, attributes, ...own } = fieldsOf(json);
  return { ...fieldsOf(attributes), ...fieldsOf(data), ...own };
}

/** NetworkX writes a node that is a tuple as an array. */
export function idOf(json: unknown): string {
  if (Array.isArray(json) && json.every(isScalar)) return `(${json.join(', ')})`;
  const { id, key, v, name, label } = flat(json);
  const value = isObject(json) ? (id ?? key ?? v ?? name ?? label) : json;
  if (Array.isArray(value) && value !== json) return idOf(value);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new FileError('An ID is too large to be told from its neighbours as a number. Put the IDs in quotes.');
  if (!isScalar(value) || value === '') throw new FileError(`${shown(json)} does not name a node.`);
  return String(value);
}

/** What follows a link's ends in a list, or stands for a neighbour: a weight, or fields. */
export const weightOrFields = (json: unknown): Fields =>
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
  if (!ends) throw new FileError(`The link ${shown(link)} has no \`source\` and \`target\`.`);
  const others = Object.entries(fields).filter(([key]) => !ends.includes(key));
  return { ends: ends.map((end) => fields[end]), fields: Object.fromEntries(others) };
}

/** vis.js has `"to, from"`, `{ to: true }` and `{ to: { enabled: true } }`. An arrow in the middle points forward. */
function arrowheadsOf(arrows: unknown): LinkDirection {
  const isOn = (head: unknown) => Boolean(head) && fieldsOf(head).enabled !== false;
  const has = (end: string) => (isObject(arrows) ? isOn(arrows[end]) : String(arrows).toLowerCase().includes(end));
  return drawnDirection(has('from'), has('to') || has('middle'));
}

export function usualDirection({ directed, undirected, options, graph, type }: Fields): LinkDirection {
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

export function readNodeLink(json: Fields, nodes: unknown, links: readonly unknown[]): Listing {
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
    throw new FileError(`A link ends at ${quoteName(idOf(stranger))}, which is not among the nodes.`);
  if (byIndex && hasIds) listing.notes.add('The ends of links were read as places in the list of nodes, from 0.');
  const said = usualDirection(json);
  const usual = said === 'unsaid' && parts.some(({ fields }) => 'arrows' in fields) ? 'both' : said;
  if (usual !== said)
    listing.notes.add('`arrows` gives each direction. A link without any is a plain line, and two-way.');
  for (const part of parts) {
    const [from, to] = part.ends.map((end) => (byIndex ? ids[end as number] : idOf(end)));
    if (ids.length === 0 && Array.isArray(part.ends[1]) && !Array.isArray(part.ends[0]))
      throw new FileError(`${shown(part.ends[1])} could be one node or several. List each link on its own.`);
    const { arrows, ...fields } = part.fields;
    const direction = arrows === undefined ? usual : arrowheadsOf(arrows);
    // To NetworkX, which alone writes `multigraph`, the fields of a link are only data.
    readLink(listing, from, to, direction, Object.entries(fields), { isSettled: 'multigraph' in json });
  }
  const parents = (Array.isArray(nodes) ? nodes : []).map(
    (node) => fieldsOf(fieldsOf(node).data).parent ?? ('v' in flat(node) ? flat(node).parent : undefined),
  );
  if (json.elements || json.options) listing.removeGroups(parents.filter(isScalar).map(String));
  return listing;
}
