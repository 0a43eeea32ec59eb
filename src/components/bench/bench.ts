import type { Draft } from '../../engine/formats/draft.ts';
import type { Side, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import { squaresOf, withMissingPositions } from '../../engine/layout/nodes.ts';
import type { Status } from '../checking/status.ts';
import { Checker } from '../checking/client.ts';
import { amend, record, redo, startHistory, undo, type History } from '../ui/history.ts';
import { Judge, type Judgement } from '../checking/judge.ts';
import { arranged, changed, isValid, needsArranging, noLayouts, opened, read, withLayouts } from './snapshot.ts';
import type { Arrange, Snapshot } from './snapshot.ts';

export interface BenchState extends Snapshot, Judgement {
  /** `figure` shows the present source. */
  readonly current: boolean;
  /** The source is not the original. */
  readonly edited: boolean;
  /** Neither source nor layout has changed. */
  readonly pristine: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** In milliseconds. Keystrokes this close together are one step to undo; through broken text they may be slower. */
const typingPause = { valid: 1000, invalid: 5000 };
/** Text that took longer than this to read and lay out is read only when the typing pauses. */
const slowReading = 30;
const longestPause = 500;

const loadArrange = (): Promise<Arrange> =>
  import('../../engine/layout/arrange.ts').then(
    (module) => module.arrange,
    () => (net, given) => withMissingPositions(net, squaresOf(net), given),
  );

/** The state of a workbench, and everything that changes it. It is a Svelte store, but needs no view. */
export class Bench {
  state: BenchState;
  #original: Snapshot;
  #history: History<Snapshot>;
  #gesture: { readonly id: unknown; readonly time: number } | undefined;
  #arrange: Arrange | undefined;
  #readingTime = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #checker: Checker;
  readonly #judge: Judge;
  readonly #listeners = new Set<(state: BenchState) => void>();

  /** `verdict` is what the kernel said of this very draft at build time. Nothing runs until `wake`. */
  constructor(draft: Draft, verdict?: Status, checker = new Checker()) {
    this.#original = read(opened(draft));
    this.#history = startHistory(this.#original);
    this.#checker = checker;
    const known = verdict && { claim: this.#original.figure.claim, verdict };
    this.#judge = new Judge(checker, () => this.#publish(), known);
    this.state = this.#describe();
  }

  subscribe(listener: (state: BenchState) => void): () => void {
    this.#listeners.add(listener);
    listener(this.state);
    return () => this.#listeners.delete(listener);
  }

  wake = (): void => this.#settle();

  /** Loads what a first edit will need. */
  warm = async (): Promise<void> => {
    this.#checker.warm();
    this.#arrange ??= await loadArrange();
  };

  dispose = (): void => {
    clearTimeout(this.#timer);
    this.#judge.cancel();
    this.#checker.dispose();
  };

  /** Begins again from another original. */
  restart(draft: Draft): void {
    const fresh = opened(draft, this.#history.present.figure);
    this.#original = draft.layouts === noLayouts ? { ...fresh, ownLayouts: false } : fresh;
    this.#go(startHistory(this.#original));
  }

  type = (source: string): void => {
    const { present } = this.#history;
    if (source === present.draft.source) return;
    this.#step(changed(present, { source }), 'typing', typingPause[isValid(present) ? 'valid' : 'invalid']);
    if (this.#readingTime <= slowReading) return this.#settle();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.wake, Math.min(2 * this.#readingTime, longestPause));
    this.#publish();
  };

  /** Changes the source in one step. Nodes keep their places, unless `layouts` gives others. */
  rewrite(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#history.present, { source });
    this.#commit(layouts ? opened({ ...next.draft, layouts }, next.figure) : next);
  }

  /** Shows a variant of the original. */
  vary(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#original, { source });
    this.#commit(layouts ? opened({ ...next.draft, layouts }, next.figure) : next);
  }

  open = (draft: Draft): void => this.#commit(opened(draft, this.#history.present.figure));

  choose(claim: number): void {
    const { past, present } = this.#history;
    const { source, options } = present.draft;
    const seen = past.findLast(({ draft }) => draft.source === source && draft.options.claim === claim);
    this.#commit(seen ?? changed(present, { options: { ...options, claim } }));
  }

  /** Moves with the same `gesture` in a row are one step to undo. */
  lay(side: Side, layout: Layout, gesture?: unknown): void {
    const { present } = this.#history;
    this.#step(withLayouts(present, { ...present.figure.layouts, [side]: layout }), gesture);
    this.#settle();
  }

  tidy = (): void => this.rewrite(this.state.draft.source, noLayouts);
  undo = (): void => this.#go(undo(this.#history));
  redo = (): void => this.#go(redo(this.#history));
  reset = (): void => void (this.state.pristine || this.#commit(this.#original));

  explain = (): void => this.#instruct('explain');
  retry = (): void => this.#instruct('retry');
  tryHarder = (): void => this.#instruct('tryHarder');
  cancel = (): void => this.#instruct('cancel');

  #instruct(order: 'explain' | 'retry' | 'tryHarder' | 'cancel'): void {
    const before = this.#judge.judgement;
    this.#judge[order]();
    if (this.#judge.judgement !== before) this.#publish();
  }

  #step(next: Snapshot, id: unknown, pause = Infinity): void {
    const time = Date.now();
    const continues = id !== undefined && this.#gesture?.id === id && time - this.#gesture.time < pause;
    this.#history = (continues ? amend : record)(this.#history, next);
    this.#gesture = { id, time };
  }

  #commit(next: Snapshot): void {
    this.#go(record(this.#history, next));
  }

  #go(history: History<Snapshot>): void {
    this.#history = history;
    this.#gesture = undefined;
    this.#settle();
  }

  /** Reads, lays out and checks the present draft, as far as that is still to do. */
  #settle(): void {
    clearTimeout(this.#timer);
    const { present } = this.#history;
    const started = performance.now();
    let next = present.reading ? present : read(present, this.#original.draft.layouts);
    if (needsArranging(next)) {
      if (this.#arrange) next = arranged(next, this.#arrange);
      else {
        next = present;
        void this.warm().then(this.wake);
      }
    }
    if (!present.reading) this.#readingTime = performance.now() - started;
    if (present === this.#original) this.#original = next;
    this.#history = amend(this.#history, next);
    this.#judge.consider(isValid(next) ? next.figure.claim : undefined);
    this.#publish();
  }

  #describe(): BenchState {
    const { past, present, future } = this.#history;
    const current = isValid(present);
    const judged = current && this.#judge.claim === present.figure.claim;
    return {
      ...present,
      ...(judged ? this.#judge.judgement : { status: present.reading && !current ? 'invalid' : 'checking' }),
      current,
      edited: present.draft.source !== this.#original.draft.source,
      pristine: present === this.#original,
      canUndo: past.length > 0,
      canRedo: future.length > 0,
    };
  }

  #publish(): void {
    this.state = this.#describe();
    for (const listener of this.#listeners) listener(this.state);
  }
}
