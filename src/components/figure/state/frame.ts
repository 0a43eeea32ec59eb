import { boxAround, centreOf, clamp, contains, type Box } from '../../../engine/layout/geometry.ts';
import { isDrawable } from '../../../engine/layout/nodes.ts';
import { sides, type Side, type Sides } from '../../../engine/net/claim.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { onSides, type DrawnClaim } from './snapshot.ts';

/** Stands in for a net that is too large to draw. */
const noteBounds: Box = { x: 0, y: 0, width: 260, height: 120 };

export const boundsOn = ({ nets, layouts }: DrawnClaim, side: Side): Box =>
  isDrawable(nets[side]) ? sceneOf(nets[side], layouts[side]).bounds : noteBounds;

type Size = Pick<Box, 'width' | 'height'>;

/** How two nets share a canvas. */
export interface Framing {
  readonly size: Size;
  readonly stacked: boolean;
  /** Of the canvas, for the left net. */
  readonly share: number;
  readonly scales: Sides<number>;
  /** What each pane shows. */
  readonly views: Sides<Box>;
}

/** In pixels: the heading of a pane, and the room around a net for the sign and for the handle of a selection. */
export const paneHeading = 32;
const padding = 18;
/** Beside a net that has to shrink further, the other keeps this scale. */
const legibleScale = 0.8;

function framingFor(size: Size, bounds: Sides<Box>, stacked: boolean, share: number): Framing {
  const panes = onSides((side) => {
    const part = side === 'left' ? share : 1 - share;
    const [width, height] = stacked ? [size.width, size.height * part] : [size.width * part, size.height];
    return { width, height: Math.max(height - paneHeading, 2 * padding) };
  });
  const largest = clamp(Math.min(size.width, size.height) / 480, 1, 1.6);
  const fit = (side: Side) =>
    Math.min(
      largest,
      Math.max(panes[side].width - 2 * padding, padding) / bounds[side].width,
      (panes[side].height - padding) / bounds[side].height,
    );
  const common = Math.max(legibleScale, Math.min(...sides.map(fit)));
  const scales = onSides((side) => Math.min(fit(side), common));
  const views = onSides((side) =>
    boxAround(centreOf(bounds[side]), panes[side].width / scales[side], panes[side].height / scales[side]),
  );
  return { size, stacked, share, scales, views };
}

const worst = ({ scales }: Framing) => Math.min(scales.left, scales.right);

const holds = (outer: Box, inner: Box) =>
  contains(outer, inner) && contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });

/** The split in which both nets are largest. `before` stays while they still fit and fill it, so that nothing shifts. */
export function frameBoth(size: Size, bounds: Sides<Box>, before?: Framing): Framing {
  const upright = size.height > size.width;
  const candidates = [upright, !upright].flatMap((stacked) => {
    const [left, right] = sides.map((side) => (stacked ? bounds[side].height + paneHeading : bounds[side].width));
    return [0.5, clamp(left / (left + right), 0.28, 0.72)].map((share) => framingFor(size, bounds, stacked, share));
  });
  const fresh = candidates.reduce((best, next) => (worst(next) > 1.05 * worst(best) ? next : best));
  const stays =
    before?.size.width === size.width &&
    before.size.height === size.height &&
    sides.every((side) => holds(before.views[side], bounds[side]) && fresh.scales[side] < 1.3 * before.scales[side]);
  return stays ? before : fresh;
}
