import { broadcastClaim } from '../../../engine/topology/broadcast.ts';
import type { Link } from '../../../engine/topology/graph.ts';
import { gapsOf, mostGaps, type Gap } from '../../../engine/topology/reach.ts';
import { judgeOf, type Judge } from '../../verdict/judge.svelte.ts';
import type { Status } from '../../verdict/status.ts';
import { store } from '../../ui/format.ts';
import { Undoable } from '../../ui/undoable.svelte.ts';
import { Keeper } from '../../ui/keeper.svelte.ts';
import { keepSource, readSource, recallSource, type GraphSource, type ReadSource } from './graph-source.ts';
import { labFormat, type LabSettings, type LabState } from './kept.ts';
import { placesFor } from './placing.ts';
import { paperSketch } from './presets.ts';
import { isDrawn, nodeName, placesKept, sizeOf, type Sketch } from './sketch.ts';

interface Step {
  readonly sketch: Sketch;
  /** The same for all the edits of one graph, which share an entry in Recent. */
  readonly origin: object;
  /** Whether the reader made it. An example is not worth an entry. */
  readonly isOwn: boolean;
  readonly opened?: ReadSource;
}

const hasGraphLink = () => /^#g\d+\./.test(location.hash);

/** What tells two graphs of one size apart comes first. */
function titleOf({ sketch, remember, resend }: LabState): string {
  const listed = (links: readonly Link[]) =>
    links.slice(0, 20).map(({ from, to }) => `${nodeName(sketch, from)}→${nodeName(sketch, to)}`);
  const memory = remember ? [resend ? 'resending' : 'remembering'] : [];
  const parts = [...memory, ...listed(sketch.cut).map((link) => `${link} cut`), ...listed(sketch.graph.links)];
  return [sizeOf(sketch.graph), parts.join(', ')].filter(Boolean).join(': ');
}

/** The reader's graph with its history, and the verdict on it. */
export class Lab {
  readonly history = new Undoable<Step>({ sketch: paperSketch, origin: {}, isOwn: false }, 200);
  settings: LabSettings = $state.raw({ semantics: 'sync', remember: false, resend: false });
  readonly sketch = $derived(this.history.present.sketch);
  readonly state: LabState = $derived({ sketch: this.sketch, ...this.settings });
  readonly judge: Judge;
  /** Reachability only illustrates a verdict that the checker has given. One too many says that there are more. */
  readonly gaps: readonly Gap[];
  /** The gap that is marked on the drawing. Other gaps begin again with their first. */
  gap: Gap | undefined;
  /** What the reader has put into “Open your own”, and not yet used. */
  typed: GraphSource | undefined = $state.raw();
  /** Why a link did not open, or a file cannot be read as the reader asks. */
  #complaint: string | undefined = $state();

  readonly #keeper = new Keeper({ key: 'commnet:topology', kind: 'graph', format: labFormat, title: titleOf });
  readonly warning = $derived(this.#complaint ?? this.#keeper.warning);
  /** Stands for the graph that is being laid out. Any later change overtakes it. */
  #awaited: object | undefined;

  /** `verdict` is the kernel's on the paper's graph, from the build. */
  constructor(verdict: Status) {
    const graph = $derived(this.sketch.graph);
    this.judge = judgeOf(() => broadcastClaim(graph, this.settings.semantics, this.settings), verdict);
    this.gaps = $derived(this.judge.status === 'different' ? gapsOf(graph, mostGaps + 1) : []);
    this.gap = $derived(this.gaps[0]);
  }

  /** What the graph was read from, unless it has been changed since. */
  get opened(): ReadSource | undefined {
    const { opened, sketch } = this.history.present;
    return opened?.reading.graph === sketch.graph ? opened : undefined;
  }

  type = (source: GraphSource | undefined): void => void keepSource('typed', (this.typed = source));
  edit = (sketch: Sketch): void =>
    this.#change(() => this.history.record({ ...this.history.present, sketch, isOwn: true }));
  set = (settings: Partial<LabSettings>): void =>
    this.#change(() => (this.settings = { ...this.settings, ...settings }));
  undo = (): void => this.#change(this.history.undo);
  redo = (): void => this.#change(this.history.redo);

  /** Puts another graph in place of this one, which stays in Recent and in the history. */
  async replace(sketch: Sketch, opened?: ReadSource): Promise<void> {
    const next = await this.#after({ sketch, isOwn: opened !== undefined, opened });
    if (next) this.#change(() => this.history.record(next));
  }

  async use(source: ReadSource | { error: string }): Promise<void> {
    if ('error' in source) return void (this.#complaint = `${source.error} Nothing here was changed.`);
    const { graph, names } = source.reading;
    await this.replace({ graph, names, places: placesKept(this.sketch, graph, names), cut: [] }, source);
  }

  /** Opens what the tab held or Recent asks for, and then the graph in the address. */
  async restore(): Promise<void> {
    const [earlier, source] = [this.#keeper.recall(), recallSource('opened')];
    this.typed ??= recallSource('typed');
    if (earlier) await this.#open(earlier);
    await this.followLink();
    const opened = source && (await readSource(source));
    const { present } = this.history;
    const asText = ({ graph, names }: Pick<Sketch, 'graph' | 'names'>) => JSON.stringify([graph, [...names].sort()]);
    if (!opened || 'error' in opened || asText(opened.reading) !== asText(present.sketch)) return;
    const reading = { ...opened.reading, graph: present.sketch.graph };
    this.history.present = { ...present, opened: { ...opened, reading } };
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
    const next = await this.#after({ sketch, isOwn: false });
    if (!next) return;
    this.history.record(next);
    [this.settings, this.#complaint] = [settings, undefined];
    this.#keeper.hold(this.state);
  }

  /** The step with its graph laid out. Nothing, if it was overtaken. */
  async #after({ sketch, ...step }: Omit<Step, 'origin'>): Promise<Step | undefined> {
    const origin = (this.#awaited = {});
    const places = isDrawn(sketch) ? sketch.places : await placesFor(sketch.graph);
    return origin === this.#awaited ? { ...step, sketch: { ...sketch, places }, origin } : undefined;
  }

  #change(change: () => void): void {
    const before = this.history.present;
    change();
    const { present } = this.history;
    this.#complaint = undefined;
    if (present !== before) this.#awaited = undefined;
    if (present.origin !== before.origin) this.#keeper.branch();
    if (present.opened !== before.opened) void keepSource('opened', present.opened);
    if (present.isOwn) this.#keeper.keep(this.state);
    else this.#keeper.hold(this.state);
    // Or a reload would go back to the graph of the link.
    if (hasGraphLink()) window.history.replaceState(window.history.state, '', location.pathname + location.search);
  }
}
