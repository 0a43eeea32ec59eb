import { Autoplay } from '../../ui/stepping.svelte.ts';

/** Milliseconds in which to read a caption. */
const interval = 2600;

/** Does for the reader what a beat asks, one action at a time. */
export class Demonstration extends Autoplay {
  show(actions: readonly (() => void)[]): void {
    const rest = [...actions];
    this.repeat(() => (rest.shift() ?? (() => this.pause()))(), interval);
  }
}
