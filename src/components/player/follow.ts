import type { Attachment } from 'svelte/attachments';
import type { Playback } from './playback.svelte.ts';
import { prefersReducedMotion } from '../ui/reduced-motion.ts';

/** Pixels above a net, for the verdict that sticks to the top of the screen. */
const headroom = 44;

/** Where the nets are stacked, as on a phone, this scrolls to the one that is moving. It goes on the words that tell the moves. */
export const followMoves =
  (playback: Playback): Attachment<HTMLElement> =>
  (panel) => {
    const side = playback.movingSide;
    const nets = [...(panel.closest('.claim-figure')?.querySelectorAll<HTMLElement>('[data-side]') ?? [])];
    const moving = nets.find(({ dataset }) => dataset.side === side);
    if (!moving || nets.every(({ offsetTop }) => offsetTop === moving.offsetTop)) return;
    // A reader who is typing, or has scrolled on, is left in peace.
    const { top, bottom } = panel.getBoundingClientRect();
    if (top > innerHeight || bottom < 0 || document.activeElement?.matches('input, textarea, [contenteditable]'))
      return;
    const net = moving.getBoundingClientRect();
    if (net.top < headroom || net.bottom > top)
      scrollBy({ top: net.top - headroom, behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
  };
