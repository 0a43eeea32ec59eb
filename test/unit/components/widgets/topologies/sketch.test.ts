import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tasks } from '../../../../../src/components/workers/background/tasks.ts';
import { decodeGraphLink, encodeGraphLink } from '../../../../../src/components/widgets/topologies/graph-link.ts';
import { nameSize, placeNames } from '../../../../../src/components/widgets/topologies/name-labels.ts';
import { load, store } from '../../../../../src/components/ui/format.ts';
import { labFormat } from '../../../../../src/components/widgets/topologies/kept.ts';
import { families, paperSketch } from '../../../../../src/components/widgets/topologies/presets.ts';
import {
  addNode,
  isDrawn,
  moveNode,
  placesKept,
  removeNode,
  toggleLink,
} from '../../../../../src/components/widgets/topologies/sketch.ts';
import { placesFor } from '../../../../../src/components/widgets/topologies/placing.ts';
import { sizeProblem } from '../../../../../src/engine/topology/broadcast.ts';
import { grid, paperGraph, star } from '../../../../../src/engine/topology/families.ts';

const atOnce = (name, ...input) => tasks[name](...input);

const edits = [
  (sketch) => addNode(sketch),
  (sketch, node) => (sketch.graph.nodes.length > 1 ? removeNode(sketch, node) : sketch),
  (sketch, from, to) => toggleLink(sketch, { from, to }),
  (sketch, node, other) => moveNode(sketch, node, { x: other * 300 - 100, y: 50 }),
];

test('any sequence of edits leaves a whole drawing that survives storage and a link', async () => {
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat())), (steps) => {
    let sketch = { ...paperSketch, names: new Map([[1, 'constructor']]) };
    for (const [edit, ...picks] of steps)
      sketch = edit(sketch, ...picks.map((pick) => sketch.graph.nodes[pick % sketch.graph.nodes.length]));
    expect(isDrawn(sketch)).toBe(true);
    const state = { sketch, semantics: 'async', remember: true, resend: steps.length % 2 === 0 };
    expect(load(labFormat, store(labFormat, state))).toEqual(state);
    expect(decodeGraphLink(encodeGraphLink(state))).toEqual(state);
  });
  await fc.assert(property, { seed: 66, numRuns: 100 });
});

const frozen =
  '{"version":1,"semantics":"sync","nodes":[{"node":0,"name":"oslo","at":{"x":40,"y":50}},{"node":2,"at":{"x":90,"y":50}}],"links":[[0,2]],"cut":[[2,0]]}';

test('a graph stored by version 1 can be read', () => {
  const { graph, names, places, cut } = load(labFormat, frozen).sketch;
  expect(graph).toEqual({ nodes: [0, 2], links: [{ from: 0, to: 2 }] });
  expect([names.get(0), places.get(2), cut]).toEqual(['oslo', { x: 90, y: 50 }, [{ from: 2, to: 0 }]]);
});

const frozenLink =
  '#g2.b3RWQ0WNSwrDMAxE7zJrL0xoF9VVjBduokKoP2A5pcH47lUKbXYzek9Sx4urrCWDJgPhFHJbZwFB9jzDoHLidOcKanXjowvnBfQIUbTmsrDarn8TyOooJA0oEovuhwbqeIMuinbQ1Y5hfra-_PPbyb1BXPPzuOusmbz2eVPPuclY78cH';

test('a link of version 2 opens, and one that is damaged or newer says so', () => {
  expect(decodeGraphLink(frozenLink)).toEqual({ ...load(labFormat, frozen), remember: true });
  expect(decodeGraphLink(frozenLink.slice(0, -4)).error).toContain('damaged');
  expect(decodeGraphLink(frozenLink.replace('g2', 'g3')).error).toContain('newer version');
});

test.each([
  ['cut short', frozen.slice(0, -5)],
  ['of a later version', frozen.replace('"version":1', '"version":3')],
  ['with a link to nowhere', frozen.replace('[[0,2]]', '[[0,3]]')],
  ['with a link both present and cut', frozen.replace('[[2,0]]', '[[0,2]]')],
  ['with a node that is no number', frozen.replace('"node":2', '"node":"2"')],
])('a stored graph %s is ignored', (_, stored) => expect(load(labFormat, stored)).toBeUndefined());

test('every family is within the limits at its largest, and keeps its nodes apart when small', async () => {
  for (const { largest, sketch } of families) {
    expect(sizeProblem(sketch(largest, 0).graph)).toBeUndefined();
    for (const size of [2, 3, 7, 20]) {
      const { graph, places: given } = sketch(size, 0);
      const places = given.size > 0 ? given : await placesFor(graph, atOnce);
      expect(new Set([...places.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(graph.nodes.length);
    }
  }
});

test('the neighbours of an opened grid stand close together', async () => {
  const graph = grid(25);
  const places = await placesFor(graph, atOnce);
  const length = ({ from, to }) =>
    Math.hypot(places.get(from).x - places.get(to).x, places.get(from).y - places.get(to).y);
  expect(Math.max(...graph.links.map(length))).toBeLessThan(120);
});

test('a graph that was changed as text stays in place, and another with the same nodes does not', () => {
  const changed = { ...paperGraph, links: paperGraph.links.slice(1) };
  expect(placesKept(paperSketch, changed, new Map())).toEqual(paperSketch.places);
  expect(placesKept(paperSketch, { ...star(4), links: star(4).links.slice(2) }, new Map()).size).toBe(0);
});

test('names are whole and apart, and all find room once the reader zooms in', async () => {
  const graph = grid(100);
  const sketch = { graph, places: await placesFor(graph, atOnce) };
  const names = new Map(graph.nodes.map((node) => [node, `Amsterdam Science Park ${node}`]));
  const labels = placeNames({ ...sketch, names }, 4, 1);
  expect(labels.length).toBeGreaterThan(5);
  expect(labels.every(({ node, text }) => text === names.get(node))).toBe(true);
  const overlap = (a, b) => a !== b && Math.abs(a.x - b.x) < 12 * nameSize && Math.abs(a.y - b.y) < nameSize;
  expect(labels.filter((a) => labels.some((b) => overlap(a, b)))).toEqual([]);
  expect(placeNames({ ...sketch, names }, 4, 0.05)).toHaveLength(100);
});
