import { sineInOut } from 'svelte/easing';
import { Tween } from 'svelte/motion';
import { prefersReducedMotion } from '../../ui/reduced-motion.ts';

/** The `progress` of a `Turning`. */
export const turnFrom = (progress: number): Tween<number> =>
  new Tween(progress, {
    duration: (from, to) => (prefersReducedMotion() ? 0 : 1600 * Math.abs(to - from)),
    easing: sineInOut,
  });
