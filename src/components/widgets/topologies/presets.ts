import { complete, grid, paperGraph, randomGraph, ring, star } from '../../../engine/topology/families.ts';
import type { Graph } from '../../../engine/topology/graph.ts';
import { aroundHub, inCircle, inRows, placesBy, type Placing } from './placing.ts';
import { fitsOnSheet, type Sketch } from './sketch.ts';

/** Without `placing` it has no places yet. */
const sketchOf = (graph: Graph, placing?: Placing): Sketch => ({
  graph,
  places: placing && fitsOnSheet(graph) ? placesBy(graph, placing) : new Map(),
  names: new Map(),
  cut: [],
});

export interface Family {
  readonly name: string;
  /** The most nodes on offer. Without it, the family has one member. */
  readonly largest?: number;
  readonly sketch: (nodes: number, seed: number) => Sketch;
}

/** About as many links as make it a toss-up whether a random graph is strongly connected. */
const criticalLinks = (nodes: number): number => Math.round(nodes * (Math.log(nodes) + Math.min(1, nodes / 50)));

/** More nodes than these crowd one circle. */
const ifFew = (nodes: number, placing: Placing) => (nodes <= 40 ? placing : undefined);

export const paperSketch = sketchOf(paperGraph, (index) => inCircle([0, 3, 1, 2][index], 4));

export const families: readonly Family[] = [
  { name: 'The paper’s', sketch: () => paperSketch },
  { name: 'Ring', largest: 2000, sketch: (nodes) => sketchOf(ring(nodes), ifFew(nodes, inCircle)) },
  { name: 'Star', largest: 200, sketch: (nodes) => sketchOf(star(nodes), ifFew(nodes, aroundHub)) },
  { name: 'Grid', largest: 1000, sketch: (nodes) => sketchOf(grid(nodes), inRows) },
  { name: 'Complete', largest: 30, sketch: (nodes) => sketchOf(complete(nodes), inCircle) },
  {
    name: 'Random',
    largest: 500,
    sketch: (nodes, seed) => sketchOf(randomGraph({ nodes, links: criticalLinks(nodes) + 1, seed })),
  },
];
