// Where the nodes of a new graph stand on the sheet.
import { boxAround, union, type Point } from '../../../engine/layout/geometry.ts';
import { gridColumns } from '../../../engine/topology/families.ts';
import type { Graph } from '../../../engine/topology/graph.ts';
import { inBackground, type Background } from '../../workers/background/background.ts';
import { fitsOnSheet, onSheet, sheet, type Sketch } from './sketch.ts';

/** Where the node with this index stands, at any scale. */
export type Placing = (index: number, count: number) => Point;

export const inCircle: Placing = (index, count) => {
  const angle = (2 * Math.PI * index) / count;
  return { x: 1.1 * Math.sin(angle), y: -Math.cos(angle) };
};

export const aroundHub: Placing = (index, count) => (index === 0 ? { x: 0, y: 0 } : inCircle(index - 1, count - 1));

export const inRows: Placing = (index, count) => ({
  x: 1.1 * (index % gridColumns(count)),
  y: Math.floor(index / gridColumns(count)),
});

/** A few nodes are clearest on a circle, where no link passes through a third. */
const mostForCircle = 8;

/** As large as fits, in the middle of the sheet. */
export function placesBy({ nodes }: Graph, placing: Placing): Sketch['places'] {
  const points = nodes.map((_, index) => placing(index, nodes.length));
  const { x, y, width, height } = union(points.map((point) => boxAround(point, 1e-6)));
  const room = 2 * (sheet.margin + 8);
  const scale = nodes.length > 1 ? Math.min((sheet.width - room) / width, (sheet.height - room) / height) : 0;
  const placed = (point: Point) =>
    onSheet({
      x: sheet.width / 2 + (point.x - x - width / 2) * scale,
      y: sheet.height / 2 + (point.y - y - height / 2) * scale,
    });
  return new Map(nodes.map((node, index) => [node, placed(points[index])]));
}

/** For a graph of unknown shape: distance follows hops. None, if the graph is too large to draw. */
export async function placesFor(graph: Graph, background: Background = inBackground): Promise<Sketch['places']> {
  const { nodes, links } = graph;
  if (!fitsOnSheet(graph)) return new Map();
  if (nodes.length <= mostForCircle) return placesBy(graph, inCircle);
  const indices = new Map(nodes.map((node, index) => [node, index]));
  const pairs = links.map(({ from, to }) => [indices.get(from)!, indices.get(to)!] as const);
  // Without the worker, a crowded drawing is better than none.
  const points = await background('placeGraph', nodes.length, pairs, 0.8).catch(() => undefined);
  return placesBy(graph, points ? (index) => ({ x: points[index].x, y: -points[index].y }) : inRows);
}
