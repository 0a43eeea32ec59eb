import { changedFigures, readStored, writeStored } from '../../ui/storage.ts';
import { wasReloaded } from '../../ui/url.ts';

/** Shows one puzzle of a series at a time. It starts with the one that the address names, or else where the tab left off. */
export function takeTurns(series: HTMLElement): void {
  const puzzles = [...series.querySelectorAll<HTMLElement>(':scope > [data-puzzle]')];
  const buttons = [...series.querySelectorAll<HTMLElement>(':scope > .choices > button')];
  const key = `series:${location.pathname}#${puzzles[0].dataset.puzzle}`;
  const earlier = puzzles[Number(readStored('tab', key))];
  let current = 0;

  function show(index: number): void {
    current = index;
    puzzles.forEach((puzzle, i) => puzzle.toggleAttribute('data-current', i === index));
    const changed = changedFigures();
    buttons.forEach((button, i) => {
      button.ariaPressed = String(i === index);
      button.toggleAttribute('data-changed', i !== index && changed.includes(puzzles[i].dataset.puzzle!));
    });
    writeStored('tab', key, String(index));
  }

  function followAddress(): void {
    const named = puzzles.findIndex(({ dataset }) => location.hash === `#${dataset.puzzle}`);
    if (named < 0) return;
    show(named);
    series.scrollIntoView();
  }

  buttons.forEach((button, i) => button.addEventListener('click', () => show(i)));
  series.querySelector(':scope > .next')!.addEventListener('click', () => {
    show(current + 1);
    buttons[current].focus();
  });
  addEventListener('hashchange', followAddress);
  show(Math.max(0, puzzles.indexOf(earlier)));
  if (!earlier || !wasReloaded()) followAddress();
}
