import { onMount, untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Draft } from '../../../engine/formats/draft.ts';
import { decodeLink, encodeLink } from '../../../engine/formats/link.ts';
import { inBackground } from '../../workers/background/background.ts';
import type { FigureState } from './figure.svelte.ts';
import { wasReloaded } from '../../ui/url.ts';
import { store } from '../../ui/format.ts';
import { draftFormat } from './keep.svelte.ts';

/** Browsers refuse addresses much longer than this. */
const longestFragment = 1_000_000;
const longestPackedAtOnce = 20_000;
/** In milliseconds. Safari allows a page about three changes of address a second. */
const throttle = 350;

export const tooLongForLink = 'This source is too long for a link. Save it as a file instead.';

/** Nothing, if the draft is too long for an address. */
export async function fragmentOf(draft: Draft): Promise<string | undefined> {
  const isLong = draft.source.length > longestPackedAtOnce;
  const fragment = isLong ? await inBackground('encodeLink', draft).catch(() => encodeLink(draft)) : encodeLink(draft);
  return fragment.length <= longestFragment ? fragment : undefined;
}

/** Opens the draft in the address, now and whenever that changes, and keeps the address up to date. */
export function keepInAddress(figure: FigureState, complain: (message: string | undefined) => void): void {
  /** The draft that needs no writing. */
  let written: Draft | undefined;
  let busy = false;

  async function write() {
    const { draft, reading } = figure;
    if (busy || draft === written || (!reading && draft.source.length > longestPackedAtOnce)) return;
    [written, busy] = [draft, true];
    const before = location.hash;
    const fragment = await fragmentOf(draft);
    // The reader may have gone to another link meanwhile.
    if (location.hash === before) {
      complain(fragment ? undefined : tooLongForLink);
      history.replaceState(history.state, '', fragment ? `#${fragment}` : location.pathname + location.search);
    }
    setTimeout(() => {
      busy = false;
      void write();
    }, throttle);
  }

  function read(storageIsNewer: boolean) {
    const fragment = location.hash.slice(1);
    const link = fragment === '' || document.getElementById(fragment) ? undefined : decodeLink(fragment);
    if (link && 'error' in link) {
      // The damaged link stays in the address, for the reader to mend, until the next edit.
      written = figure.draft;
      return complain(`${link.error} Nothing here was changed.`);
    }
    written = undefined;
    if (link && !storageIsNewer && store(draftFormat, link.draft) !== store(draftFormat, figure.draft))
      figure.open(link.draft);
    void write();
  }

  onMount(() => {
    // The address may trail the last keystroke before a reload by a moment. Storage does not.
    read(wasReloaded() && !figure.pristine);
    return on(window, 'hashchange', () => read(false));
  });
  $effect(() => void (figure.present && untrack(write)));
}
