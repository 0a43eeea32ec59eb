import { changedFigures } from './storage.ts';

function elementAt(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    // A malformed escape names nothing.
    return null;
  }
}

function unfoldTo(hash: string): void {
  const target = elementAt(hash);
  if (!target?.closest('details:not([open])')) return;
  for (let fold; (fold = target.closest<HTMLDetailsElement>('details:not([open])'));) fold.open = true;
  target.scrollIntoView();
}

/** Opens the folds around a changed figure and whatever the address names, and all of them while the page is printed. */
export function openFoldsOnDemand(): void {
  for (const id of changedFigures()) document.getElementById(id)?.closest('details')?.toggleAttribute('open', true);
  unfoldTo(location.hash);
  addEventListener('hashchange', () => unfoldTo(location.hash));
  // A link to the present address changes no hash.
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.href === location.href) unfoldTo(location.hash);
  });
  addEventListener('beforeprint', () => {
    const closed = document.querySelectorAll<HTMLDetailsElement>('details.fold:not([open])');
    for (const fold of closed) fold.open = true;
    addEventListener('afterprint', () => closed.forEach((fold) => (fold.open = false)), { once: true });
  });
}
