import type { Drawing } from '../../../engine/layout/carry.ts';
import { computerLayout } from '../../../engine/layout/computers.ts';
import type { Net } from '../../../engine/net/net.ts';
import { applies, applyRewrite, changeOf } from '../../../engine/rewriting/rewrite.ts';
import { Autoplay } from '../../ui/stepping.svelte.ts';
import { anchorOf, type NumberedRewrite, type ShownStep } from './step.ts';

/**
 * How far a step has come. Position 0 is its start; 2k − 1 shows where the kth rewrite fits, and 2k what it gives; the
 * last is the paper's figure. `order` lists the rewrites, by their index, as the reader made them.
 */
export interface StepProgress {
  readonly order: readonly number[];
  readonly position: number;
}

/** In milliseconds: between the rewrites of “Do the rest”, and before that of “Show me”. */
const intervals = { rest: 950, shown: 1400 };

const inOrder = ({ rewrites }: ShownStep, position = 0): StepProgress => ({ order: [...rewrites.keys()], position });

const endOf = ({ rewrites }: ShownStep): number => 2 * rewrites.length + 1;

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
    for (const { rewrites } of steps) this.#starts.push(this.#after(this.#starts.at(-1)!, rewrites));
  }

  readonly step = $derived.by(() => this.steps[this.index]);
  readonly position = $derived(this.progress[this.index].position);
  readonly isComplete = $derived(this.position === endOf(this.step));
  readonly #ordered = $derived(this.progress[this.index].order.map((index) => this.step.rewrites[index]));
  readonly made = $derived(Math.floor(this.position / 2));
  readonly #net = $derived.by(() => this.#after(this.#starts[this.index], this.#ordered.slice(0, this.made)));

  /** The rewrite that is about to be made, or has just been. */
  readonly current: NumberedRewrite | undefined = $derived(this.#ordered[Math.ceil(this.position / 2) - 1]);
  readonly phase = $derived(this.position % 2 === 1 ? 'before' : 'after');

  readonly drawing: Drawing = $derived.by(() => ({
    net: this.atEnd ? this.#goal : this.#net,
    layout: this.step.layouts?.[this.isComplete ? 'after' : 'during'] ?? computerLayout,
  }));

  /** The rewrites that the reader may make now. */
  readonly offered: readonly NumberedRewrite[] = $derived.by(() => {
    if (this.playing) return [];
    const waiting = this.#ordered.slice(this.made);
    return this.phase === 'before' ? waiting.slice(0, 1) : waiting.filter(({ rewrite }) => applies(this.#net, rewrite));
  });

  get caption(): string | undefined {
    if (this.isComplete) return this.step.outcome;
    if (this.playing && this.#hurried) return 'The remaining rewrites work in the same way.';
    if (!this.current || this.phase === 'before') return this.current?.caption;
    const before = this.#after(this.#starts[this.index], this.#ordered.slice(0, this.made - 1));
    const { rewrite, caption } = this.current;
    const doubles = rewrite.lemma === 'bridge-source-switch' && changeOf(before, rewrite).added.length === 0;
    return doubles ? 'The hub already had that bridge, and two equal bridges count as one.' : caption;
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
      const at = step.rewrites.map(anchorOf).indexOf(anchor);
      const position = anchor === start ? 0 : anchor === end ? endOf(step) : 2 * at + 1;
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

  /** Makes one of the rewrites on offer. */
  make(made: NumberedRewrite): void {
    const chosen = this.step.rewrites.indexOf(made);
    const others = this.progress[this.index].order.filter((index) => index !== chosen);
    this.#update({ order: others.toSpliced(this.made, 0, chosen), position: 2 * this.made + 2 });
  }

  /** Points out the next rewrite, and then makes it. */
  show(): void {
    this.#run(2 * this.made + 2, intervals.shown);
  }

  /** Makes the remaining rewrites of the step, quickly. */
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

  #after(net: Net, made: readonly NumberedRewrite[]): Net {
    return made.reduce((before, { rewrite }) => applyRewrite(before, rewrite), net);
  }
}
