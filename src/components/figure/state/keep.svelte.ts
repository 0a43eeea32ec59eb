// A reload finds a figure as the reader left it, but a later visit finds the one that the text is about.
import { untrack } from 'svelte';
import * as v from 'valibot';
import { loadView, storeView, type Draft } from '../../../engine/formats/draft.ts';
import type { Format } from '../../ui/format.ts';
import { Keeper } from '../../ui/keeper.svelte.ts';
import type { FigureState } from './figure.svelte.ts';

/** A closing tab may get no time to save, so only a longer source waits for a pause, in milliseconds. */
const longestSavedAtOnce = 5000;
const pause = 300;

export const draftFormat: Format<Draft> = {
  version: 1,
  write: (draft) => ({ source: draft.source, ...storeView(draft) }),
  schema: v.pipe(
    v.looseObject({ source: v.string() }),
    v.transform((json) => {
      const view = loadView(json);
      return view && { source: json.source, ...view };
    }),
  ),
};

/** Names a figure within its page, by its ID and its original source. */
export function keyOf(id: string, original: string): string {
  const hash = [...original].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)!) >>> 0, 0);
  return `#${id}:${hash.toString(36)}`;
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

/** Restores the draft that this page keeps under `key`, and keeps it for as long as the calling component lives. */
export function keep(figure: FigureState, key: string): Keeper<Draft> {
  const keeper = new Keeper({
    key: `commnet:${globalThis.location?.pathname}${key}`,
    kind: draftKind,
    format: draftFormat,
    title: titleOf,
  });
  const now = () => ({ ...figure.present, pristine: figure.pristine });
  let saved: ReturnType<typeof now> | undefined;
  let latest = untrack(now);

  function save() {
    const { draft, work, pristine } = latest;
    if (draft === saved?.draft) return;
    if (work !== saved?.work) keeper.branch();
    saved = latest;
    if (work) keeper.keep(draft);
    else keeper.hold(pristine ? undefined : draft);
  }

  function start() {
    const kept = figure.pristine ? keeper.recall() : undefined;
    if (kept) figure.open(kept);
    latest = now();
    if (!latest.work) saved = latest;
    const listening = new AbortController();
    // A phone may end a hidden page without another word.
    for (const event of ['pagehide', 'visibilitychange']) addEventListener(event, save, listening);
    return () => {
      save();
      listening.abort();
    };
  }

  $effect(() => untrack(start));
  $effect(() => {
    const next = now();
    // The last moments of one piece of work must not be lost to the next.
    if (latest.work && next.work !== latest.work) untrack(save);
    latest = next;
    if (next.draft.source.length <= longestSavedAtOnce) return untrack(save);
    const timer = setTimeout(save, pause);
    return () => clearTimeout(timer);
  });
  return keeper;
}
