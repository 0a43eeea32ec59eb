import type { Scene } from '../../../../src/components/drawing/scene.ts';
import { clashes } from '../../../clashes.ts';

// Measured here afresh, and more finely, than the code that places things does.
const trace = ({ from, control, to }) =>
  Array.from({ length: 201 }, (_, i) => {
    const t = i / 200;
    const along = (axis) => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
    return { x: along('x'), y: along('y') };
  });

const gapTo = (box, { x, y }) =>
  Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));

/** Everything in a scene that lies on something else, or outside the frame, in words. */
export function blemishes({ places, squares, arcs, bounds }: Scene): string[] {
  const nodes = [
    ...places.map((place) => ({
      ...place,
      id: place.name,
      covers: (p) => Math.hypot(p.x - place.x, p.y - place.y) < 12,
    })),
    ...squares.map((square) => ({
      ...square,
      id: square.key,
      covers: (p) => Math.max(Math.abs(p.x - square.x), Math.abs(p.y - square.y)) < 7,
    })),
  ];
  const lines = arcs.map((arc) => ({ ...arc, points: trace(arc.curve) }));
  const labels = [...nodes, ...lines.map((line) => ({ ...line, ...line.points[100] }))].flatMap(
    ({ id, x, y, label }) => (label ? [{ id, ...label.box, x: x + label.box.x, y: y + label.box.y }] : []),
  );
  const found = clashes(labels, lines).map(([label, kind, other]) => `label ${label} on ${kind} ${other}`);
  for (const label of labels) {
    for (const node of nodes) if (gapTo(label, node) < node.radius) found.push(`label ${label.id} on node ${node.id}`);
    const corners = [label, { x: label.x + label.width, y: label.y + label.height }];
    if (corners.some((corner) => gapTo(bounds, corner) > 0)) found.push(`label ${label.id} out of frame`);
  }
  for (const [i, node] of nodes.entries()) {
    for (const { id, key, channel, points } of lines)
      if (node.id !== key && node.id !== channel && points.some(node.covers))
        found.push(`arc ${id} through ${node.id}`);
    for (const other of nodes.slice(i + 1))
      if (Math.hypot(node.x - other.x, node.y - other.y) < node.radius + other.radius)
        found.push(`node ${node.id} on node ${other.id}`);
  }
  return found;
}
