import type { Draft } from '../../engine/formats/draft.ts';
import { decodeLink, encodeLink } from '../../engine/formats/link.ts';
import type { Bench } from './bench.ts';
import { keep } from './keep.ts';

/** Browsers refuse addresses much longer than this. */
const longestFragment = 1_000_000;
const longestPackedAtOnce = 20_000;
/** In milliseconds. Safari allows a page about three changes of address a second. */
const throttle = 350;

export const tooLongForLink = 'This source is too long for a link. Save it as a file instead.';

/** Nothing, if the draft is too long for an address. */
export function fragmentOf(draft: Draft): string | undefined {
  const fragment = encodeLink(draft);
  return fragment.length <= longestFragment ? fragment : undefined;
}

const wasReloaded = () =>
  performance.getEntriesByType('navigation').some((entry) => (entry as PerformanceNavigationTiming).type === 'reload');

/** Opens the draft in the address, now and whenever that changes, and keeps the address up to date. Returns how to stop. */
export function keepInAddress(bench: Bench, complain: (message: string | undefined) => void): () => void {
  const stopKeeping = keep(bench, `commnet:${location.pathname}`);
  /** The draft that needs no writing. */
  let written: Draft | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;

  function write() {
    const { draft, reading } = bench.state;
    // A long text is read only when the typing pauses, and packing it is as slow.
    if (resting || draft === written || (!reading && draft.source.length > longestPackedAtOnce)) return;
    written = draft;
    const fragment = fragmentOf(draft);
    complain(fragment ? undefined : tooLongForLink);
    history.replaceState(history.state, '', fragment ? `#${fragment}` : location.pathname + location.search);
    resting = setTimeout(() => {
      resting = undefined;
      write();
    }, throttle);
  }

  function read(storageIsNewer: boolean) {
    const fragment = location.hash.slice(1);
    const link = fragment === '' || document.getElementById(fragment) ? undefined : decodeLink(fragment);
    if (link && 'error' in link) {
      // The damaged link stays in the address, for the reader to mend, until the next edit.
      written = bench.state.draft;
      return complain(`${link.error} Nothing here was changed.`);
    }
    written = undefined;
    if (link && !storageIsNewer && fragment !== fragmentOf(bench.state.draft)) bench.open(link.draft);
    write();
  }

  // The address may trail the last keystroke before a reload by a moment. Storage does not.
  read(wasReloaded() && !bench.state.pristine);
  const unsubscribe = bench.subscribe(write);
  const onhashchange = () => read(false);
  addEventListener('hashchange', onhashchange);
  return () => {
    removeEventListener('hashchange', onhashchange);
    unsubscribe();
    clearTimeout(resting);
    stopKeeping();
  };
}
