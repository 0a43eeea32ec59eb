import type { Side } from '../../engine/net/claim.ts';
import type { Layout, Point } from '../../engine/net/layout.ts';
import { distance } from '../../engine/layout/geometry.ts';
import { toUnits } from './notation.ts';
import type { NodeId } from './props.ts';

export interface Selection {
  readonly side: Side;
  readonly id: NodeId;
}

/** The node that an event happened on. */
export function nodeAt(target: EventTarget | null): NodeId | undefined {
  const data = (target as Element | null)?.closest<SVGElement>('[data-channel], [data-distributor]')?.dataset;
  return data?.channel ?? data?.distributor;
}

/** The element of a node within a workbench. */
export function elementOf(bench: Element, { side, id }: Selection): SVGElement | null {
  const quoted = CSS.escape(id);
  return bench.querySelector(`[data-side="${side}"] :is([data-channel="${quoted}"], [data-distributor="${quoted}"])`);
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

/** A press that strays less than this many pixels is a tap. */
const slack = 5;

interface Follower {
  ondrag: (event: PointerEvent) => void;
  /** The pointer was lifted or taken away after a drag. */
  ondrop: (event: PointerEvent) => void;
  ontap?: () => void;
}

/** Follows a pointer from its press to its release, wherever it goes. */
export function follow(press: PointerEvent, { ondrag, ondrop, ontap }: Follower): void {
  const listening = new AbortController();
  let dragging = false;
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void) =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), listening);
  const end = (event: PointerEvent) => {
    listening.abort();
    if (dragging) ondrop(event);
    else if (event.type === 'pointerup') ontap?.();
  };
  listen('pointermove', (event) => {
    dragging ||= distance(event, press) >= slack;
    if (dragging) ondrag(event);
  });
  listen('pointerup', end);
  listen('pointercancel', end);
}
