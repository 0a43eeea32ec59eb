import { distance } from '../../engine/layout/geometry.ts';
import type { NodeId } from './props.ts';

/** The node that an event happened on. */
export function nodeAt(target: EventTarget | null): NodeId | undefined {
  const data = (target as Element | null)?.closest<SVGElement>('[data-channel], [data-distributor]')?.dataset;
  return data?.channel ?? data?.distributor;
}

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
