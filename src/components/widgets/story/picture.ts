import { angleOf, between, distance, towards, type Point } from '../../../engine/layout/geometry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import { localsOf, type Net } from '../../../engine/net/net.ts';
import type { Course } from '../../computers/floorplan.ts';
import { arrowPath, placeRadius, squareSide } from '../../drawing/notation.ts';
import { channelAt, jobOf, squareAt, type Job } from './positions.ts';

/** Where an arrow ends, and how far short of there it stops. */
export interface ArrowEnd extends Point {
  readonly radius: number;
}

export interface PicturedSquare {
  readonly at: Point;
  readonly source: ArrowEnd;
  readonly targets: readonly ArrowEnd[];
  readonly job?: Job;
  readonly scale?: number;
  readonly opacity?: number;
  /** It is what the reader should look at. */
  readonly lit?: boolean;
}

/** One frame of the story's picture. Every measure of progress runs from 0, for computers, to 1, for a net. */
export interface Picture {
  readonly inboxes: number;
  readonly arrows: number;
  readonly wires: readonly { readonly course: Course; readonly progress: number }[];
  readonly medium?: number;
  readonly links: readonly { readonly name: string; readonly at: Point; readonly opacity?: number }[];
  readonly squares: readonly PicturedSquare[];
  readonly packets?: readonly { readonly at: Point; readonly progress: number }[];
}

export const circleAt = (at: Point): ArrowEnd => ({ ...at, radius: placeRadius });

export const pictureOf = (net: Net): Picture => ({
  inboxes: 1,
  arrows: 1,
  wires: [],
  links: localsOf(net).map((name) => ({ name, at: channelAt(name) })),
  squares: squaresOf(net).map((square) => ({
    at: squareAt(square, net),
    job: jobOf(square),
    source: circleAt(channelAt(square.source)),
    targets: square.targets.map((target) => circleAt(channelAt(target))),
  })),
});

/** The arrows into and out of a square, as one path. An arrow with no room is left out. */
export function arrowsOf({ at, source, targets }: PicturedSquare): string {
  function arrow(end: ArrowEnd, inward: boolean): string {
    const angle = angleOf(at, end);
    const edge = squareSide / 2 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
    if (distance(at, end) < edge + end.radius + 4) return '';
    const near = towards(at, angle, edge + (inward ? 2 : 0));
    const far = towards(end, angle, -end.radius - (inward ? 0 : 2));
    const control = between(near, far, 0.5);
    return arrowPath(inward ? { from: far, control, to: near } : { from: near, control, to: far });
  }
  return [arrow(source, true), ...targets.map((target) => arrow(target, false))].join('');
}
