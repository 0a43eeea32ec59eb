import { broadcastClaim } from '../../../engine/topology/broadcast.ts';
import { judgeOf, type Judge } from '../../verdict/judge.svelte.ts';
import type { Status } from '../../verdict/status.ts';
import { store } from '../../ui/format.ts';
import { record, redo, startHistory, undo, type History } from '../../ui/history.ts';
import { Keeper } from '../../ui/keeper.svelte.ts';
import { labFormat, type LabSettings, type LabState } from './kept.ts';
import { placesFor } from './placing.ts';
import { paperSketch } from './presets.ts';
import { isDrawn, sizeOf, type Sketch } from './sketch.ts';

interface Step {
  readonly sketch: Sketch;
  /** The same for all the edits of one graph, which share an entry in Recent. */
  readonly origin: object;
  /** Whether the reader made it. An example is not worth an entry. */
  readonly isOwn: boolean;
}

const hasGraphLink = () => /^#g\d+\./.test(location.hash);

function titleOf({ sketch }: LabState): string {
  const names = [...sketch.names.values()];
  return (
    sizeOf(sketch.graph) + (names.length > 0 ? `: ${names.slice(0, 3).join(', ')}${names.length > 3 ? ', …' : ''}` : '')
  );
}

/** The reader's graph with its history, and the verdict on it. */
export class Lab {
  history: History<Step> = $state.raw(startHistory({ sketch: paperSketch, origin: {}, isOwn: false }));
  settings: LabSettings = $state.raw({ semantics: 'sync', remember: false, resend: false });
  readonly judge: Judge;
  /** Why a link did not open. */
  #complaint: string | undefined = $state();

  readonly #keeper = new Keeper({ key: 'commnet:topology', kind: 'graph', format: labFormat, title: titleOf });
  /** Stands for the graph that is being laid out. Any later change overtakes it. */
  #awaited: object | undefined;

  /** `verdict` is the kernel's on the paper's graph, from the build. */
  constructor(verdict: Status) {
    const graph = $derived(this.sketch.graph);
    this.judge = judgeOf(() => broadcastClaim(graph, this.settings.semantics, this.settings), verdict);
  }

  get warning(): string | undefined {
    return this.#complaint ?? this.#keeper.warning;
  }

  get sketch(): Sketch {
    return this.history.present.sketch;
  }

  get state(): LabState {
    return { sketch: this.sketch, ...this.settings };
  }

  edit = (sketch: Sketch): void => this.#change(record(this.history, { ...this.history.present, sketch, isOwn: true }));
  set = (settings: Partial<LabSettings>): void => this.#change(this.history, { ...this.settings, ...settings });
  undo = (): void => this.#change(undo(this.history));
  redo = (): void => this.#change(redo(this.history));

  /** Puts another graph in place of this one, which stays in Recent and in the history. */
  async replace(sketch: Sketch, isOwn: boolean): Promise<void> {
    const next = await this.#after(sketch, isOwn);
    if (next) this.#change(next);
  }

  /** Opens what the tab held or Recent asks for, and then the graph in the address. */
  async restore(): Promise<void> {
    const earlier = this.#keeper.recall();
    if (earlier) await this.#open(earlier);
    await this.followLink();
  }

  async followLink(): Promise<void> {
    if (!hasGraphLink()) return;
    const linked = await import('./graph-link.ts').then(
      ({ decodeGraphLink }) => decodeGraphLink(location.hash),
      () => ({ error: 'The link could not be opened. Check your connection, and reload the page.' }),
    );
    if ('error' in linked) this.#complaint = `${linked.error} Nothing here was changed.`;
    else if (store(labFormat, linked) !== store(labFormat, this.state)) await this.#open(linked);
  }

  async #open({ sketch, ...settings }: LabState): Promise<void> {
    const next = await this.#after(sketch, false);
    if (!next) return;
    this.#show(next, settings);
    this.#keeper.hold(this.state);
  }

  /** The history with this graph, laid out, as its latest. Nothing, if it was overtaken. */
  async #after(sketch: Sketch, isOwn: boolean): Promise<History<Step> | undefined> {
    const origin = (this.#awaited = {});
    const places = isDrawn(sketch) ? sketch.places : await placesFor(sketch.graph);
    return origin === this.#awaited
      ? record(this.history, { sketch: { ...sketch, places }, origin, isOwn })
      : undefined;
  }

  #show(next: History<Step>, settings: LabSettings): void {
    if (next !== this.history) this.#awaited = undefined;
    [this.history, this.settings, this.#complaint] = [next, settings, undefined];
  }

  #change(next: History<Step>, settings = this.settings): void {
    if (next.present.origin !== this.history.present.origin) this.#keeper.branch();
    this.#show(next, settings);
    if (next.present.isOwn) this.#keeper.keep(this.state);
    else this.#keeper.hold(this.state);
    // Or a reload would go back to the graph of the link.
    if (hasGraphLink()) window.history.replaceState(window.history.state, '', location.pathname + location.search);
  }
}
