import type { Draft } from '../../../engine/formats/draft.ts';
import type { Side, Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import { difference } from '../../editor/difference.ts';
import type { Status } from '../../verdict/status.ts';
import type { Checker } from '../../workers/checking/client.ts';
import { Undoable } from '../../ui/undoable.svelte.ts';
import { Judge } from '../../verdict/judge.svelte.ts';
import { readyAtOnce, readyLater } from './ready.ts';
import { changed, isShown, isValid, noLayouts, opened, read, withLayouts, type Snapshot } from './snapshot.ts';

const mostSteps = 200;
/** In milliseconds. Keystrokes this close together are one step to undo; through broken text they may be slower. */
const typingPause = { valid: 1000, invalid: 5000 };

/** Whether most of a text has gone at one stroke, as when another is pasted over it. */
function isReplaced(before: string, after: string): boolean {
  const { from, to } = difference(before, after);
  return to - from > Math.max(8, before.length / 2);
}

/** The state of a figure, which its panels share, and everything that changes it. */
export class FigureState {
  /** Its result is always about the present source. */
  readonly judge: Judge;
  #original: Snapshot;
  readonly #history: Undoable<Snapshot>;
  #gesture: { readonly id: unknown; readonly time: number } | undefined;
  #waiting = false;
  #disposed = false;

  readonly present = $derived.by(() => this.#history.present);
  readonly draft = $derived(this.present.draft);
  readonly reading = $derived(this.present.reading);
  readonly drawn = $derived(this.present.drawn);
  /** Undefined while the source has an error, lacks a claim or is yet to be read. */
  readonly claim = $derived(isValid(this.present) ? this.drawn.claim : undefined);
  /** `drawn` shows the present source, with or without a claim. */
  readonly shown = $derived(isShown(this.present));
  readonly status: Status = $derived.by(() => (this.reading ? this.judge.status : 'checking'));
  /** The source is not the original. */
  readonly edited = $derived.by(() => this.draft.source !== this.#original.draft.source);
  /** Neither source nor layout has changed. */
  readonly pristine = $derived.by(() => this.present === this.#original);
  readonly canUndo = $derived.by(() => this.#history.past.length > 0);
  readonly canRedo = $derived.by(() => this.#history.future.length > 0);

  /** `verdict` is what the kernel said of this very draft at build time. Nothing runs until `wake`. */
  constructor(draft: Draft, verdict?: Status, checker?: Checker) {
    const original = read(opened(draft));
    this.#original = $state.raw(original);
    this.#history = new Undoable(original, mostSteps);
    this.judge = new Judge(isValid(original) ? original.drawn.claim : undefined, verdict, checker);
  }

  wake = (): void => this.#settle();

  dispose = (): void => {
    this.#disposed = true;
    this.judge.dispose();
  };

  type = (source: string): void => {
    const { present } = this;
    if (source === present.draft.source) return;
    const replaced = isReplaced(present.draft.source, source);
    const subject = replaced ? Symbol('subject') : present.subject;
    const next = {
      ...changed(present, replaced ? { source, rewrites: undefined } : { source }),
      subject,
      work: this.#work(replaced),
    };
    this.#step(next, 'typing', typingPause[isValid(present) ? 'valid' : 'invalid']);
  };

  /** Changes the source in one step. Nodes keep their places, unless `layouts` gives others. */
  rewrite(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#history.present, layouts ? { source, layouts } : { source });
    this.#step({ ...next, ownLayouts: next.ownLayouts || layouts !== undefined, work: this.#work() });
  }

  /** Shows a variant of the original. */
  vary(source: string, layouts?: Sides<Layout>): void {
    const next = changed(this.#original, { source });
    this.#step(layouts ? opened({ ...next.draft, layouts }, next.drawn) : next);
  }

  /** `own` counts it as the reader's work even before it is changed. */
  open = (draft: Draft, own = false): void =>
    this.#step({ ...opened(draft, this.present.drawn), work: own ? this.#work(true) : undefined });

  choose(claim: number): void {
    const { past, present } = this.#history;
    const { source, options } = present.draft;
    const seen = past.findLast(({ draft }) => draft.source === source && draft.options.claim === claim);
    const next = changed(present, { options: { ...options, claim }, rewrites: undefined });
    this.#step(seen ?? { ...next, subject: Symbol('subject') });
  }

  /** Moves with the same `gesture` in a row are one step to undo. */
  lay(side: Side, layout: Layout, gesture?: unknown): void {
    this.#step(
      { ...withLayouts(this.present, { ...this.drawn.layouts, [side]: layout }), work: this.#work() },
      gesture,
    );
  }

  prove = (rewrites: readonly unknown[]): void => {
    const { present } = this;
    const draft = { ...present.draft, rewrites: rewrites.length > 0 ? rewrites : undefined };
    this.#step({ ...present, draft, work: this.#work(rewrites.length === 0) });
  };

  tidy = (): void => {
    const { draft, drawn, work } = this.#history.present;
    this.#step({ ...opened({ ...draft, layouts: noLayouts }, drawn), work });
  };

  undo = (): void => this.#go(this.#history.undo);
  redo = (): void => this.#go(this.#history.redo);
  reset = (): void => void (this.pristine || this.#step(this.#original));

  #work(afresh = false): symbol {
    return (afresh ? undefined : this.present.work) ?? Symbol('work');
  }

  /** Steps with the same `id` in a row, and within `pause`, are one step to undo. */
  #step(next: Snapshot, id?: unknown, pause = Infinity): void {
    const time = Date.now();
    const continues = id !== undefined && this.#gesture?.id === id && time - this.#gesture.time < pause;
    if (continues) this.#history.present = next;
    else this.#history.record(next);
    this.#gesture = { id, time };
    this.#settle();
  }

  #go(travel: () => void): void {
    travel();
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
    const { present } = this;
    const isWanted = () => present === this.#history.present && !this.#disposed;
    this.#waiting = true;
    const ready = await readyLater(present, this.#original.draft.layouts, isWanted);
    this.#waiting = false;
    if (ready && isWanted()) this.#show(ready);
    else if (!this.#disposed) this.#settle();
  }

  #show(next: Snapshot): void {
    if (this.#history.present === this.#original) this.#original = next;
    this.#history.present = next;
    this.judge.consider(this.claim);
  }
}
