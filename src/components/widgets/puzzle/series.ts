/** Shows one puzzle of a series at a time, starting with the one that the address names, or else the first. */
export function takeTurns(series: HTMLElement): void {
  const puzzles = [...series.querySelectorAll<HTMLElement>(':scope > [data-puzzle]')];
  const buttons = [...series.querySelectorAll<HTMLElement>(':scope > .choices > button')];
  let current = 0;

  function show(index: number): void {
    current = index;
    puzzles.forEach((puzzle, i) => puzzle.toggleAttribute('data-current', i === index));
    buttons.forEach((button, i) => (button.ariaPressed = String(i === index)));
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
  show(0);
  followAddress();
}
