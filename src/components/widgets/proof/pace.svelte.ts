import { untrack } from 'svelte';
import { morphDuration } from '../../drawing/morph.ts';
import type { Phase } from './highlight.ts';
import type { Tour } from './tour.ts';
import { prefersReducedMotion } from '../../ui/reduced-motion.ts';

/** In milliseconds: how long the result of a move stays in its colours, and how long Play rests at a stop. */
const linger = 450;
const rest = { move: 700, figure: 2000 };

/** Where a stepper is. It rests on a move's match; going forward makes the move, then shows the next. */
export class Pace {
  position = $state(0);
  /** What is on show. It trails `position` while a move is being made. */
  view = $state.raw<{ position: number; phase: Phase }>({ position: 0, phase: 'before' });
  playing = $state(false);
  /** The last position that can be reached. */
  readonly last: number;
  readonly #tour: Tour;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(tour: Tour) {
    this.#tour = tour;
    this.last = tour.halt?.at ?? tour.stops.length - 1;
    untrack(() => this.go(tour.first));
  }

  go(to: number, phase: Phase = 'before'): void {
    this.playing = false;
    this.#show(Math.max(0, Math.min(to, this.last)), phase);
  }

  forward(): void {
    this.playing = false;
    this.#advance(!prefersReducedMotion());
  }

  play(): void {
    this.playing = true;
    if (this.position === this.last) this.#show(0);
    else this.#advance(true);
  }

  pause(): void {
    this.go(this.position);
  }

  dispose(): void {
    clearTimeout(this.#timer);
  }

  #show(position: number, phase: Phase = 'before'): void {
    clearTimeout(this.#timer);
    this.position = position;
    this.view = { position, phase };
    if (position === this.last) this.playing = false;
    if (this.playing)
      this.#timer = setTimeout(() => this.#advance(true), this.#tour.stops[position].move ? rest.move : rest.figure);
  }

  #advance(lingering: boolean): void {
    const { position, view } = this;
    const unmade = view.position === position && view.phase === 'before' && this.#tour.stops[position].move;
    if (!lingering || !unmade || position === this.last) return this.#show(Math.min(position + 1, this.last));
    clearTimeout(this.#timer);
    this.position = position + 1;
    this.view = { position, phase: 'after' };
    this.#timer = setTimeout(() => this.#show(position + 1), morphDuration + linger);
  }
}
