import { record, redo, startHistory, undo, type History } from './history.ts';

/** Enough for minutes of play. */
const mostSteps = 1000;

/** A history that a component can watch, and hand to a `Transport`. */
export class Undoable<T> {
  #history: History<T>;
  #start: T;

  constructor(start: T) {
    this.#history = $state.raw(startHistory((this.#start = start)));
  }

  get present(): T {
    return this.#history.present;
  }

  get past(): readonly T[] {
    return this.#history.past;
  }

  get atStart(): boolean {
    return this.past.length === 0 && this.present === this.#start;
  }

  record = (next: T): void => void (this.#history = record(this.#history, next, mostSteps));
  undo = (): void => void (this.#history = undo(this.#history));
  redo = (): void => void (this.#history = redo(this.#history));
  reset = (start = this.#start): void => void (this.#history = startHistory((this.#start = start)));
}
