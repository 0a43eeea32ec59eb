/** Numbers a page's puzzles, and lists their answers at its end. Both show only in print, which is then a worksheet. */
function listAnswers(puzzles: readonly HTMLElement[]): void {
  const section = Object.assign(document.createElement('section'), { className: 'puzzle-answers' });
  const heading = Object.assign(document.createElement('h2'), { textContent: 'Answers to the puzzles' });
  const list = document.createElement('ol');
  puzzles.forEach((puzzle, i) => {
    puzzle.dataset.number = String(i + 1);
    const item = list.appendChild(document.createElement('li'));
    const reason = puzzle.querySelector('[data-reason]')!.cloneNode(true).childNodes;
    item.append(`The nets are ${puzzle.dataset.answer}. `, ...reason);
  });
  section.append(heading, list);
  puzzles[0].closest('.prose')!.append(section);
}

export function listAnswersInPrint(puzzles: readonly HTMLElement[]): void {
  const print = matchMedia('print');
  const list = () => document.querySelector('.puzzle-answers') ?? listAnswers(puzzles);
  addEventListener('beforeprint', list);
  print.addEventListener('change', list);
  if (print.matches) list();
}
