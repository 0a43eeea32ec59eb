import type { Point } from '../../../engine/net/layout.ts';
import { complete, grid, gridColumns, paperGraph, randomGraph, ring, star } from '../../../engine/topology/families.ts';
import type { Graph } from '../../../engine/topology/graph.ts';
import { fitsOnSheet, onSheet, sheet, type Sketch } from './sketch.ts';

/** Where the node with this index stands, from −1 to 1 each way. */
type Placing = (index: number, count: number) => Point;

export const inCircle: Placing = (index, count) => {
  const angle = (2 * Math.PI * index) / count;
  return { x: Math.sin(angle), y: -Math.cos(angle) };
};

const aroundHub: Placing = (index, count) => (index === 0 ? { x: 0, y: 0 } : inCircle(index - 1, count - 1));

const inRows: Placing = (index, count) => {
  const columns = gridColumns(count);
  const step = 2 / (columns - 1);
  const rows = Math.ceil(count / columns);
  return { x: (index % columns) * step - 1, y: (Math.floor(index / columns) - (rows - 1) / 2) * step };
};

const inDiamond: Placing = (index) => inCircle([0, 3, 1, 2][index], 4);

export function sketchOf(graph: Graph, placing: Placing): Sketch {
  const reach = sheet.height / 2 - sheet.margin - 8;
  const places = (fitsOnSheet(graph) ? graph.nodes : []).map((node, index): [number, Point] => {
    const { x, y } = placing(index, graph.nodes.length);
    return [node, onSheet({ x: sheet.width / 2 + x * reach * 1.1, y: sheet.height / 2 + y * reach })];
  });
  return { graph, places: new Map(places), names: new Map(), cut: [] };
}

export interface Family {
  readonly name: string;
  /** The most nodes on offer. Without it, the family has one member. */
  readonly largest?: number;
  readonly sketch: (nodes: number, seed: number) => Sketch;
}

/** About as many links as make it a toss-up whether a random graph is strongly connected. */
const criticalLinks = (nodes: number): number => Math.round(nodes * (Math.log(nodes) + Math.min(1, nodes / 50)));

export const paperSketch = sketchOf(paperGraph, inDiamond);

export const families: readonly Family[] = [
  { name: 'Paper', sketch: () => paperSketch },
  { name: 'Ring', largest: 2000, sketch: (nodes) => sketchOf(ring(nodes), inCircle) },
  { name: 'Star', largest: 200, sketch: (nodes) => sketchOf(star(nodes), aroundHub) },
  { name: 'Grid', largest: 1000, sketch: (nodes) => sketchOf(grid(nodes), inRows) },
  { name: 'Complete', largest: 30, sketch: (nodes) => sketchOf(complete(nodes), inCircle) },
  {
    name: 'Random',
    largest: 500,
    sketch: (nodes, seed) => sketchOf(randomGraph({ nodes, links: criticalLinks(nodes) + 1, seed }), inCircle),
  },
];
