/** Takes steps on a timer until it is paused. */
export class Autoplay {
  playing = $state(false);
  #timer: ReturnType<typeof setInterval> | undefined;

  pause(): void {
    clearInterval(this.#timer);
    this.playing = false;
  }

  /** The first step is taken at once. */
  protected repeat(step: () => void, interval: number): void {
    this.pause();
    this.playing = true;
    this.#timer = setInterval(step, interval);
    step();
  }
}

/** A position among given steps, from 0 to `last`, to hand to a `Transport`. */
export class Stepping extends Autoplay {
  position = $state(0);
  last = $state(0);
  /** The position was reached by one step forward, which is worth animating. */
  advanced = $state(false);
  readonly #interval: number;

  constructor(last: number, interval: number) {
    super();
    this.last = last;
    this.#interval = interval;
  }

  get atStart(): boolean {
    return this.position === 0;
  }

  get atEnd(): boolean {
    return this.position === this.last;
  }

  /** Pauses there. */
  seek(position: number): void {
    this.pause();
    const next = Math.max(0, Math.min(position, this.last));
    this.advanced = next === this.position + 1;
    this.position = next;
  }

  back = (): void => this.seek(this.position - 1);
  next = (): void => this.seek(this.position + 1);

  /** Starts again if it is at the end. `playing` holds until the last step has had its interval too. */
  play(interval = this.#interval): void {
    if (this.atEnd) this.seek(0);
    this.repeat(() => {
      if (this.atEnd) return this.pause();
      this.position++;
      this.advanced = true;
    }, interval);
  }
}
