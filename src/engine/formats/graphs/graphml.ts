import type { XmlElement } from '@rgrove/parse-xml';
import { decodeHTMLStrict } from 'entities/decode';
import { FileError, quoteName } from '../refusal.ts';
import { attributeOf, childOf, childrenOf, elementsIn, rootOf, tagOf } from '../xml.ts';
import { directionOfFlag, followArrowheads, readLink } from './fields.ts';
import { drawnDirection, Listing, severalGraphs, type LinkDirection } from './listing.ts';
import { notRead } from './recognise.ts';

const otherRoots = new Map(
  Object.entries({
    gexf: 'a GEXF file',
    pnml: 'a Petri net in PNML',
    svg: 'an SVG picture',
    mxfile: 'a draw.io diagram',
    graph: 'XGMML or other XML that is no GraphML',
    gxl: 'a GXL file',
    html: 'a web page',
  }),
);

/** yEd keeps a node's name deep in its drawing. */
function drawnLabel(element: XmlElement): string | undefined {
  if (/^(?:Node)?Label$/.test(tagOf(element))) return attributeOf(element, 'Text') ?? element.text.trim();
  return elementsIn(element).map(drawnLabel).find(Boolean);
}

function arrowheadsOf(element: XmlElement): LinkDirection | undefined {
  const has = (end: string) => (attributeOf(element, end) ?? 'none') !== 'none';
  if (tagOf(element) === 'Arrows') return drawnDirection(has('source'), has('target'));
  return elementsIn(element).map(arrowheadsOf).find(Boolean);
}

export function readGraphml(text: string): Listing {
  const root = rootOf(text, { resolveUndefinedEntity: decodeHTMLStrict });
  if (tagOf(root) !== 'graphml')
    throw notRead(otherRoots.get(tagOf(root)) ?? `XML with the root ${quoteName(tagOf(root))}`);
  const graphs = childrenOf(root, 'graph');
  if (graphs.length === 0) throw new FileError('This GraphML has no `<graph>`.');
  if (graphs.length > 1) throw severalGraphs();
  const keyNames = new Map(
    childrenOf(root, 'key').map((key) => [attributeOf(key, 'id'), attributeOf(key, 'attr.name')]),
  );
  const nameOf = (key = '') => keyNames.get(key) ?? key;
  const dataOf = (element: XmlElement) =>
    childrenOf(element, 'data').map((item) => [nameOf(attributeOf(item, 'key')), item.text.trim()] as const);
  function labelOf(node: XmlElement): string | undefined {
    const named = (name: string) => dataOf(node).find(([key]) => key.toLowerCase() === name)?.[1];
    return named('label') || named('name') || childrenOf(node, 'data').map(drawnLabel).find(Boolean);
  }
  function required(element: XmlElement, name: string): string {
    const value = attributeOf(element, name);
    if (!value) throw new FileError(`A \`<${tagOf(element)}>\` has no \`${name}\`.`);
    return value;
  }

  const listing = new Listing('GraphML');
  const groups: string[] = [];
  const edges: [XmlElement, LinkDirection][] = [];
  function walk(graph: XmlElement, outer: LinkDirection): void {
    const said = attributeOf(graph, 'edgedefault')?.toLowerCase();
    if (said !== undefined && said !== 'directed' && said !== 'undirected')
      throw new FileError(`\`edgedefault\` must be directed or undirected, but it is ${quoteName(said)}.`);
    const usual = said === undefined ? outer : said === 'directed' ? 'forward' : 'both';
    for (const element of elementsIn(graph)) {
      const tag = tagOf(element);
      if (tag === 'locator' || childOf(element, 'locator'))
        throw new FileError('A `<locator>` says that part of this graph is in another file.');
      if (!['node', 'edge', 'data', 'desc', 'key'].includes(tag))
        throw new FileError(`This GraphML has a \`<${tag}>\`. Only nodes, and edges that join two, are read here.`);
      const inner = childrenOf(element, 'graph');
      if (tag === 'edge') edges.push([element, usual]);
      if (tag === 'node') listing.declare(required(element, 'id'), labelOf(element));
      if (tag === 'node' && inner.some((group) => childOf(group, 'node'))) groups.push(required(element, 'id'));
      for (const group of inner) walk(group, usual);
    }
  }
  walk(graphs[0], 'unsaid');

  const defaults = childrenOf(root, 'key')
    .filter((key) => attributeOf(key, 'for') === 'edge')
    .map((key) => [nameOf(attributeOf(key, 'id')), childOf(key, 'default')?.text] as const);
  const listsNodes = listing.nodes.size > 0;
  for (const [edge, usual] of edges) {
    const [from, to] = ['source', 'target'].map((end) => {
      const id = required(edge, end);
      if (listsNodes && !listing.has(id))
        throw new FileError(`An edge has the ${end} ${quoteName(id)}, which is no node's ID.`);
      return id;
    });
    const said = directionOfFlag(attributeOf(edge, 'directed'), usual);
    const direction = followArrowheads(listing, said, arrowheadsOf(edge));
    const attributes = Object.entries(edge.attributes).filter(([name]) => !/^(?:source|target|directed$)/.test(name));
    const fields = new Map([...defaults, ...attributes, ...dataOf(edge)]);
    readLink(listing, from, to, direction, fields, { isSettled: direction !== 'unsaid' });
  }
  listing.removeGroups(groups);
  return listing;
}
