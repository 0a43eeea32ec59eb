import { angleOf, between, distance, pointAt, towards, type Point } from '../../../engine/layout/geometry.ts';
import { coordinates } from '../../drawing/notation.ts';

/** A link that is `bent` makes room for the one that runs the other way. */
function curveOf(from: Point, to: Point, radius: number, bent: boolean) {
  const isLoop = distance(from, to) === 0;
  const bow = bent ? Math.min(1.5 * radius, distance(from, to) / 5) : 0;
  const control = isLoop
    ? towards(from, -Math.PI / 4, 4 * radius)
    : towards(between(from, to, 0.5), angleOf(from, to) - Math.PI / 2, bow);
  const spread = isLoop ? 0.55 : 0;
  return {
    from: towards(from, angleOf(from, control) - spread, radius),
    control,
    to: towards(to, angleOf(to, control) + spread, 1.12 * radius),
  };
}

/** The paths of a link's arrow, of the area to press, and of the cross that marks it as cut. */
export function linkShape(from: Point, to: Point, radius: number, bent: boolean) {
  const curve = curveOf(from, to, radius, bent);
  const [start, control, end] = [curve.from, curve.control, curve.to].map(coordinates);
  const barb = (turn: number) => coordinates(towards(curve.to, angleOf(curve.to, curve.control) + turn, 0.55 * radius));
  // An area rather than a wide stroke, so that even a level link has a box to aim at.
  const edge = (turn: number, stops: number[]) =>
    stops.map((t) =>
      coordinates(towards(pointAt(curve, t), angleOf(curve.from, curve.to) + turn, (bent ? 0.6 : 0.8) * radius)),
    );
  const arm = radius / 4;
  return {
    arrow: `M${start}Q${control} ${end}M${barb(-0.5)}L${end} ${barb(0.5)}`,
    target: `M${[...edge(Math.PI / 2, [0, 0.5, 1]), ...edge(-Math.PI / 2, [1, 0.5, 0])].join('L')}z`,
    cross: `M${coordinates(pointAt(curve, 0.5))}m${-arm} ${-arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`,
  };
}
