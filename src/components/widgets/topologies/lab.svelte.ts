import { broadcastClaim } from '../../../engine/topology/broadcast.ts';
import { Checker } from '../../workers/checking/client.ts';
import { Judge, type Judgement } from '../../workers/checking/judge.ts';
import type { Status } from '../../workers/checking/status.ts';
import { record, redo, startHistory, undo, type History } from '../../ui/history.ts';
import { Keeper } from '../../ui/keeper.ts';
import { loadLab, storeLab, type LabSettings, type LabState } from './kept.ts';
import { placesFor } from './placing.ts';
import { paperSketch } from './presets.ts';
import { isDrawn, sizeOf, type Sketch } from './sketch.ts';

interface Stage {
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
  history: History<Stage> = $state.raw(startHistory({ sketch: paperSketch, origin: {}, isOwn: false }));
  settings: LabSettings = $state.raw({ semantics: 'sync', remember: false, resend: false });
  judgement: Judgement;
  /** Why the graph is not kept, or a link did not open. */
  warning: string | undefined = $state();

  readonly checker = new Checker();
  readonly #judge: Judge;
  readonly #keeper = new Keeper({
    key: 'commnet:topology',
    kind: 'graph',
    store: storeLab,
    load: loadLab,
    title: titleOf,
  });
  /** Stands for the graph that is being laid out. Any later change overtakes it. */
  #awaited: object | undefined;

  /** `verdict` is the kernel's on the paper's graph, from the build. */
  constructor(verdict: Status) {
    const known = { claim: broadcastClaim(paperSketch.graph), verdict };
    this.#judge = new Judge(this.checker, () => (this.judgement = this.#judge.judgement), known);
    this.judgement = $state.raw(this.#judge.judgement);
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

  instruct(order: 'explain' | 'tryHarder' | 'cancel'): void {
    this.#judge[order]();
    this.judgement = this.#judge.judgement;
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
    if ('error' in linked) this.warning = `${linked.error} Nothing here was changed.`;
    else if (storeLab(linked) !== storeLab(this.state)) await this.#open(linked);
  }

  async #open({ sketch, ...settings }: LabState): Promise<void> {
    const next = await this.#after(sketch, false);
    if (!next) return;
    this.#show(next, settings);
    this.#keeper.hold(this.state);
  }

  /** The history with this graph, laid out, as its latest. Nothing, if it was overtaken. */
  async #after(sketch: Sketch, isOwn: boolean): Promise<History<Stage> | undefined> {
    const origin = (this.#awaited = {});
    const places = isDrawn(sketch) ? sketch.places : await placesFor(sketch.graph);
    return origin === this.#awaited
      ? record(this.history, { sketch: { ...sketch, places }, origin, isOwn })
      : undefined;
  }

  #show(next: History<Stage>, settings: LabSettings): void {
    const { graph } = next.present.sketch;
    if (graph !== this.sketch.graph || settings !== this.settings) {
      this.#judge.consider(broadcastClaim(graph, settings.semantics, settings));
      this.judgement = this.#judge.judgement;
    }
    if (next !== this.history) this.#awaited = undefined;
    [this.history, this.settings, this.warning] = [next, settings, undefined];
  }

  #change(next: History<Stage>, settings = this.settings): void {
    if (next.present.origin !== this.history.present.origin) this.#keeper.branch();
    this.#show(next, settings);
    if (next.present.isOwn) this.warning = this.#keeper.keep(this.state);
    else this.#keeper.hold(this.state);
    // Or a reload would go back to the graph of the link.
    if (hasGraphLink()) window.history.replaceState(window.history.state, '', location.pathname + location.search);
  }
}
