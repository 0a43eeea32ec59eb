import type { Side } from '../../engine/net/claim.ts';
import { boxAround, centreOf, contains, type Box } from '../../engine/layout/geometry.ts';
import { isDrawable } from '../../engine/layout/nodes.ts';
import { unit } from '../drawing/notation.ts';
import { sceneOf } from '../drawing/scene.ts';
import type { Figure } from './snapshot.ts';

/** Stands in for a net that is too large to draw. */
const noteBounds: Box = { x: 0, y: 0, width: 260, height: 120 };

export const boundsOn = ({ nets, layouts }: Figure, side: Side): Box =>
  isDrawable(nets[side]) ? sceneOf(nets[side], layouts[side]).bounds : noteBounds;

const area = ({ width, height }: Box) => width * height;

const withRoom = (bounds: Box): Box =>
  boxAround(centreOf(bounds), Math.max(bounds.width, 5 * unit), Math.max(bounds.height, 3.5 * unit));

/** The frame after an edit. It stays as it was, so that nothing shifts, while the net still fits and fills it. */
export function refit(frame: Box | undefined, bounds: Box, roomy: boolean): Box {
  const fresh = roomy ? withRoom(bounds) : bounds;
  const corners = [bounds, { x: bounds.x + bounds.width - 0.01, y: bounds.y + bounds.height - 0.01 }];
  return frame && corners.every((corner) => contains(frame, corner)) && area(fresh) > 0.6 * area(frame) ? frame : fresh;
}
