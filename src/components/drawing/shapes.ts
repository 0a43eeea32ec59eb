// The parts of a scene as SVG markup, for the page and for a file alike. As text, they cost a page little to wake.
import { centreOf, pointAt, towards, type Point } from '../../engine/layout/geometry.ts';
import { baseline, runsOf, type Label, type Lettering } from './labels.ts';
import { arrowPath, coordinates, filterPath, markPaths, placeRadius, ringGap, round } from './notation.ts';
import { haloPath, sendPath, squareSide, toneStyle } from './notation.ts';
import type { Arc, DrawnPlace, Outline, Square } from './scene.ts';

type Attributes = Record<string, string | number | false | undefined>;

export const escape = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `content` is markup. Attributes without a value are left out. */
export function element(name: string, attributes: Attributes, ...content: (string | false | undefined)[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (typeof value === 'number') return ` ${key}="${key === 'opacity' ? value : round(value)}"`;
    return value ? ` ${key}="${escape(value)}"` : '';
  });
  const inside = content.filter(Boolean).join('');
  return `<${name}${written.join('')}${inside ? `>${inside}</${name}>` : '/>'}`;
}

export const movedTo = (point: Point, ...content: string[]): string =>
  element('g', { transform: `translate(${coordinates(point)})` }, ...content);

export const letters = (lettering: Lettering): string =>
  runsOf(lettering)
    .map(({ text, style, dy }) =>
      style ? element('tspan', { class: style, dy: dy || undefined }, escape(text)) : escape(text),
    )
    .join('');

export function labelShape(label: Label | undefined): string {
  if (!label) return '';
  const { box, kind, leader } = label;
  const { x, y } = centreOf(box);
  // On a small screen the letters grow, and must grow away from their node.
  const [side, start] =
    box.x > 0 ? ['right', box.x] : box.x + box.width < 0 ? ['left', box.x + box.width] : [y > 0 ? 'below' : 'above', x];
  const text = element(
    'text',
    { class: `label ${side}${kind === 'note' ? ' note' : ''}`, x: start, y: y + baseline },
    letters(label),
  );
  return leader ? element('path', { d: leader, 'stroke-dasharray': '0 3' }) + text : text;
}

const origin = { x: 0, y: 0 };

function packetShapes(packets: number): string {
  if (packets > 3) {
    const count = element('text', { class: 'tally', y: 3.6, 'font-size': packets > 99 ? 7 : 10 }, String(packets));
    return element('circle', { class: 'packet', r: 8.2 }) + count;
  }
  return Array.from({ length: packets }, (_, i) => {
    const { x, y } = towards(
      origin,
      Math.PI * ((2 * i) / packets - (packets === 3 ? 0.5 : 0)),
      [0, 0, 4, 4.4][packets],
    );
    return element('circle', { class: 'packet', cx: x, cy: y, r: packets === 1 ? 4.5 : 3.2 });
  }).join('');
}

interface PlaceState {
  readonly packets?: number;
  readonly markTone?: number;
  /** The mark comes from "up to loss". */
  readonly assumed?: boolean;
}

function markShape({ mark, sends, radius, clearing }: DrawnPlace, { packets, markTone, assumed }: PlaceState): string {
  if (!mark) return sends && !packets ? element('path', { class: 'send', d: sendPath }) : '';
  const look = markTone !== undefined ? 'toned' : assumed && 'assumed';
  const transform = radius > placeRadius && !packets && `scale(${round(Math.sqrt(radius / placeRadius))})`;
  const path = element('path', { class: look, style: toneStyle(markTone), transform, d: markPaths[mark] });
  if (!packets) return path;
  // Packets take the middle, so the mark moves to the rim.
  const rim = `translate(${coordinates(towards(origin, clearing, radius + 3))}) scale(0.75)`;
  return element('g', { transform: rim }, element('circle', { class: 'body', r: 8 }), path);
}

/** Like a square's shape, it lies about the origin, and is without its label. */
export const placeShape = (place: DrawnPlace, state: PlaceState = {}): string =>
  element('circle', { class: 'body', r: place.radius }) +
  (place.local ? element('circle', { r: place.radius - ringGap }) : '') +
  packetShapes(state.packets ?? 0) +
  markShape(place, state);

export const squareShape = ({ distributor: { filter } }: Square): string =>
  element('rect', { class: 'body', x: -squareSide / 2, y: -squareSide / 2, width: squareSide, height: squareSide }) +
  (filter ? element('path', { class: 'filter', d: filterPath(filter) }) : '');

export const haloShape = ({ radius }: DrawnPlace | Square, shape: number): string =>
  element('path', {
    class: 'halo',
    d: haloPath(shape),
    transform: `scale(${round((radius + 4) / (placeRadius + 4))})`,
  });

export const outlineShape = ({ number, box, numberAt, opacity }: Outline): string =>
  element(
    'g',
    { 'data-computer': number, opacity },
    element('rect', { class: 'outline', ...box, rx: 16 }),
    element('text', { class: 'number', ...numberAt }, String(number)),
  );

/** Arcs that look alike share one path. */
export function arcShapes(arcs: readonly Arc[], lookOf: (arc: Arc) => Attributes = () => ({})): string {
  const looks = Map.groupBy(arcs, (arc) => JSON.stringify({ class: 'arc', opacity: arc.opacity, ...lookOf(arc) }));
  const groups = [...looks].map(([look, alike]) =>
    element(
      'g',
      JSON.parse(look),
      element('path', { d: alike.map(({ curve }) => arrowPath(curve)).join('') }),
      ...alike.map(({ curve, label }) => label && movedTo(pointAt(curve, 0.5), labelShape(label))),
    ),
  );
  return groups.join('');
}
