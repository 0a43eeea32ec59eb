import type { Point } from '../../../engine/net/layout.ts';
import type { NodeNames } from '../../../engine/topology/graph.ts';
import {
  linkKey,
  makeGraph,
  withoutLinks,
  withoutNode,
  type Graph,
  type Link,
} from '../../../engine/topology/graph.ts';
import { cheapest, clamp, distance } from '../../../engine/layout/geometry.ts';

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

export const sheetLimits = { nodes: 60, links: 400 };

export const fitsOnSheet = ({ nodes, links }: Graph): boolean =>
  nodes.length <= sheetLimits.nodes && links.length <= sheetLimits.links;

export const isDrawn = ({ graph, places }: Sketch): boolean => places.size === graph.nodes.length;

export const nodeRadius = ({ nodes }: Graph): number => clamp(80 / Math.sqrt(nodes.length), 10, 17);

export const nodeName = ({ names }: Sketch, node: number): string => names.get(node) ?? String(node);

export const onSheet = ({ x, y }: Point): Point => ({
  x: clamp(Math.round(x), sheet.margin, sheet.width - sheet.margin),
  y: clamp(Math.round(y), sheet.margin, sheet.height - sheet.margin),
});

/** Adds the link, or cuts it if it is there. */
export function toggleLink(sketch: Sketch, link: Link): Sketch {
  const isIt = (other: Link) => linkKey(other) === linkKey(link);
  const { graph, cut } = sketch;
  return graph.links.some(isIt)
    ? { ...sketch, graph: withoutLinks(graph, isIt), cut: [...cut, link] }
    : { ...sketch, graph: makeGraph([...graph.links, link], graph.nodes), cut: cut.filter((other) => !isIt(other)) };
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
  return {
    graph: withoutNode(graph, node),
    places: without(places),
    names: without(names),
    cut: cut.filter(({ from, to }) => from !== node && to !== node),
  };
}
