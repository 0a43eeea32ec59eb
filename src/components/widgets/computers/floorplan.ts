import type { Point } from '../../../engine/net/layout.ts';
import type { Copy, Wire } from './delivery.ts';

/** Where the parts of the picture of four computers stand, in SVG units around the medium. */
const places = new Map<Wire['from'], Point>([
  ['medium', { x: 0, y: 0 }],
  [0, { x: 0, y: -132 }],
  [1, { x: -142, y: 0 }],
  [2, { x: 142, y: 0 }],
  [3, { x: 0, y: 132 }],
]);

export const placeOf = (part: Wire['from']): Point => places.get(part)!;

/** The point on a wire at this distance from its start, or from its end if the distance is negative. */
function along(wire: Wire, distance: number): Point {
  const [from, to] = [placeOf(wire.from), placeOf(wire.to)];
  const share = distance / Math.hypot(to.x - from.x, to.y - from.y) + (distance < 0 ? 1 : 0);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The visible part of a wire, and the spot where a copy waits on it. */
export function courseOf(wire: Wire): { start: Point; end: Point; middle: Point } {
  const [from, to] = [placeOf(wire.from), placeOf(wire.to)];
  const clearance = from.x === to.x ? 31 : from.y === to.y ? 35 : 44;
  const [start, end] = [along(wire, wire.from === 'medium' ? 30 : clearance), along(wire, -clearance)];
  return { start, end, middle: { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 } };
}

export function positionOf({ wire, state }: Copy): Point {
  if (state === 'travelling') return courseOf(wire).middle;
  const { x, y } = placeOf(wire.to);
  return { x: x + 7, y: y - 3 };
}
