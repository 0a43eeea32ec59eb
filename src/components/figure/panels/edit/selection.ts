import type { Side } from '../../../../engine/net/claim.ts';
import type { Layout, Point } from '../../../../engine/net/layout.ts';
import { toUnits } from '../../../drawing/notation.ts';
import type { NodeId } from '../../../drawing/props.ts';

export interface Selection {
  readonly side: Side;
  readonly id: NodeId;
  /** A channel that has just been added, and has yet to be named. */
  readonly isNew?: boolean;
}

/** The element of a node within a figure. */
export function elementOf(figure: Element, { side, id }: Selection): SVGElement | null {
  const quoted = CSS.escape(id);
  return figure.querySelector(`[data-side="${side}"] :is([data-channel="${quoted}"], [data-distributor="${quoted}"])`);
}

export const nodePosition = (layout: Layout, id: NodeId): Point | undefined =>
  layout.channels.get(id) ?? layout.distributors.get(id);

export function moved(layout: Layout, id: NodeId, to: Point): Layout {
  const kind = layout.channels.has(id) ? 'channels' : 'distributors';
  return { ...layout, [kind]: new Map(layout[kind]).set(id, { ...layout[kind].get(id), ...to }) };
}

/** Where a pointer is in a drawing, in the units of layouts. */
export const pointIn = (svg: SVGSVGElement, { clientX, clientY }: MouseEvent): Point =>
  toUnits(new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse()));
