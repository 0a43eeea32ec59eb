import { forceCollide, forceLink, forceSimulation } from 'd3-force';
import type { Graph } from '../../../engine/topology/graph.ts';
import { boxAround, union } from '../../../engine/layout/geometry.ts';
import { inCircle, sketchOf } from './presets.ts';
import { fitsOnSheet, type Sketch } from './sketch.ts';

/** A few nodes are clearest on a circle, where no link passes through a third. */
const mostForCircle = 8;

/** A spring for each two nodes, by index, with the hops between them in either direction. */
function springsOf({ nodes, links }: Graph): { source: number; target: number; hops: number }[] {
  const indices = [...nodes.keys()];
  const hops = indices.map((a) => indices.map((b) => (a === b ? 0 : Infinity)));
  for (const link of links) {
    const [a, b] = [nodes.indexOf(link.from), nodes.indexOf(link.to)];
    hops[a][b] = hops[b][a] = 1;
  }
  for (const via of indices)
    for (const a of indices) for (const b of indices) hops[a][b] = Math.min(hops[a][b], hops[a][via] + hops[via][b]);
  const apart = Math.max(2, ...hops.flat().filter(Number.isFinite));
  return indices.flatMap((source) =>
    indices.slice(0, source).map((target) => ({ source, target, hops: Math.min(hops[source][target], apart) })),
  );
}

/** A sketch of a graph of unknown shape, in which distance follows hops. The same graph gives the same sketch. */
export function tidySketch(graph: Graph): Sketch {
  if (graph.nodes.length <= mostForCircle || !fitsOnSheet(graph)) return sketchOf(graph, inCircle);
  const bodies = graph.nodes.map((_, index) => inCircle(index, graph.nodes.length));
  const springs = forceLink(springsOf(graph))
    .distance(({ hops }) => hops)
    .strength(({ hops }) => 0.5 / hops);
  forceSimulation(bodies).force('springs', springs).force('room', forceCollide(0.35)).stop().tick(300);
  const { x, y, width, height } = union(bodies.map((body) => boxAround(body, 0)));
  const span = Math.max(width, height);
  return sketchOf(graph, (index) => ({
    x: (2 * (bodies[index].x - x) - width) / span,
    y: (2 * (bodies[index].y - y) - height) / span,
  }));
}
