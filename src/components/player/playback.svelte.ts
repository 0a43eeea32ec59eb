import { sides, type Assignment, type Side } from '../../engine/net/claim.ts';
import type { Overlay } from '../drawing/props.ts';
import { prefersReducedMotion } from '../ui/reduced-motion.ts';
import { Stepping } from '../ui/stepping.svelte.ts';
import { afterMoves, startPosition, type Position, type SidedMove } from '../../engine/game/position.ts';
import { moveInterval } from './runner.svelte.ts';

/** Milliseconds that many moves are hurried to fit into. */
const longestShow = 5000;

/** Shows moves that are already decided, one after another, on the two nets. `position` counts those shown. */
export class Playback extends Stepping {
  script: readonly SidedMove[] = $state.raw([]);
  #positions: readonly Position[] = $state.raw([startPosition]);
  #assignment: Assignment = $state.raw([]);

  constructor(interval = moveInterval) {
    super(0, interval);
  }

  load(start: Position, script: readonly SidedMove[], assignment: Assignment): void {
    const positions = [start];
    for (const { side, move } of script) positions.push(afterMoves(positions.at(-1)!, side, [move], assignment));
    [this.script, this.last, this.#positions, this.#assignment] = [script, script.length, positions, assignment];
    this.seek(0);
  }

  /** Plays the moves at once, or goes straight to their end for a reader who prefers reduced motion. */
  show(start: Position, script: readonly SidedMove[], assignment: Assignment = []): void {
    this.load(start, script, assignment);
    if (prefersReducedMotion() || script.length === 0) this.seek(script.length);
    else this.play(Math.min(moveInterval, longestShow / script.length));
  }

  get latest(): SidedMove | undefined {
    return this.script[this.position - 1];
  }

  get markings(): Position {
    return this.#positions[this.position];
  }

  /** The net whose move is being animated. */
  readonly movingSide: Side | undefined = $derived(this.advanced ? this.latest?.side : undefined);

  get overlay(): Overlay {
    const [left, right] = sides.map((side) => ({
      marking: this.markings[side],
      flight: this.movingSide === side ? this.latest?.move : undefined,
      assignment: this.#assignment,
    }));
    return { left, right };
  }
}
