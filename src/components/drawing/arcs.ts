import {
  angleOf,
  between,
  boxAround,
  cheapest,
  contains,
  distance,
  distanceToSegment,
  grow,
  partOf,
  pointAt,
  towards,
  union,
  type Curve,
  type Point,
} from '../../engine/layout/geometry.ts';
import { squareSide } from './notation.ts';

/** A node, as something for arcs and labels to keep clear of. */
export interface Disc extends Point {
  readonly radius: number;
}

/** The gap that an arc leaves to a node that it passes. */
const clearance = 3;
/** How far apart the arcs between one place and one square bend. */
const spread = 24;
const detours = [0, ...[14, 28, 42, 56, 76, 100, 130].flatMap((bend) => [bend, -bend])];

/** From the centre of a place to the centre of a square. `bend` is how far the control point stands aside. */
function spine(place: Point, square: Point, bend: number): Curve {
  const control = towards(between(place, square, 0.5), angleOf(place, square) + Math.PI / 2, bend);
  return { from: place, control, to: square };
}

/** Where a curve, from the end `inside`, leaves a shape. */
function exit(curve: Curve, inside: 0 | 1, isInside: (point: Point) => boolean): number {
  let [near, far]: [number, number] = [inside, 1 - inside];
  for (let i = 0; i < 12; i++) {
    const middle = (near + far) / 2;
    if (isInside(pointAt(curve, middle))) near = middle;
    else far = middle;
  }
  return far;
}

/** The visible part of an arc, from outline to outline, with a hair's breadth left before the tip. */
export function curveOf(place: Disc, square: Point, bend: number, intoPlace: boolean): Curve {
  const curve = spine(place, square, bend);
  const outline = boxAround(square, squareSide + (intoPlace ? 0 : 4));
  const start = exit(curve, 0, (point) => distance(point, place) < place.radius + (intoPlace ? 2 : 0));
  const end = Math.max(
    start + 0.01,
    exit(curve, 1, (point) => contains(outline, point)),
  );
  return intoPlace ? partOf(curve, end, start) : partOf(curve, start, end);
}

function intrusion(curve: Curve, obstacles: readonly Disc[]): number {
  const points = Array.from({ length: 9 }, (_, i) => pointAt(curve, i / 8));
  let total = 0;
  for (const obstacle of obstacles) {
    let gap = Infinity;
    for (let i = 1; i < points.length; i++)
      gap = Math.min(gap, distanceToSegment(obstacle, points[i - 1]!, points[i]!));
    total += Math.max(0, obstacle.radius + clearance - gap);
  }
  return total;
}

/** The bend of an arc that sets out so many degrees to the left of its straight way. */
export const bendByAngle = (place: Point, square: Point, degrees: number, intoPlace: boolean): number =>
  ((intoPlace ? 1 : -1) * Math.tan((degrees * Math.PI) / 180) * distance(place, square)) / 2;

/** Bends for the one to three arcs between a place and a square: fanned out, and as straight as the other nodes allow. */
export function bendsFor(place: Disc, square: Disc, count: number, nodes: readonly Disc[]): number[] {
  const fan = count === 1 ? [0] : count === 2 ? [-spread * 0.6, spread * 0.6] : [0, -spread, spread];
  const reach = grow(union([boxAround(place, 0), boxAround(square, 0)]), 90);
  const near = nodes.filter((node) => node !== place && node !== square && contains(reach, node));
  const bends = (detour: number) => fan.map((bend) => bend + detour);
  const modest = detours.filter((detour) => Math.abs(detour) <= distance(place, square) * 0.7);
  return bends(
    cheapest(modest, (detour, toBeat) => {
      let cost = Math.abs(detour) / 40;
      for (const bend of bends(detour)) if (cost < toBeat) cost += 4 * intrusion(spine(place, square, bend), near);
      return cost;
    }),
  );
}
