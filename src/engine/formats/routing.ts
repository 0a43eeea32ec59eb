// Keeps the arcs and labels of a TikZ picture out of one another's way, in the terms that TikZ has for them.
import type { ChannelPosition, LabelSide, Point } from '../net/layout.ts';
import { labelSides } from './draft.ts';
import { distance } from '../layout/geometry.ts';

export type Segment = readonly [Point, Point];

/** Among more things than this, nothing looks for a free spot: that takes quadratic time. */
const mostObstacles = 1000;

/** Where the point lies as seen along the segment: how far along it, from 0 to 1, and how far to its left. */
function seenAlong([from, to]: Segment, { x, y }: Point): { along: number; left: number } {
  const length = distance(from, to) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { along: ((x - from.x) * dx + (y - from.y) * dy) / length, left: (y - from.y) * dx - (x - from.x) * dy };
}

/** The slightest bend, in degrees to the left, that takes an arc past the nodes in its way. */
export function bendPast(from: Point, to: Point, nodes: readonly Point[]): number {
  if (nodes.length > mostObstacles) return 0;
  const others = nodes.filter((node) => node !== from && node !== to).map((node) => seenAlong([from, to], node));
  // TikZ puts the control points of a bent arc at 0.39 of its length, which makes it close to this parabola.
  const rise = (bend: number, along: number) =>
    3 * 0.39 * distance(from, to) * Math.sin((bend * Math.PI) / 180) * along * (1 - along);
  const isClear = (bend: number) =>
    others.every(({ along, left }) => along <= 0 || along >= 1 || Math.abs(left - rise(bend, along)) > 0.26);
  return [0, 20, -20, 35, -35, 50, -50].find(isClear) ?? 0;
}

function distanceTo(segment: Segment, point: Point): number {
  const { along, left } = seenAlong(segment, point);
  return along > 0 && along < 1 ? Math.abs(left) : Math.min(...segment.map((end) => distance(end, point)));
}

function spotOf({ x, y }: Point, side: LabelSide): Point {
  const angle = (labelSides.indexOf(side) * Math.PI) / 4;
  return { x: x + 0.45 * Math.cos(angle), y: y + 0.45 * Math.sin(angle) };
}

/**
 * Gives each label in turn the side that the layout asks for, unless an arc or an earlier label is there. Then it gets
 * the side with the most room.
 */
export function labelPlacer(arcs: readonly Segment[]): (position: ChannelPosition) => LabelSide {
  const taken: Point[] = [];
  const straightFirst = labelSides.toSorted((a, b) => a.length - b.length);
  return (position) => {
    if (arcs.length + taken.length > mostObstacles) return position.label ?? 'above';
    const room = (side: LabelSide) => {
      const spot = spotOf(position, side);
      return Math.min(0.4, ...arcs.map((arc) => distanceTo(arc, spot)), ...taken.map((at) => distance(at, spot) - 0.3));
    };
    const side =
      position.label && room(position.label) > 0.12
        ? position.label
        : straightFirst.reduce((best, next) => (room(next) > room(best) + 1e-6 ? next : best));
    taken.push(spotOf(position, side));
    return side;
  };
}
