import { expect, test } from 'vitest';
import { boxAround, distance, union } from '../../../../src/engine/layout/geometry.ts';
import { placeGraph } from '../../../../src/engine/layout/stress.ts';

const edges = (count, parentOf) => Array.from({ length: count - 1 }, (_, i) => [parentOf(i + 1), i + 1]);

test.each([
  ['chain', 100, edges(100, (i) => i - 1)],
  ['tree', 300, edges(300, (i) => (i - 1) >> 1)],
  ['star', 60, edges(60, () => 0)],
  ['graph without edges', 20, []],
])('a %s is compact, and no node is on another', (_, count, pairs) => {
  const points = placeGraph(count, pairs);
  const { width, height } = union(points.map((point) => boxAround(point, 0)));
  expect(Math.max(width, height)).toBeLessThan(2.5 * Math.sqrt(count));
  const gaps = points.flatMap((a, i) => points.slice(0, i).map((b) => distance(a, b)));
  expect(gaps.reduce((a, b) => Math.min(a, b))).toBeGreaterThan(0.45);
});

test('an edge is about 1 long, and the same graph gives the same points', () => {
  const ring = [...edges(12, (i) => i - 1), [11, 0]];
  const points = placeGraph(12, ring);
  for (const [a, b] of ring) expect(distance(points[a], points[b])).toBeCloseTo(1, 0);
  expect(placeGraph(12, ring)).toEqual(points);
  expect([placeGraph(0, []), placeGraph(1, [[0, 0]]).length]).toEqual([[], 1]);
});
