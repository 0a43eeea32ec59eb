import type { Draft } from '../../../engine/formats/draft.ts';
import type { Side, Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import { inBackground, type Background } from '../../workers/background/background.ts';
import { difference } from '../../editor/difference.ts';
import type { Status } from '../../workers/checking/status.ts';
import { Checker } from '../../workers/checking/client.ts';
import { amend, record, redo, startHistory, undo, type History } from '../../ui/history.ts';
import { Judge, type Judgement } from '../../workers/checking/judge.ts';
import { readyAtOnce, readyLater } from './ready.ts';
import { changed, isShown, isValid, noLayouts, opened, read, withLayouts, type Snapshot } from './snapshot.ts';

export interface BenchState extends Snapshot, Judgement {
  /** `figure` shows the claim of the present source. */
  readonly current: boolean;
  /** `figure` shows the present source, with or without a claim. */
  readonly shown: boolean;
  /** The source is not the original. */
  readonly edited: boolean;
  /** Neither source nor layout has changed. */
  readonly pristine: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** In milliseconds. Keystrokes this close together are one step to undo; through broken text they may be slower. */
const typingPause = { valid: 1000, invalid: 5000 };

/** Whether most of a text has gone at one stroke, as when another is pasted over it. */
function isReplaced(before: string, after: string): boolean {
  const { from, to } = difference(before, after);
  return to - from > Math.max(8, before.length / 2);
}

/** The state of a workbench, and everything that changes it. It is a Svelte store, but needs no view. */
export class Bench {
  state: BenchState;
  #original: Snapshot;
  #history: History<Snapshot>;
  #gesture: { readonly id: unknown; readonly time: number } | undefined;
  #waiting = false;
  #disposed = false;
  readonly #background: Background;
  readonly #checker: Checker;
  readonly #judge: Judge;
  readonly #listeners = new Set<(state: BenchState) => void>();

  /** `verdict` is what the kernel said of this very draft at build time. Nothing runs until `wake`. */
  constructor(draft: Draft, verdict?: Status, checker = new Checker(), background = inBackground) {
    this.#original = read(opened(draft));
    this.#history = startHistory(this.#original);
    this.#checker = checker;
    this.#background = background;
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
  warm = (): void => this.#checker.warm();

  dispose = (): void => {
    this.#disposed = true;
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
    const replaced = isReplaced(present.draft.source, source);
    const subject = replaced ? Symbol('subject') : present.subject;
    const next = { ...changed(present, { source }), subject, work: this.#work(replaced) };
    this.#step(next, 'typing', typingPause[isValid(present) ? 'valid' : 'invalid']);
    this.#settle();
  };

  /** Changes the source in one step. Nodes keep their places, unless `layouts` gives others. */
  rewrite(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#history.present, layouts ? { source, layouts } : { source });
    this.#commit({ ...next, ownLayouts: next.ownLayouts || layouts !== undefined, work: this.#work() });
  }

  /** Shows a variant of the original. */
  vary(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#original, { source });
    this.#commit(layouts ? opened({ ...next.draft, layouts }, next.figure) : next);
  }

  /** `own` counts it as the reader's work even before it is changed. */
  open = (draft: Draft, own = false): void =>
    this.#commit({ ...opened(draft, this.#history.present.figure), work: own ? this.#work(true) : undefined });

  choose(claim: number): void {
    const { past, present } = this.#history;
    const { source, options } = present.draft;
    const seen = past.findLast(({ draft }) => draft.source === source && draft.options.claim === claim);
    this.#commit(seen ?? { ...changed(present, { options: { ...options, claim } }), subject: Symbol('subject') });
  }

  /** Moves with the same `gesture` in a row are one step to undo. */
  lay(side: Side, layout: Layout, gesture?: unknown): void {
    const { present } = this.#history;
    this.#step({ ...withLayouts(present, { ...present.figure.layouts, [side]: layout }), work: this.#work() }, gesture);
    this.#settle();
  }

  tidy = (): void => {
    const { draft, figure, work } = this.#history.present;
    this.#commit({ ...opened({ ...draft, layouts: noLayouts }, figure), work });
  };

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

  #work(afresh = false): symbol {
    return (afresh ? undefined : this.#history.present.work) ?? Symbol('work');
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
    const ready = readyAtOnce(this.#history.present, this.#original.draft.layouts);
    this.#show(ready ?? this.#history.present);
    if (!ready && !this.#waiting) void this.#settleLater();
  }

  /** One draft at a time, so that keystrokes do not queue up. */
  async #settleLater(): Promise<void> {
    const { present } = this.#history;
    const isWanted = () => present === this.#history.present && !this.#disposed;
    this.#waiting = true;
    const ready = await readyLater(present, this.#original.draft.layouts, this.#background, isWanted);
    this.#waiting = false;
    if (ready && isWanted()) this.#show(ready);
    else if (!this.#disposed) this.#settle();
  }

  #show(next: Snapshot): void {
    if (this.#history.present === this.#original) this.#original = next;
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
      shown: isShown(present),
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
