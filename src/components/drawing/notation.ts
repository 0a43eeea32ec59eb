// The shapes of the paper's notation, in pixels, with the proportions of its TikZ styles.
import { filterParts, type Filter, type FilterKind, type Mark, type marks } from '../../engine/language/constructs.ts';
import { angleOf, towards, type Curve, type Point } from '../../engine/layout/geometry.ts';

/** Pixels to one unit of a layout: the same in every figure. */
export const unit = 52;
export const placeRadius = 12;
/** A local channel has a second ring, this far inside the first. */
export const ringGap = 2.5;
export const computerSize = { width: 96, height: 84 };
export const squareSide = 14;
export const lineWidth = 1.15;
export const fontSize = 17;
export const subscriptSize = 12;
export const subscriptDrop = 3;
export const noteSize = 13;

export const toPixels = ({ x, y }: Point): Point => ({ x: x * unit, y: -y * unit });

export const toUnits = ({ x, y }: Point): Point => ({ x: x / unit, y: -y / unit });

export type MarkShape = (typeof marks)[Mark]['name'];

/** `?`, `+` and `*` as strokes about the origin, so that they sit dead centre whatever fonts there are. */
export const markPaths: Record<MarkShape, string> = {
  loser: 'M-2.8-2.9C-2.8-6.2 2.9-6.2 2.9-2.9 2.9-.8 0-.7 0 1.9M0 4.5a.3.3 0 1 0 .01 0',
  duplicator: 'M-4.8 0h9.6M0-4.8v9.6',
  duploser: 'M0-4.6v9.2M-4-2.3l8 4.6M-4 2.3l8-4.6',
};

/** The paper plane on a computer's send button. */
export const sendPath = 'M6 0-4.5-5-2 0-4.5 5z';

const funnel = 'M-4-3.5h8L.9.4V4H-.9V.4z';
const one = 'M-2.6-2.2L0-4.3h1.2v7.1h1.8v1.5h-5.6V2.8h1.9V-1.9l-1.1.9z';
const filterPaths: Record<FilterKind, string> = { satisfies: funnel, fails: funnel, once: one };

/** The filled shape inside the square of a filtering distributor. */
export const filterPath = (filter: Filter): string => filterPaths[filterParts(filter).kind];

export const round = (value: number): number => Math.round(value * 10) / 10;

export const coordinates = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** A curve that ends in a straight barb. */
export function arrowPath({ from, control, to }: Curve): string {
  const back = angleOf(to, control);
  const [left, right] = [-0.7, 0.7].map((turn) => coordinates(towards(to, back + turn, 4.8)));
  return `M${coordinates(from)}Q${coordinates(control)} ${coordinates(to)}M${left}L${coordinates(to)} ${right}`;
}

const corners = (count: number, start: number, ...radii: number[]): string => {
  const corner = (i: number) =>
    towards({ x: 0, y: 0 }, ((i + start) / count) * 2 * Math.PI - Math.PI / 2, radii[i % radii.length]!);
  return `M${Array.from({ length: count }, (_, i) => coordinates(corner(i))).join('L')}z`;
};

const haloPaths = [
  corners(32, 0, 16.5),
  corners(4, 0, 19.5),
  corners(6, 0.5, 18),
  corners(16, 0, 19, 15),
  corners(4, 0.5, 21),
  corners(5, 0, 19),
  corners(12, 0, 20.5, 14),
  corners(32, 0, 18, 14.5),
];

/** Each tone has an outline of its own behind the node, so colour is never the only signal. */
export const haloPath = (tone: number): string => haloPaths[tone % haloPaths.length]!;

export const toneStyle = (tone: number | undefined): string | undefined =>
  tone === undefined ? undefined : `--tone: var(--tone-${tone % haloPaths.length})`;
