import { drag, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import type { Attachment } from 'svelte/attachments';

interface At {
  readonly x: number;
  readonly y: number;
}

export interface Dragging<Held> {
  /** What a press on this element takes hold of. With nothing, the press is left to panning and to the page. */
  grab(target: Element, at: At, byTouch: boolean): Held | undefined;
  ondrag(held: Held, to: At): void;
  /** Only after `ondrag`. Without `to`, the browser broke the gesture off. */
  ondrop(held: Held, to: At | undefined): void;
}

/** A press that strays less than this many pixels is a click. */
const slack = 5;

const onScreen = (event: MouseEvent | TouchEvent) => ('changedTouches' in event ? event.changedTouches[0]! : event);

/** For an `<svg>`, or an element that holds one. Points are in the units of its `viewBox`. No click follows a drag. */
export const draggable =
  <Held>({ grab, ondrag, ondrop }: Dragging<Held>): Attachment<Element> =>
  (element) => {
    type Subject = { held: Held; press: { clientX: number; clientY: number }; moving?: boolean };
    type Gesture = D3DragEvent<Element, unknown, Subject>;
    const behaviour = drag<Element, unknown, Subject | undefined>()
      .container(() => (element instanceof SVGSVGElement ? element : element.querySelector('svg')!))
      .touchable(true)
      .clickDistance(slack)
      .filter((event) => !event.ctrlKey && !event.button && !(event.touches?.length > 1))
      .subject(({ sourceEvent, x, y }: Gesture) => {
        const held = grab(sourceEvent.target, { x, y }, 'touches' in sourceEvent);
        return held === undefined ? undefined : { held, press: onScreen(sourceEvent) };
      })
      .on('drag', ({ subject, sourceEvent, x, y }: Gesture) => {
        const [{ clientX, clientY }, { press }] = [onScreen(sourceEvent), subject];
        subject.moving ||= Math.hypot(clientX - press.clientX, clientY - press.clientY) > slack;
        if (subject.moving) ondrag(subject.held, { x, y });
      })
      .on('end', ({ subject, sourceEvent, x, y }: Gesture) => {
        if (subject.moving) ondrop(subject.held, sourceEvent.type === 'touchcancel' ? undefined : { x, y });
      });
    // d3-drag would take every touch from the page, and not just those that hold something.
    const selection = select(element).call(behaviour).style('touch-action', null);
    return () => void selection.on('.drag', null);
  };
