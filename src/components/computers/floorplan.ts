// Where the four computers and their wires stand, in SVG units around the medium.
import { angleOf, between, towards, type Point } from '../../engine/layout/geometry.ts';
import type { Wire } from './delivery.ts';

export const middle: Point = { x: 0, y: 0 };
export const mediumRadius = 30;
export const screen = { width: 96, height: 84 };
export const wireRadius = 3.5;

const places: readonly Point[] = [
  { x: 0, y: -162 },
  { x: -156, y: 0 },
  { x: 156, y: 0 },
  { x: 0, y: 162 },
];

export const placeOf = (part: Wire['from']): Point => (part === 'medium' ? middle : places[part]);

/** A point given relative to the middle of a computer's screen. */
export const onScreen = (computer: number, x: number, y: number): Point => ({
  x: placeOf(computer).x + x,
  y: placeOf(computer).y + y,
});

export const inboxAt = (computer: number): Point => onScreen(computer, 0, -13);
export const sendButtonAt = (computer: number): Point => onScreen(computer, 24, 22);
export const numberAt = (computer: number): Point => onScreen(computer, -25, 22);

/** Where a line from the middle of a part leaves it. */
function edgeOf(part: Wire['from'], angle: number): Point {
  if (part === 'medium') return towards(middle, angle, mediumRadius);
  const reach = Math.min(screen.width / Math.abs(Math.cos(angle)), screen.height / Math.abs(Math.sin(angle))) / 2;
  return towards(placeOf(part), angle, reach);
}

export interface Course {
  readonly start: Point;
  /** Where its plug is. */
  readonly end: Point;
}

/** `aside` moves the wire to its right, to make room for one that runs the other way. */
export function courseOf({ from, to }: Wire, aside = 0): Course {
  const angle = angleOf(placeOf(from), placeOf(to));
  const moved = (point: Point) => towards(point, angle + Math.PI / 2, aside);
  return { start: moved(edgeOf(from, angle)), end: moved(edgeOf(to, angle + Math.PI)) };
}

/** Where a copy waits on a wire. */
export function waitingOn(wire: Wire): Point {
  const { start, end } = courseOf(wire);
  return between(start, end, 0.45);
}

/** For a style's `transform`, which unlike the attribute can be animated. */
export const shift = ({ x, y }: Point): string => `translate(${x.toFixed(1)}px, ${y.toFixed(1)}px)`;
