import { Autoplay } from '../../ui/stepping.svelte.ts';

/** Milliseconds in which to read a caption. */
const readingInterval = 2600;

/** Takes actions for the reader, one at a time. */
export class Demonstration extends Autoplay {
  show(actions: readonly (() => void)[], interval = readingInterval): void {
    const rest = [...actions];
    this.repeat(() => (rest.shift() ?? (() => this.pause()))(), interval);
  }
}
