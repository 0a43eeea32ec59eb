import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { attributeOf, childOf, elementsIn, tagOf } from '../pnml/element.ts';
import { decodeEntities } from './entities.ts';
import { directionOfFlag, GraphFileError, Listing, quoteName, removeGroups, severalGraphs } from './listing.ts';
import type { LinkDirection } from './listing.ts';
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
    const root = parseXml(text.trim(), { resolveUndefinedEntity: decodeEntities }).root!;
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

/** Whether yEd draws an edge with two arrowheads or none, or with one at its source. */
function isDrawnOtherwise(element: XmlElement): boolean {
  if (tagOf(element) !== 'Arrows') return elementsIn(element).some(isDrawnOtherwise);
  return attributeOf(element, 'source') !== 'none' || attributeOf(element, 'target') === 'none';
}

export function readGraphml(text: string): Listing {
  const root = rootOf(text);
  const graphs = tagged(root, 'graph');
  if (graphs.length === 0) throw new GraphFileError('This GraphML has no `<graph>`.');
  if (graphs.length > 1) throw severalGraphs(graphs.length);
  const keyNames = new Map(tagged(root, 'key').map((key) => [attributeOf(key, 'id'), attributeOf(key, 'attr.name')]));
  function labelOf(node: XmlElement): string | undefined {
    const data = tagged(node, 'data');
    const nameOf = (key = '') => (keyNames.get(key) ?? key).toLowerCase();
    const named = (name: string) => data.find((item) => nameOf(attributeOf(item, 'key')) === name)?.text.trim();
    return named('label') || named('name') || data.map(drawnLabel).find(Boolean);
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

  const listsNodes = listing.nodes.size > 0;
  for (const [edge, usual] of edges) {
    const [from, to] = ['source', 'target'].map((end) => {
      const id = required(edge, end);
      if (listsNodes && !listing.has(id))
        throw new GraphFileError(`An edge has the ${end} ${quoteName(id)}, which is no node's ID.`);
      return id;
    });
    const direction = directionOfFlag(attributeOf(edge, 'directed'), usual);
    if (direction === 'forward' && isDrawnOtherwise(edge))
      listing.notes.add('The file says that links go from source to target. Arrowheads drawn otherwise were left out.');
    listing.link(from, to, direction);
  }
  removeGroups(listing, groups);
  return listing;
}
