import { marks } from '../../engine/language/constructs.ts';
import type { Layout, SquarePosition } from '../../engine/net/layout.ts';
import { distributorKey, marksByChannel, type Distributor, type Net } from '../../engine/net/net.ts';
import { sendChannel } from '../../engine/topology/channels.ts';
import { computersIn, middle, standsAt, type Computer } from '../../engine/layout/computers.ts';
import { bendByAngle, bendsFor, curveOf, type Disc } from './arcs.ts';
import {
  angleOf,
  boxAround,
  centreOf,
  cheapest,
  clamp,
  grow,
  pointAt,
  pointsAlong,
  union,
} from '../../engine/layout/geometry.ts';
import type { Box, Curve, Point } from '../../engine/layout/geometry.ts';
import { filterLettering, nameLettering, noteLettering, placeLabel, type Label, type Surroundings } from './labels.ts';
import { endsOf, squaresOf, withMissingPositions } from '../../engine/layout/nodes.ts';
import { computerSize, placeRadius, squareSide, toPixels, type MarkShape } from './notation.ts';

interface Fading {
  /** Below 1 only while a drawing morphs. */
  readonly opacity?: number;
}

export interface DrawnPlace extends Disc, Fading {
  readonly name: string;
  readonly local: boolean;
  readonly mark?: MarkShape;
  /** It is the send button of a computer. */
  readonly sends: boolean;
  /** The direction in which its rim is clearest of arcs and of its name. */
  readonly clearing: number;
  readonly label: Label;
}

export interface Square extends Disc, Fading {
  readonly key: string;
  readonly distributor: Distributor;
  /** Its filter. */
  readonly label?: Label;
}

export interface Arc extends Fading {
  readonly id: string;
  readonly key: string;
  readonly channel: string;
  readonly intoPlace: boolean;
  /** How many packets it carries. */
  readonly weight: number;
  readonly bend: number;
  readonly curve: Curve;
  /** Its weight, if that is not 1, relative to the middle of the curve. */
  readonly label?: Label;
}

export interface Outline extends Fading {
  readonly number: number;
  readonly box: Box;
  readonly numberAt: Point;
}

/** Everything that the picture of a net shows, in pixels, with y pointing down. */
export interface Scene {
  readonly computers: readonly Outline[];
  readonly places: readonly DrawnPlace[];
  readonly squares: readonly Square[];
  readonly arcs: readonly Arc[];
  readonly bounds: Box;
}

/** More arcs than this between a square and a place would blur, so the copies become a single arc with a number. */
const mostParallel = 3;
const margin = 10;
const compass = Array.from({ length: 16 }, (_, i) => ((i - 2) * Math.PI) / 8);

function arcsOf(
  square: Square,
  places: ReadonlyMap<string, Disc>,
  nodes: readonly Disc[],
  { bends }: SquarePosition,
): Arc[] {
  const { key, distributor } = square;
  return endsOf(distributor).flatMap((channel) => {
    const place = places.get(channel)!;
    const copies = distributor.targets.filter((target) => target === channel).length;
    const isSource = channel === distributor.source;
    const weights = copies + Number(isSource) > mostParallel ? [copies] : Array<number>(copies).fill(1);
    const strands = weights.map((weight, i) => ({ id: `${key} ${channel} ${i}`, intoPlace: true, weight }));
    if (isSource) strands.unshift({ id: key, intoPlace: false, weight: 1 });
    const degrees = strands.length === 1 ? bends?.[isSource ? 0 : 1] : undefined;
    const given = degrees ? [bendByAngle(place, square, degrees, !isSource)] : undefined;
    return (given ?? bendsFor(place, square, strands.length, nodes)).map((bend, i) => {
      const strand = strands[i]!;
      return { ...strand, key, channel, bend, curve: curveOf(place, square, bend, strand.intoPlace) };
    });
  });
}

function inkOf({ curve }: Arc): Point[] {
  const barbs = [-2.5, 2.5].flatMap((dx) => [-2.5, 2.5].map((dy) => ({ x: curve.to.x + dx, y: curve.to.y + dy })));
  return [...pointsAlong(curve, 3), ...barbs];
}

