/** A history that a component can watch, and hand to a `Transport`. */
export class Undoable<T> {
  past: readonly T[] = $state.raw([]);
  /** To set it changes the present without making a step of it. */
  present: T;
  future: readonly T[] = $state.raw([]);
  #start: T;
  readonly #mostSteps: number;

  /** By default it has room for minutes of play. */
  constructor(start: T, mostSteps = 1000) {
    this.present = $state.raw(start);
    [this.#start, this.#mostSteps] = [start, mostSteps];
  }

  get atStart(): boolean {
    return this.past.length === 0 && this.present === this.#start;
  }

  record = (next: T): void => this.#go([...this.past, this.present].slice(-this.#mostSteps), next, []);
  reset = (start = this.#start): void => this.#go([], (this.#start = start), []);

  undo = (): void => {
    if (this.past.length > 0) this.#go(this.past.slice(0, -1), this.past.at(-1)!, [this.present, ...this.future]);
  };

  redo = (): void => {
    if (this.future.length > 0) this.#go([...this.past, this.present], this.future[0], this.future.slice(1));
  };

  #go(past: readonly T[], present: T, future: readonly T[]): void {
    [this.past, this.present, this.future] = [past, present, future];
  }
}
