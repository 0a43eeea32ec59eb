import { sineInOut } from 'svelte/easing';
import type { Tween } from 'svelte/motion';
import { prefersReducedMotion } from './reduced-motion.ts';

/** Takes so many milliseconds to get there, or none for a reader who prefers reduced motion. */
export const glide = (tween: Tween<number>, to: number, duration = 0): void =>
  void tween.set(to, { duration: prefersReducedMotion() ? 0 : duration, easing: sineInOut });
