import { easeSinInOut } from 'd3-ease';
import { clamp } from '../../../engine/layout/geometry.ts';
import { prefersReducedMotion } from '../../ui/reduced-motion.ts';
import { Autoplay } from '../../ui/stepping.svelte.ts';
import type { Shot } from './films.ts';

const frameInterval = 16;
/** The share of a shot, at either end, in which the picture stands still. */
const rest = 0.12;

/** A position in a film, counted in shots. Unlike `Stepping`, it can stand between two steps. */
export class Projector extends Autoplay {
  position = $state(0);
  readonly shots: readonly Shot[];

  constructor(shots: readonly Shot[]) {
    super();
    this.shots = shots;
  }

  get atStart(): boolean {
    return this.position === 0;
  }

  /** The end of a shot belongs to it, so that its caption stays with its result. */
  get #index(): number {
    return Math.max(0, Math.ceil(this.position) - 1);
  }

  get shot(): Shot {
    return this.shots[this.#index];
  }

  get time(): number {
    return easeSinInOut(clamp((this.position - this.#index - rest) / (1 - 2 * rest), 0, 1));
  }

  seek(position: number): void {
    this.pause();
    this.position = clamp(position, 0, this.shots.length);
  }

  /** Starts again if it is at the end. */
  play(delay = 0): void {
    if (this.position === this.shots.length) this.position = 0;
    const jumps = prefersReducedMotion();
    let last = performance.now() + delay;
    this.repeat(() => {
      const share = Math.max(0, performance.now() - last) / this.shot.milliseconds;
      if (share === 0 || (jumps && share < 1 && !this.atStart)) return;
      last = performance.now();
      // A tab that was out of sight carries on where it was.
      this.position = jumps ? Math.floor(this.position + 1) : this.position + Math.min(share, 0.1);
      if (this.position >= this.shots.length) this.seek(this.shots.length);
    }, frameInterval);
  }
}
