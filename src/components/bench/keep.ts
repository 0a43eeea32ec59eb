// A draft is kept in the tab's storage: it survives a reload, but a later visit finds the figure that the text is about.
import { fieldsOf, loadView, parseJson, storeView, type Draft } from '../../engine/formats/draft.ts';
import { readStored, writeStored } from '../ui/storage.ts';
import type { Bench } from './bench.ts';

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

/** Restores the draft that is kept under `key`, and keeps it from now on. Returns how to stop. */
export function keep(bench: Bench, key: string, report?: (kept: boolean) => void): () => void {
  const kept = bench.state.pristine ? loadDraft(readStored('tab', key) ?? '') : undefined;
  if (kept) bench.open(kept);

  let saved = kept && bench.state.draft;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = () => {
    clearTimeout(timer);
    const draft = bench.state.pristine ? undefined : bench.state.draft;
    if (draft === saved) return;
    saved = draft;
    // First, so that an older draft does not outlive a newer one that finds no room.
    writeStored('tab', key, undefined);
    const succeeded = !draft || writeStored('tab', key, storeDraft(draft)) === 'stored';
    report?.(succeeded);
  };
  const unsubscribe = bench.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(save, pause);
  });
  addEventListener('pagehide', save);
  return () => {
    save();
    unsubscribe();
    removeEventListener('pagehide', save);
  };
}
