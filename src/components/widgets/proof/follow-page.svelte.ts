// Ties a walkthrough to the page round it: to the step that is being read, to the address, and to the browser's Back.
import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { prefersReducedMotion } from '../../ui/reduced-motion.ts';
import type { StepProgress, Walkthrough } from './walkthrough.svelte.ts';

interface Bookmark {
  /** The rewrites that it counts in, so that one from another version of the page is ignored. */
  readonly rewrites: string;
  readonly index: number;
  readonly progress: readonly StepProgress[];
  readonly scrollY: number;
}

/** In pixels below the diagram. */
const passedAt = 40;

/** The index of the section being read. Under the diagram there is little room, so the last must have all but left it. */
function sectionBeingRead(diagram: Element, sections: readonly Element[]): number {
  const pinned = diagram.getBoundingClientRect();
  const boxes = sections.map((section) => section.getBoundingClientRect());
  const isAbove = pinned.left < boxes[0].right && boxes[0].left < pinned.right;
  const line = isAbove ? pinned.height + (innerHeight - pinned.height) / 5 : innerHeight / 2;
  return boxes.findLastIndex(({ top }, index) => index === 0 || top <= line);
}

/** Call it in an effect, whose end undoes it. */
export function followPage(walk: Walkthrough, diagram: Element): void {
  const root = diagram.closest('[data-walkthrough]')!;
  const sections = [...root.querySelectorAll('[data-step]')];
  const rewrites = JSON.stringify(walk.steps.map((step) => step.rewrites.map(({ rewrite }) => rewrite)));
  let read = sectionBeingRead(diagram, sections);
  /** The step that the page is known to be at, or on its way to. */
  let inView = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Each entry of the browser's history keeps its own place. The address stays what the reader asked for.
  function save() {
    const walkthrough: Bookmark = { rewrites, index: walk.index, progress: walk.progress, scrollY };
    history.replaceState({ ...history.state, walkthrough }, '');
  }

  /** Safari throws if the history changes too often. */
  function saveSoon() {
    clearTimeout(timer);
    timer = setTimeout(save, 150);
  }

  function restore() {
    const saved: Bookmark | undefined = history.state?.walkthrough;
    if (saved?.rewrites === rewrites) {
      walk.progress = saved.progress;
      walk.seek(saved.index);
      // Where the address has an anchor, a browser may go back to that, and not to where the reader was.
      if (location.hash) requestAnimationFrame(() => scrollTo({ top: saved.scrollY, behavior: 'instant' }));
    } else {
      walk.seek(read);
      walk.seekAnchor(location.hash.slice(1));
    }
    inView = walk.index;
  }

  /** On a phone, a lemma and the diagram do not fit on one screen. The diagram steps aside until the lemma is passed. */
  function makeRoom() {
    const pinned = diagram.closest('.pinned')!;
    const edge = pinned.getBoundingClientRect().bottom;
    const lemmas = [...root.querySelectorAll('[data-pictured]')].map((lemma) => lemma.getBoundingClientRect());
    pinned.toggleAttribute(
      'data-aside',
      lemmas.some(({ top, bottom }) => top < edge && bottom > edge + passedAt),
    );
  }

  function onscroll() {
    saveSoon();
    makeRoom();
    const now = sectionBeingRead(diagram, sections);
    if (now === read) return;
    inView = read = now;
    if (walk.index !== now) walk.seek(now);
  }

  /** The diagram is in sight of a step's links to its rewrites, so the page need not jump. */
  function onclick(event: MouseEvent) {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    save();
    if (!link.closest('[data-move]') || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    history.pushState(null, '', link.hash);
    restore();
    diagram.scrollIntoView({ block: 'nearest' });
  }

  untrack(() => {
    restore();
    makeRoom();
    // The reader may have scrolled on while the script was loading.
    walk.seek((inView = read));
  });
  $effect(() => on(window, 'popstate', restore));
  $effect(() => on(window, 'scroll', onscroll, { passive: true }));
  $effect(() => on(document, 'click', onclick));

  $effect(() => {
    void [walk.index, walk.progress];
    saveSoon();
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (walk.index === inView) return;
    sections[(inView = walk.index)].scrollIntoView({ behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
  });
}
