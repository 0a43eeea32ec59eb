import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';

/** A scale, and then a shift in pixels. */
export interface Lens {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export type Zoom = ReturnType<typeof attachZoom>;

/** The wheel and one finger are the page's, to scroll with. A pinch on a touchpad comes as the wheel with Ctrl. */
function isMeant(event: MouseEvent | TouchEvent): boolean {
  if ('touches' in event) return event.touches.length > 1;
  return event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.type === 'mousedown' && event.button === 0;
}

/** A pinch comes in many small steps, and a wheel in few large ones. */
const wheelDelta = ({ deltaY, deltaMode }: WheelEvent) =>
  Math.max(-0.35, Math.min(0.35, -deltaY * (deltaMode === 0 ? 0.015 : 0.1)));

export function attachZoom(element: HTMLElement, onzoom: (lens: Lens) => void) {
  const behaviour = zoom<HTMLElement, unknown>()
    .filter(isMeant)
    .wheelDelta(wheelDelta)
    .touchable(true)
    .clickDistance(5)
    .scaleExtent([0.4, 40])
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => onzoom(transform));
  const selection = select(element).call(behaviour).on('dblclick.zoom', null);
  return {
    scaleBy: (factor: number) => behaviour.scaleBy(selection, factor),
    /** In the pixels of the drawing before it is zoomed. */
    shiftBy: (x: number, y: number) => behaviour.translateBy(selection, x, y),
    reset: () => behaviour.transform(selection, zoomIdentity),
    detach: () => void selection.on('.zoom', null),
  };
}
