import { curveOf } from './arcs.ts';
import { between, mix, type Box, type Point } from '../../engine/layout/geometry.ts';
import type { Label } from './labels.ts';
import type { Arc, DrawnPlace, Scene, Square } from './scene.ts';

/** In milliseconds. */
export const morphDuration = 650;

const mixBoxes = (a: Box, b: Box, t: number): Box => ({
  ...between(a, b, t),
  width: mix(a.width, b.width, t),
  height: mix(a.height, b.height, t),
});

const mixLabels = (a: Label, b: Label, t: number): Label => ({ ...b, box: mixBoxes(a.box, b.box, t) });

/** Pairs the items of two scenes. An item that only one of them has is paired with itself, and fades. */
function pairs<T extends { opacity?: number }>(
  from: readonly T[],
  to: readonly T[],
  id: (item: T) => string,
  t: number,
) {
  const before = new Map(from.map((item) => [id(item), item]));
  const after = new Set(to.map(id));
  const leaving = from.filter((item) => !after.has(id(item)));
  return [
    ...leaving.map((item) => ({ a: item, b: item, change: 'leaves', opacity: mix(item.opacity ?? 1, 0, t) })),
    ...to.map((b) => {
      const a = before.get(id(b));
      return { a: a ?? b, b, change: a ? 'stays' : 'enters', opacity: mix(a ? (a.opacity ?? 1) : 0, 1, t) };
    }),
  ];
}

/** The picture at time `t`, from 0 to 1, on the way from one scene to another. */
export function morphed(from: Scene, to: Scene, t: number): Scene {
  if (t >= 1) return to;
  const places = pairs(from.places, to.places, (place) => place.name, t).map(({ a, b, opacity }): DrawnPlace => ({
    ...b,
    ...between(a, b, t),
    radius: mix(a.radius, b.radius, t),
    label: mixLabels(a.label, b.label, t),
    opacity,
  }));
  const paired = pairs(from.squares, to.squares, (square) => square.key, t);
  // A distributor that takes over from another of the same source grows out of it, so a split looks like one.
  const kin = ({ distributor }: Square, change: string): Point | undefined =>
    paired.find((pair) => pair.change === change && pair.b.distributor.source === distributor.source)?.b;
  const squares = paired.map(({ a, b, change, opacity }): Square => {
    const start = change === 'enters' ? (kin(b, 'leaves') ?? b) : a;
    const end = change === 'leaves' ? (kin(a, 'enters') ?? a) : b;
    return { ...b, ...between(start, end, t), opacity };
  });
  const placeOf = new Map(places.map((place) => [place.name, place]));
  const squareOf = new Map(squares.map((square) => [square.key, square]));
  const arcs = pairs(from.arcs, to.arcs, (arc) => arc.id, t).map(({ a, b, opacity }): Arc => {
    const bend = mix(a.bend, b.bend, t);
    return { ...b, bend, curve: curveOf(placeOf.get(b.channel)!, squareOf.get(b.key)!, bend, b.intoPlace), opacity };
  });
  const computers = pairs(from.computers, to.computers, ({ number }) => String(number), t).map(({ b, opacity }) => ({
    ...b,
    opacity,
  }));
  return { computers, places, squares, arcs, bounds: mixBoxes(from.bounds, to.bounds, t) };
}
