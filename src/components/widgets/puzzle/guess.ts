// A guess lasts as long as the figure's edits do: through a reload, until the tab closes. Storage may be refused.

function recall(key: string): string | null {
  try {
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

function remember(key: string, guess: string): void {
  try {
    sessionStorage.setItem(key, guess);
  } catch {
    // The puzzle will ask again after a reload.
  }
}

/** Reveals a puzzle's answer once the reader has guessed. The empty guess is "Just tell me". */
export function awaitGuess(puzzle: HTMLElement): void {
  const key = `guess:${location.pathname}#${puzzle.dataset.puzzle}`;
  const answer = puzzle.querySelector<HTMLElement>(':scope > .answer')!;

  function reveal(guess: string): void {
    if (guess)
      answer.querySelector('[data-praise]')!.textContent =
        guess === puzzle.dataset.answer ? 'Well predicted.' : 'Surprise!';
    puzzle.dataset.revealed = '';
  }

  const earlier = recall(key);
  if (earlier !== null) reveal(earlier);
  for (const button of puzzle.querySelectorAll<HTMLButtonElement>(':scope > .guesses > button'))
    button.addEventListener('click', () => {
      reveal(button.value);
      remember(key, button.value);
      answer.focus();
    });
}
