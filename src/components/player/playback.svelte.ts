import { sides, type Assignment, type Side } from '../../engine/net/claim.ts';
import { afterMoves, startPosition, type Position, type SidedMove } from './position.ts';
import type { Overlay } from '../bench/panel.ts';
import { moveInterval } from './runner.svelte.ts';

/** Shows moves that are already decided, one after another, on the two nets. */
export class Playback {
  script: readonly SidedMove[] = $state.raw([]);
  /** How many moves have been shown. */
  shown = $state(0);
  /** True until the last move has had time to land. */
  playing = $state(false);
  #positions: readonly Position[] = $state.raw([startPosition]);
  #assignment: Assignment = $state.raw([]);
  #flying = $state(false);
  #timer: ReturnType<typeof setInterval> | undefined;

  load(start: Position, script: readonly SidedMove[], assignment: Assignment): void {
    const positions = [start];
    for (const { side, move } of script) positions.push(afterMoves(positions.at(-1)!, side, [move], assignment));
    [this.script, this.#positions, this.#assignment] = [script, positions, assignment];
    this.seek(0);
  }

  get last(): SidedMove | undefined {
    return this.script[this.shown - 1];
  }

  /** The net whose move is being animated. */
  readonly movingSide: Side | undefined = $derived(this.#flying ? this.last?.side : undefined);

  get overlay(): Overlay {
    const [left, right] = sides.map((side) => ({
      marking: this.#positions[this.shown][side],
      flight: this.movingSide === side ? this.last?.move : undefined,
      assignment: this.#assignment,
    }));
    return { left, right };
  }

  /** Pauses there. Only a single step forward is animated. */
  seek(shown: number): void {
    this.pause();
    const next = Math.max(0, Math.min(shown, this.script.length));
    this.#flying = next === this.shown + 1;
    this.shown = next;
  }

  play(interval = moveInterval): void {
    if (this.shown === this.script.length) this.seek(0);
    const step = () => {
      if (this.shown === this.script.length) return this.pause();
      this.shown++;
      this.#flying = true;
    };
    this.pause();
    this.playing = true;
    this.#timer = setInterval(step, interval);
    step();
  }

  pause(): void {
    clearInterval(this.#timer);
    this.playing = false;
  }
}