export function outlineOf({ number, ...computer }: Computer): Outline {
  const centre = toPixels(computer);
  // Arrows cross the middle of computer 3.
  const numberAt = number === 3 ? { x: centre.x + 2, y: centre.y + 21 } : centre;
  return { number, box: boxAround(centre, computerSize.width, computerSize.height), numberAt };
}

/** The hub grows with the squares that it serves, so that their arrowheads keep apart. */
const hubRadius = (name: string, squares: readonly Distributor[]): number =>
  clamp(4 + 2 * squares.filter((square) => endsOf(square).includes(name)).length, placeRadius, 2 * placeRadius);

function compose(net: Net, layout: Layout, explicit: boolean): Scene {
  const drawn = explicit ? net.distributors : squaresOf(net);
  const marked = marksByChannel(explicit ? [] : net.distributors);
  const positions = withMissingPositions(net, drawn, layout);
  const computers = computersIn(positions).map(outlineOf);
  const circles = new Map(
    [...positions.channels].map(([name, at]) => {
      const isHub = computers.length > 0 && standsAt(at, middle);
      return [name, { ...toPixels(at), radius: isHub ? hubRadius(name, drawn) : placeRadius }];
    }),
  );
  const boxes = drawn.map((distributor): Square => {
    const key = distributorKey(distributor);
    return { ...toPixels(positions.distributors.get(key)!), radius: squareSide * 0.65, key, distributor };
  });
  const nodes = [...circles.values(), ...boxes];
  const lines = boxes.flatMap((square) => arcsOf(square, circles, nodes, positions.distributors.get(square.key)!));

  const around: Surroundings = { nodes, ink: lines.flatMap(inkOf), labels: [] };
  const places = net.channels.map(({ name, local }): DrawnPlace => {
    const circle = circles.get(name)!;
    const label = placeLabel(nameLettering(name), circle, around, positions.channels.get(name)!.label);
    const ends = lines.flatMap(({ channel, curve, intoPlace }) =>
      channel === name ? curve[intoPlace ? 'to' : 'from'] : [],
    );
    const busy = [...ends.map((end) => angleOf(circle, end)), angleOf({ x: 0, y: 0 }, centreOf(label.box))];
    const clearing = cheapest(compass, (angle) => Math.max(0.1, ...busy.map((other) => Math.cos(angle - other))));
    const mark = marked.get(name);
    const sends = computers.some(({ number }) => name === sendChannel(number));
    return { ...circle, name, local, sends, mark: mark && marks[mark].name, clearing, label };
  });
  const squares = boxes.map((square): Square => {
    const { filter } = square.distributor;
    return filter ? { ...square, label: placeLabel(filterLettering(filter), square, around) } : square;
  });
  const arcs = lines.map((arc): Arc => {
    if (arc.weight === 1) return arc;
    const halfway = { ...pointAt(arc.curve, 0.5), radius: 1 };
    return { ...arc, label: placeLabel(noteLettering(`×${arc.weight}`), halfway, around) };
  });

  const extents = [
    ...computers.map(({ box }) => grow(box, 2 - margin)),
    ...nodes.map((node) => boxAround(node, 2 * node.radius)),
    ...arcs.flatMap(({ curve }) => pointsAlong(curve, 20).map((point) => boxAround(point, 0))),
    ...around.labels.map((box) => grow(box, -margin / 2)),
  ];
  const bounds = grow(extents.length > 0 ? union(extents) : boxAround({ x: 0, y: 0 }, 2 * placeRadius), margin);
  return { computers, places, squares, arcs, bounds };
}

/** A figure asks for its scene once for the frame and again for the drawing. */
const lastScenes = new WeakMap<Net, { layout: Layout; explicit: boolean; scene: Scene }>();

/** With `explicit`, losers and duplicators are drawn as the distributors that they are. */
export function sceneOf(net: Net, layout: Layout, explicit = false): Scene {
  const last = lastScenes.get(net);
  if (last?.layout === layout && last.explicit === explicit) return last.scene;
  const scene = compose(net, layout, explicit);
  lastScenes.set(net, { layout, explicit, scene });
  return scene;
}

/** One frame for several nets, for the `bounds` of a drawing that shows them in turn. */
export const boundsOf = (drawings: readonly { net: Net; layout: Layout; explicit?: boolean }[]): Box =>
  union(drawings.map(({ net, layout, explicit }) => sceneOf(net, layout, explicit).bounds));
