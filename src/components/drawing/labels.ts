import type { LabelSide } from '../../engine/net/layout.ts';
import type { Disc } from './arcs.ts';
import {
  boxAround,
  cheapest,
  clamp,
  contains,
  distance,
  grow,
  nearestIn,
  overlap,
  towards,
  type Box,
  type Point,
} from '../../engine/layout/geometry.ts';
import { filterKinds, filterParts, type Filter } from '../../engine/language/constructs.ts';
import { partsOf } from './name.ts';
import { coordinates, fontSize, noteSize, subscriptDrop, subscriptSize } from './notation.ts';

/** A channel's name, or a note in smaller letters, such as a filter. */
export interface Lettering {
  readonly kind: 'name' | 'note';
  readonly base: string;
  readonly subscript: string;
  readonly primes: string;
}

/** `box` is relative to the node that the label belongs to. */
export interface Label extends Lettering {
  readonly box: Box;
  /** The path of a dotted line to the node, for a label that found no room near it. */
  readonly leader?: string;
}

const labelHeight = 16;
/** How far the baseline lies below the middle of the box. */
export const baseline = 4.5;

function shorten(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

export function nameLettering(name: string): Lettering {
  const { base, subscript, primes } = partsOf(name);
  const marks = '′'.repeat(primes.length);
  return { kind: 'name', base: shorten(base, 16), subscript: shorten(subscript, 10), primes: shorten(marks, 6) };
}

export const noteLettering = (text: string): Lettering => ({
  kind: 'note',
  base: shorten(text, 18),
  subscript: '',
  primes: '',
});

/** The name in a filter has its subscript and primes, like a channel's. */
export function filterLettering(filter: Filter): Lettering {
  const { kind, name } = filterParts(filter);
  const lettering = nameLettering(name);
  return { ...lettering, kind: 'note', base: filterKinds[kind].sign + lettering.base };
}

/** A stretch of a label in one style. `dy` moves the baseline from where the run before left it. */
export interface TextRun {
  readonly text: string;
  readonly size: number;
  /** Italic, if it has none. */
  readonly style?: 'upright' | 'small';
  readonly dy: number;
}

export function runsOf({ kind, base, subscript, primes }: Lettering): TextRun[] {
  const sign = /^[¬×]\d*/.exec(base)?.[0] ?? '';
  const size = kind === 'name' ? fontSize : noteSize;
  const runs: TextRun[] = [
    { text: sign, size, style: 'upright', dy: 0 },
    { text: base.slice(sign.length), size, dy: 0 },
    { text: subscript, size: subscriptSize, style: 'small', dy: subscriptDrop },
    { text: primes, size: subscriptSize, style: 'small', dy: -6 - (subscript ? subscriptDrop : 0) },
  ];
  return runs.filter(({ text }) => text !== '');
}

/** The build has no fonts to measure, and the browser must agree with it, so widths are generous estimates. */
function ems(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (/[ilt′]/.test(letter)) width += 0.37;
    else if (/[bcersj\d{}]/.test(letter)) width += 0.5;
    else if (/[mw×\p{Lu}]/u.test(letter)) width += 0.88;
    else width += letter < '\u0530' ? 0.6 : 1;
  }
  return width;
}

const widthOf = (lettering: Lettering): number =>
  runsOf(lettering).reduce((sum, { text, size }) => sum + ems(text) * size, 0);

const sideAngles: Record<LabelSide, number> = {
  right: 0,
  'below right': 45,
  below: 90,
  'below left': 135,
  left: 180,
  'above left': 225,
  above: 270,
  'above right': 315,
};

const spots = [5.5, 8, 12, 18, 26, 38, 52, 70].flatMap((gap) =>
  Array.from({ length: 24 }, (_, i) => ({ gap, degrees: (270 + i * 15) % 360 })),
);

const mostWithoutLeader = 20;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

const turnBetween = (a: number, b: number): number => 180 - Math.abs(Math.abs(a - b) - 180);

/** What a label must not cover. `labels` grows as they are placed. */
export interface Surroundings {
  readonly nodes: readonly Disc[];
  /** Points along every arc, closer together than a label's margin is wide. */
  readonly ink: readonly Point[];
  readonly labels: Box[];
}

/** The side that faces away from a node's arcs, as a person would choose it. */
function openSide(anchor: Disc, ink: readonly Point[]): number {
  const close = ink.filter((point) => distance(point, anchor) < Math.max(anchor.radius + 16, 28));
  return cheapest([270, 180, 0, 90], (degrees) => {
    const spot = towards(anchor, radians(degrees), anchor.radius + 12);
    return close.reduce((sum, point) => sum + 1 / (1 + distance(point, spot) ** 2), 0);
  });
}

/** Puts a label next to `anchor`, as near to the wanted side as it can stand without touching anything. */
export function placeLabel(lettering: Lettering, anchor: Disc, around: Surroundings, side?: LabelSide): Label {
  const width = widthOf(lettering);
  const reach = boxAround(anchor, 2 * (width + 100), 2 * (labelHeight + 100));
  const ink = around.ink.filter((point) => contains(reach, point));
  const nodes = around.nodes.filter((node) => node !== anchor && contains(reach, node));
  const labels = around.labels.filter((other) => overlap(reach, other));
  const wanted = side ? sideAngles[side] : openSide(anchor, ink);

  const boxAt = ({ gap, degrees }: (typeof spots)[number]): Box => {
    const angle = radians(degrees);
    const { x, y } = towards(anchor, angle, anchor.radius + gap);
    const lean = (part: number) => clamp(part * 2.5, -1, 1) / 2;
    const centre = { x: x + lean(Math.cos(angle)) * width, y: y + lean(Math.sin(angle)) * labelHeight };
    return boxAround(centre, width, labelHeight);
  };
  const best = cheapest(spots, (spot, toBeat) => {
    let cost = turnBetween(spot.degrees, wanted) / 6 + (spot.degrees % 90 === 0 ? 0 : 2) + spot.gap;
    if (cost >= toBeat) return cost;
    const box = boxAt(spot);
    const padded = grow(box, 1.5);
    for (const point of ink) if (contains(padded, point)) cost += 100;
    for (const other of labels) if (overlap(padded, other)) cost += 2000;
    for (const node of nodes) {
      const gap = distance(node, nearestIn(box, node)) - node.radius;
      // A name that is nearer to another node would be read as that node's.
      cost += gap < 1 ? 2000 : Math.max(0, Math.min(spot.gap, mostWithoutLeader) + 2 - gap);
    }
    return cost;
  });
  const box = boxAt(best);
  around.labels.push(box);
  const reaching = (gap: number) => coordinates(towards({ x: 0, y: 0 }, radians(best.degrees), anchor.radius + gap));
  const leader = best.gap > mostWithoutLeader ? `M${reaching(2)}L${reaching(best.gap - 1)}` : undefined;
  return { ...lettering, box: { ...box, x: box.x - anchor.x, y: box.y - anchor.y }, leader };
}
