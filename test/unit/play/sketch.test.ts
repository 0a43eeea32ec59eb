import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSketch, storeSketch } from '../../../src/components/widgets/topologies/kept.ts';
import { families, paperSketch } from '../../../src/components/widgets/topologies/presets.ts';
import {
  addNode,
  isDrawn,
  moveNode,
  removeNode,
  toggleLink,
} from '../../../src/components/widgets/topologies/sketch.ts';
import { tidySketch } from '../../../src/components/widgets/topologies/springs.ts';
import { sizeProblem } from '../../../src/engine/topology/broadcast.ts';
import { grid } from '../../../src/engine/topology/families.ts';

const edits = [
  (sketch) => addNode(sketch),
  (sketch, node) => (sketch.graph.nodes.length > 1 ? removeNode(sketch, node) : sketch),
  (sketch, from, to) => toggleLink(sketch, { from, to }),
  (sketch, node, other) => moveNode(sketch, node, { x: other * 300 - 100, y: 50 }),
];

test('any sequence of edits leaves a whole drawing that survives storage', async () => {
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat())), (steps) => {
    let sketch = { ...paperSketch, names: new Map([[1, 'constructor']]) };
    for (const [edit, ...picks] of steps)
      sketch = edit(sketch, ...picks.map((pick) => sketch.graph.nodes[pick % sketch.graph.nodes.length]));
    expect(isDrawn(sketch)).toBe(true);
    expect(loadSketch(storeSketch({ sketch, semantics: 'async' }))).toEqual({ sketch, semantics: 'async' });
  });
  await fc.assert(property, { seed: 66, numRuns: 300 });
});

const frozen =
  '{"version":1,"semantics":"sync","nodes":[{"node":0,"name":"oslo","at":{"x":40,"y":50}},{"node":2,"at":{"x":90,"y":50}}],"links":[[0,2]],"cut":[[2,0]]}';

test('a graph stored by version 1 can be read', () => {
  const { graph, names, places, cut } = loadSketch(frozen).sketch;
  expect(graph).toEqual({ nodes: [0, 2], links: [{ from: 0, to: 2 }] });
  expect([names.get(0), places.get(2), cut]).toEqual(['oslo', { x: 90, y: 50 }, [{ from: 2, to: 0 }]]);
});

test.each([
  ['cut short', frozen.slice(0, -5)],
  ['of a later version', frozen.replace('"version":1', '"version":2')],
  ['with a link to nowhere', frozen.replace('[[0,2]]', '[[0,3]]')],
  ['with a link both present and cut', frozen.replace('[[2,0]]', '[[0,2]]')],
  ['with a node that is no number', frozen.replace('"node":2', '"node":"2"')],
])('a stored graph %s is ignored', (_, stored) => expect(loadSketch(stored)).toBeUndefined());

test('every family is within the limits at its largest, and keeps its nodes apart when small', () => {
  for (const { largest, sketch } of families) {
    expect(sizeProblem(sketch(largest, 0).graph)).toBeUndefined();
    for (const size of [2, 3, 7, 20]) {
      const { graph, places } = sketch(size, 0);
      expect(new Set([...places.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(graph.nodes.length);
    }
  }
});

test('springs keep the neighbours of a pasted grid close together', () => {
  const { graph, places } = tidySketch(grid(25));
  const length = ({ from, to }) =>
    Math.hypot(places.get(from).x - places.get(to).x, places.get(from).y - places.get(to).y);
  expect(Math.max(...graph.links.map(length))).toBeLessThan(120);
});
