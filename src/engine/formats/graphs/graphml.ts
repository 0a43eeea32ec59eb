import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { decodeHTMLStrict } from 'entities/decode';
import { attributeOf, childOf, elementsIn, tagOf } from '../pnml/element.ts';
import { directionOfFlag, followArrowheads, readLink } from './fields.ts';
import { drawnDirection, GraphFileError, Listing, quoteName, severalGraphs, type LinkDirection } from './listing.ts';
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

const tagged = (parent: XmlElement, tag: string) => elementsIn(parent).filter((child) => tagOf(child) === tag);

function rootOf(text: string): XmlElement {
  try {
    const root = parseXml(text.trim(), { resolveUndefinedEntity: decodeHTMLStrict }).root!;
    if (tagOf(root) === 'graphml') return root;
    throw notRead(otherRoots.get(tagOf(root)) ?? `XML with the root ${quoteName(tagOf(root))}`);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new GraphFileError(`This is not well-formed XML. ${error.message.split('\n')[0].slice(0, 200)}.`);
  }
}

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
  const root = rootOf(text);
  const graphs = tagged(root, 'graph');
  if (graphs.length === 0) throw new GraphFileError('This GraphML has no `<graph>`.');
  if (graphs.length > 1) throw severalGraphs();
  const keyNames = new Map(tagged(root, 'key').map((key) => [attributeOf(key, 'id'), attributeOf(key, 'attr.name')]));
  const nameOf = (key = '') => keyNames.get(key) ?? key;
  const dataOf = (element: XmlElement) =>
    tagged(element, 'data').map((item) => [nameOf(attributeOf(item, 'key')), item.text.trim()] as const);
  function labelOf(node: XmlElement): string | undefined {
    const named = (name: string) => dataOf(node).find(([key]) => key.toLowerCase() === name)?.[1];
    return named('label') || named('name') || tagged(node, 'data').map(drawnLabel).find(Boolean);
  }
  function required(element: XmlElement, name: string): string {
    const value = attributeOf(element, name);
    if (!value) throw new GraphFileError(`A \`<${tagOf(element)}>\` has no \`${name}\`.`);
    return value;
  }

  const listing = new Listing('GraphML');
  const groups: string[] = [];
  const edges: [XmlElement, LinkDirection][] = [];
  function walk(graph: XmlElement, outer: LinkDirection): void {
    const said = attributeOf(graph, 'edgedefault')?.toLowerCase();
    if (said !== undefined && said !== 'directed' && said !== 'undirected')
      throw new GraphFileError(`\`edgedefault\` must be directed or undirected, but it is ${quoteName(said)}.`);
    const usual = said === undefined ? outer : said === 'directed' ? 'forward' : 'both';
    for (const element of elementsIn(graph)) {
      const tag = tagOf(element);
      if (tag === 'locator' || childOf(element, 'locator'))
        throw new GraphFileError('A `<locator>` says that part of this graph is in another file.');
      if (!['node', 'edge', 'data', 'desc', 'key'].includes(tag))
        throw new GraphFileError(
          `This GraphML has a \`<${tag}>\`. Only nodes, and edges that join two, are read here.`,
        );
      const inner = tagged(element, 'graph');
      if (tag === 'edge') edges.push([element, usual]);
      if (tag === 'node') listing.declare(required(element, 'id'), labelOf(element));
      if (tag === 'node' && inner.some((group) => childOf(group, 'node'))) groups.push(required(element, 'id'));
      for (const group of inner) walk(group, usual);
    }
  }
  walk(graphs[0], 'unsaid');

  const defaults = tagged(root, 'key')
    .filter((key) => attributeOf(key, 'for') === 'edge')
    .map((key) => [nameOf(attributeOf(key, 'id')), childOf(key, 'default')?.text] as const);
  const listsNodes = listing.nodes.size > 0;
  for (const [edge, usual] of edges) {
    const [from, to] = ['source', 'target'].map((end) => {
      const id = required(edge, end);
      if (listsNodes && !listing.has(id))
        throw new GraphFileError(`An edge has the ${end} ${quoteName(id)}, which is no node's ID.`);
      return id;
    });
    const direction = followArrowheads(
      listing,
      directionOfFlag(attributeOf(edge, 'directed'), usual),
      arrowheadsOf(edge),
    );
    const attributes = Object.entries(edge.attributes).filter(([name]) => !/^(?:source|target|directed$)/.test(name));
    readLink(listing, from, to, direction, new Map([...defaults, ...attributes, ...dataOf(edge)]), {
      isSettled: direction !== 'unsaid',
    });
  }
  listing.removeGroups(groups);
  return listing;
}
