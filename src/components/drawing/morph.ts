import { curveOf } from './arcs.ts';
import { between, mix, type Box, type Point } from '../../engine/layout/geometry.ts';
import { endsOf } from '../../engine/layout/nodes.ts';
import type { Distributor } from '../../engine/net/net.ts';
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

const areKin = (a: Distributor, b: Distributor): boolean =>
  a.source === b.source || String(a.targets) === String(b.targets);

/** The picture at time `t`, from 0 to 1, on the way from one scene to another. */
export function morphed(from: Scene, to: Scene, t: number): Scene {
  if (t >= 1) return to;
  const paired = pairs(from.squares, to.squares, (square) => square.key, t);
  const changing = (change: string) => paired.filter((pair) => pair.change === change).map(({ b }) => b);
  const [leaving, entering] = [changing('leaves'), changing('enters')];
  const others = (square: Square) => (leaving.includes(square) ? entering : entering.includes(square) ? leaving : []);
  // A square that takes over from another grows out of it, so a split looks like one.
  const kinOf = (square: Square) => others(square).find((other) => areKin(square.distributor, other.distributor));

  /** A place that goes, and is tied to just one that stays, sinks into that one. */
  function sinkOf(name: string): Point | undefined {
    if (to.places.some((place) => place.name === name)) return undefined;
    const tied = leaving.map(({ distributor }) => endsOf(distributor)).filter((ends) => ends.includes(name));
    const staying = to.places.filter((place) => tied.some((ends) => ends.includes(place.name)));
    return staying.length === 1 ? staying[0] : undefined;
  }

  const places = pairs(from.places, to.places, (place) => place.name, t).map(({ a, b, opacity }): DrawnPlace => ({
    ...b,
    ...between(a, sinkOf(b.name) ?? b, t),
    radius: mix(a.radius, b.radius, t),
    label: mixLabels(a.label, b.label, t),
    opacity,
  }));
  const squares = paired.map(({ a, b, change, opacity }): Square => {
    const start = change === 'enters' ? (kinOf(b) ?? b) : a;
    const end = change === 'leaves' ? (kinOf(a) ?? endsOf(a.distributor).map(sinkOf).find(Boolean) ?? a) : b;
    return { ...b, ...between(start, end, t), opacity };
  });
  const placeOf = new Map(places.map((place) => [place.name, place]));
  const squareOf = new Map(squares.map((square) => [square.key, square]));

  /** An arrow that gets another end swings over to it. */
  function endOf({ key, channel, intoPlace }: Arc): DrawnPlace {
    const [own, square] = [placeOf.get(channel)!, paired.find(({ b }) => b.key === key)!.b];
    const endsLike = ({ distributor }: Square) => (intoPlace ? distributor.targets : [distributor.source]);
    const kin = kinOf(square);
    const other = kin && placeOf.get(endsLike(kin).find((name) => !endsLike(square).includes(name)) ?? channel);
    if (!other || others(square).some((next) => endsLike(next).includes(channel))) return own;
    const share = leaving.includes(square) ? t : 1 - t;
    return { ...own, ...between(own, other, share), radius: mix(own.radius, other.radius, share) };
  }

  const arcs = pairs(from.arcs, to.arcs, (arc) => arc.id, t).map(({ a, b, change, opacity }): Arc => {
    const bend = mix(a.bend, b.bend, t);
    const end = change === 'stays' ? placeOf.get(b.channel)! : endOf(b);
    return { ...b, bend, curve: curveOf(end, squareOf.get(b.key)!, bend, b.intoPlace), opacity };
  });
  const computers = pairs(from.computers, to.computers, ({ number }) => String(number), t).map(({ b, opacity }) => ({
    ...b,
    opacity,
  }));
  return { computers, places, squares, arcs, bounds: mixBoxes(from.bounds, to.bounds, t) };
}
