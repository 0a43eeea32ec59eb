// A guess lasts as long as the figure's edits do: through a reload, until the tab closes.
import { readStored, writeStored } from '../../ui/storage.ts';

export const praiseOf = (guess: string, verdict: string): string =>
  guess === verdict ? 'Well predicted.' : 'Surprise!';

/** Reveals a puzzle's answer once the reader has guessed. The empty guess is "Just tell me". */
export function awaitGuess(puzzle: HTMLElement): void {
  const key = `guess:${location.pathname}#${puzzle.dataset.puzzle}`;
  const answer = puzzle.querySelector<HTMLElement>(':scope > .answer')!;

  function reveal(guess: string): void {
    if (guess) answer.querySelector('[data-praise]')!.textContent = praiseOf(guess, puzzle.dataset.answer!);
    puzzle.dataset.revealed = '';
  }

  const earlier = readStored('tab', key);
  if (earlier !== undefined) reveal(earlier);
  for (const button of puzzle.querySelectorAll<HTMLButtonElement>(':scope > .guesses > button'))
    button.addEventListener('click', () => {
      reveal(button.value);
      writeStored('tab', key, button.value);
      answer.focus();
    });
}
