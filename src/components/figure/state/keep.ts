// A reload finds a figure as the reader left it, but a later visit finds the one that the text is about.
import { fieldsOf, loadView, parseJson, storeView, type Draft } from '../../../engine/formats/draft.ts';
import { Keeper } from '../../ui/keeper.ts';
import type { Bench, BenchState } from './bench.ts';

const version = 1;
const pause = 300;

export const storeDraft = (draft: Draft): string =>
  JSON.stringify({ version, source: draft.source, ...storeView(draft) });

export function loadDraft(stored: string): Draft | undefined {
  const json = parseJson(stored);
  const [fields, view] = [fieldsOf(json), loadView(json)];
  return fields.version === version && typeof fields.source === 'string' && view
    ? { source: fields.source, ...view }
    : undefined;
}

/** Names a figure by its page, its ID and its original source. */
export function keyOf(id: string, original: string): string {
  const hash = [...original].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)!) >>> 0, 0);
  return `commnet:${location.pathname}#${id}:${hash.toString(36)}`;
}

/** The kind of work that a draft is in Recent. */
export const draftKind = 'claim';

/** The start of the source, on one line. */
const titleOf = ({ source }: Draft): string | undefined =>
  source
    .slice(0, 2000)
    .trim()
    .replace(/^#\s*/, '')
    .replace(/\s*\n(?=\S)/g, '; ')
    .replace(/\s+/g, ' ') || (source.trim() ? '…' : undefined);

/** Restores the draft that is kept under `key`, and keeps it from now on. Returns how to stop. */
export function keep(bench: Bench, key: string, warn: (warning: string | undefined) => void): () => void {
  const keeper = new Keeper({ key, kind: draftKind, store: storeDraft, load: loadDraft, title: titleOf });
  const kept = bench.state.pristine ? keeper.recall() : undefined;
  if (kept) bench.open(kept);

  let saved: BenchState | undefined = bench.state.work ? undefined : bench.state;
  let latest = bench.state;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = () => {
    clearTimeout(timer);
    const { draft, work, pristine } = latest;
    if (draft === saved?.draft) return;
    if (work !== saved?.work) keeper.branch();
    saved = latest;
    warn(work ? keeper.keep(draft) : void keeper.hold(pristine ? undefined : draft));
  };
  const unsubscribe = bench.subscribe((state) => {
    // The last moments of one piece of work must not be lost to the next.
    if (latest.work && state.work !== latest.work) save();
    if (state.draft !== latest.draft || !timer) {
      clearTimeout(timer);
      timer = setTimeout(save, pause);
    }
    latest = state;
  });
  const listening = new AbortController();
  addEventListener('pagehide', save, listening);
  // A phone may end a hidden page without another word.
  addEventListener('visibilitychange', save, listening);
  return () => {
    save();
    unsubscribe();
    listening.abort();
  };
}
