import { linkKey, makeGraph, type Graph, type Link, type NodeNames } from '../../../engine/topology/graph.ts';
import { cheapest, clamp, distance, type Point } from '../../../engine/layout/geometry.ts';
import { countedInDigits } from '../../drawing/describe.ts';

/** A graph as the reader has drawn it. */
export interface Sketch {
  readonly graph: Graph;
  /** On the sheet. Empty if the graph is too large to draw. */
  readonly places: ReadonlyMap<number, Point>;
  readonly names: NodeNames;
  /** Links that are no longer in the graph, but stay faintly on the sheet so that they can be mended. */
  readonly cut: readonly Link[];
}

export const sheet = { width: 460, height: 380, margin: 32 };

export const sheetLimits = { nodes: 300, links: 1500 };

export const fitsOnSheet = ({ nodes, links }: Graph): boolean =>
  nodes.length <= sheetLimits.nodes && links.length <= sheetLimits.links;

export const isDrawn = ({ graph, places }: Sketch): boolean => places.size === graph.nodes.length;

export const sizeOf = ({ nodes, links }: Graph): string =>
  `${countedInDigits(nodes.length, 'node')}, ${countedInDigits(links.length, 'link')}`;

/** Small enough to leave room for an arrow between most neighbours. A node with a name needs no room for a number. */
export function nodeRadius({ places, names }: Sketch): number {
  const points = [...places.values()];
  const nearest = points.map((a) => Math.min(...points.map((b) => (a === b ? Infinity : distance(a, b)))));
  const median = nearest.sort((a, b) => a - b)[nearest.length >> 1];
  const least = clamp(40 / points.length, 1.5, 10);
  return clamp(Math.round((points.length > 20 ? 0.42 : 0.56) * median) / 2, least, names.size > 0 ? 10 : 17);
}

export const nodeName = ({ names }: Sketch, node: number): string => names.get(node) ?? String(node);

export const onSheet = ({ x, y }: Point): Point => ({
  x: clamp(Math.round(10 * x) / 10, sheet.margin, sheet.width - sheet.margin),
  y: clamp(Math.round(10 * y) / 10, sheet.margin, sheet.height - sheet.margin),
});

/** The places for a graph with the same nodes as this sketch, by name. None for any other. */
export function placesKept(sketch: Sketch, graph: Graph, names: NodeNames): Sketch['places'] {
  const byName = new Map([...sketch.places].map(([node, place]) => [nodeName(sketch, node), place]));
  const places = graph.nodes.map((node) => [node, byName.get(names.get(node) ?? String(node))!] as const);
  // Any two graphs of one size may have the nodes 0, 1, 2, …, so most links must be the same too.
  const named = (links: readonly Link[], known: NodeNames) =>
    links.map(({ from, to }) => [from, to].map((node) => known.get(node) ?? node).join('\n'));
  const before = new Set(named(sketch.graph.links, sketch.names));
  const isAlike = 2 * named(graph.links, names).filter((link) => before.has(link)).length >= graph.links.length;
  return new Map(isAlike && fitsOnSheet(graph) && places.every(([, place]) => place) ? places : []);
}

/** Adds the link, or cuts it if it is there. */
export function toggleLink(sketch: Sketch, link: Link): Sketch {
  const isIt = (other: Link) => linkKey(other) === linkKey(link);
  const { graph, cut } = sketch;
  const toggled = (links: readonly Link[], isIn: boolean) =>
    isIn ? links.filter((other) => !isIt(other)) : [...links, link];
  const isThere = graph.links.some(isIt);
  return { ...sketch, graph: makeGraph(toggled(graph.links, isThere), graph.nodes), cut: toggled(cut, !isThere) };
}

export const moveNode = (sketch: Sketch, node: number, to: Point): Sketch => ({
  ...sketch,
  places: new Map(sketch.places).set(node, onSheet(to)),
});

function roomiestSpot({ places }: Sketch): Point {
  const spots = Array.from({ length: 99 }, (_, i) =>
    onSheet({ x: ((i % 11) / 10) * sheet.width, y: (Math.floor(i / 11) / 8) * sheet.height }),
  );
  return cheapest(spots, (spot) => -Math.min(...[...places.values()].map((place) => distance(place, spot))));
}

/** The number that `addNode` gives: the first gap in the numbering. A sketch always has a node. */
function freeNode({ graph: { nodes } }: Sketch): number {
  const gap = nodes.findIndex((node, index) => node !== nodes[0] + index);
  return nodes[0] + (gap < 0 ? nodes.length : gap);
}

export function addNode(sketch: Sketch, at = roomiestSpot(sketch)): Sketch {
  const node = freeNode(sketch);
  return moveNode({ ...sketch, graph: makeGraph(sketch.graph.links, [...sketch.graph.nodes, node]) }, node, at);
}

export function removeNode({ graph, places, names, cut }: Sketch, node: number): Sketch {
  const without = <T>(map: ReadonlyMap<number, T>) => new Map([...map].filter(([other]) => other !== node));
  const stays = ({ from, to }: Link) => from !== node && to !== node;
  const nodes = graph.nodes.filter((other) => other !== node);
  const links = graph.links.filter(stays);
  return { graph: { nodes, links }, places: without(places), names: without(names), cut: cut.filter(stays) };
}
