/// <reference types="svelte" />
import { easeSinInOut } from 'd3-ease';
import { timer, type Timer } from 'd3-timer';
import { prefersReducedMotion } from '../ui/reduced-motion.ts';

/** The time of an animation, from 0 to 1. It stays at 1 for a reader who prefers reduced motion. */
export class Clock {
  time = $state(1);
  #timer: Timer | undefined;

  start(duration: number): void {
    this.stop();
    if (prefersReducedMotion()) return;
    this.time = 0;
    this.#timer = timer((elapsed) => {
      if (elapsed < duration) this.time = easeSinInOut(elapsed / duration);
      else this.stop();
    });
  }

  stop(): void {
    this.#timer?.stop();
    this.time = 1;
  }
}
