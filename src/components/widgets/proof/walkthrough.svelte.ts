import type { Drawing } from '../../../engine/layout/carry.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import { applies, replay } from '../../../engine/rewriting/rewrite.ts';
import { Autoplay } from '../../ui/stepping.svelte.ts';
import type { ProofMove, ProofStep } from './derivation.ts';

export interface NumberedMove extends ProofMove {
  /** From 1, through the whole proof. */
  readonly number: number;
}

/** A step, with all that it takes to show it. */
export interface ShownStep extends Omit<ProofStep, 'moves'> {
  readonly number: number;
  readonly moves: readonly NumberedMove[];
  /** The layout of its moves, and that of the paper's figure for its result. */
  readonly workspace: Layout;
  readonly arrival: Layout;
  /** The addresses of its two ends. A step that follows another leaves the first to that one. */
  readonly anchors: { readonly start?: string; readonly end: string };
}

/**
 * How far a step has come. Position 0 is its start; 2k − 1 shows where the kth move fits, and 2k what it gives; the
 * last is the paper's figure. `order` lists the moves, by their index, as the reader made them.
 */
export interface StepProgress {
  readonly order: readonly number[];
  readonly position: number;
}

export const moveAnchor = (number: number): string => `move-${number}`;

/** In milliseconds: between the moves of “Do the rest”, before the move of “Show me”, after the last move, and for a word of a caption. */
const intervals = { rest: 950, shown: 1400, last: 2500, word: 340 };

const inOrder = ({ moves }: ShownStep, position = 0): StepProgress => ({ order: [...moves.keys()], position });

const endOf = ({ moves }: ShownStep): number => 2 * moves.length + 1;

/** Where the reader is in the proof. Each step remembers how far it has come. */
export class Walkthrough extends Autoplay {
  index = $state(0);
  progress = $state.raw<readonly StepProgress[]>([]);
  /** Playing too fast for captions. */
  #hurried = $state(false);
  readonly steps: readonly ShownStep[];
  readonly #starts: Net[];
  readonly #goal: Net;

  /** `goal` is the last net, as the paper names its channels. */
  constructor(steps: readonly ShownStep[], start: Net, goal: Net) {
    super();
    this.steps = steps;
    this.progress = steps.map((step) => inOrder(step));
    this.#goal = goal;
    this.#starts = [start];
    for (const { moves } of steps) this.#starts.push(this.#after(this.#starts.at(-1)!, moves));
  }

  readonly step = $derived.by(() => this.steps[this.index]);
  readonly position = $derived(this.progress[this.index].position);
  readonly isComplete = $derived(this.position === endOf(this.step));
  readonly #moves = $derived(this.progress[this.index].order.map((index) => this.step.moves[index]));
  readonly made = $derived(Math.floor(this.position / 2));
  readonly #net = $derived.by(() => this.#after(this.#starts[this.index], this.#moves.slice(0, this.made)));

  /** The move that is about to be made, or has just been. */
  readonly move: NumberedMove | undefined = $derived(this.#moves[Math.ceil(this.position / 2) - 1]);
  readonly phase = $derived(this.position % 2 === 1 ? 'before' : 'after');

  readonly drawing: Drawing = $derived.by(() => ({
    net: this.atEnd ? this.#goal : this.#net,
    layout: this.isComplete ? this.step.arrival : this.step.workspace,
  }));

  /** The moves that the reader may make now. */
  readonly offered: readonly NumberedMove[] = $derived.by(() => {
    if (this.playing) return [];
    const waiting = this.#moves.slice(this.made);
    return this.phase === 'before' ? waiting.slice(0, 1) : waiting.filter(({ rewrite }) => applies(this.#net, rewrite));
  });

  get caption(): string | undefined {
    if (this.isComplete || (this.playing && this.#hurried)) return this.step.outcome;
    return this.move?.caption;
  }

  /** What to press next, if anything. */
  get task(): string | undefined {
    return this.offered.length > 0 ? (this.offered.find(({ task }) => task)?.task ?? this.step.task) : undefined;
  }

  get atStart(): boolean {
    return this.index === 0 && this.position === 0;
  }

  get atEnd(): boolean {
    return this.index === this.steps.length - 1 && this.isComplete;
  }

  /** Goes to a step, and to a position in it or else to where it was left. */
  seek(index: number, position = this.progress[index].position): void {
    this.pause();
    this.index = index;
    this.#update({ position });
  }

  /** Goes to the place with this address, if there is one. */
  seekAnchor(anchor: string): void {
    for (const [index, step] of this.steps.entries()) {
      const { start, end } = step.anchors;
      const move = step.moves.findIndex(({ number }) => moveAnchor(number) === anchor);
      const position = anchor === start ? 0 : anchor === end ? endOf(step) : 2 * move + 1;
      if (position < 0) continue;
      this.seek(index);
      this.#update(inOrder(step, position));
    }
  }

  next = (): void => {
    if (!this.isComplete) this.seek(this.index, this.position + 1);
    else if (!this.atEnd) this.seek(this.index + 1, 0);
  };

  back = (): void => {
    if (this.position > 0) this.seek(this.index, this.position - 1);
    else if (!this.atStart) this.seek(this.index - 1, endOf(this.steps[this.index - 1]));
  };

  /** Makes one of the moves on offer. The last of a step leads on to its figure. */
  make(move: NumberedMove): void {
    const chosen = this.step.moves.indexOf(move);
    const others = this.progress[this.index].order.filter((index) => index !== chosen);
    this.#update({ order: others.toSpliced(this.made, 0, chosen), position: 2 * this.made + 2 });
    if (this.made < this.step.moves.length) return;
    let pauses = 1;
    this.#hurried = false;
    this.repeat(() => pauses-- > 0 || this.next(), intervals.last);
  }

  /** Plays to the end of the step. A caption stands for two positions, long enough for the longest to be read. */
  play(): void {
    if (this.isComplete) this.seek(this.index, 0);
    const words = Math.max(...this.step.moves.map(({ caption }) => caption.split(' ').length));
    this.#run(endOf(this.step), (words * intervals.word) / 2);
  }

  /** Points out the next move, and then makes it. */
  show(): void {
    this.#run(2 * this.made + 2, intervals.shown);
  }

  /** Makes the remaining moves of the step, quickly. */
  finish(): void {
    this.#run(endOf(this.step), intervals.rest, true);
  }

  #run(until: number, interval: number, hurried = false): void {
    this.#hurried = hurried;
    this.repeat(() => {
      this.#update({ position: Math.min(until, hurried ? 2 * this.made + 2 : this.position + 1) });
      if (this.position === until) this.pause();
    }, interval);
  }

  #update(change: Partial<StepProgress>): void {
    this.progress = this.progress.with(this.index, { ...this.progress[this.index], ...change });
  }

  #after(net: Net, moves: readonly ProofMove[]): Net {
    const rewrites = moves.map(({ rewrite }) => rewrite);
    return replay(net, rewrites).nets[moves.length];
  }
}
