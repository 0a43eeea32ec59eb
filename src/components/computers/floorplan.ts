// Where the four computers and their wires stand, in SVG units around the medium.
import { fourComputers } from '../../engine/layout/computers.ts';
import { angleOf, between, towards, type Box, type Point } from '../../engine/layout/geometry.ts';
import { computerSize as screen, toPixels } from '../drawing/notation.ts';
import type { Wire } from './delivery.ts';

/** The frame of every picture of the computers, in which each stands where a net shows its outline. */
export const floor: Box = { x: -194, y: -204, width: 388, height: 414 };
export const mediumRadius = 26;
export const wireRadius = 3.5;
const middle: Point = { x: 0, y: 0 };

export const placeOf = (part: Wire['from']): Point => (part === 'medium' ? middle : toPixels(fourComputers[part]));

/** A point given relative to the middle of a computer's screen. */
const onScreen = (computer: number, x: number, y: number): Point => ({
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
  return between(start, end, 0.48);
}

/** For a style's `transform`, which unlike the attribute can be animated. */
export const shift = ({ x, y }: Point): string => `translate(${x.toFixed(1)}px, ${y.toFixed(1)}px)`;
