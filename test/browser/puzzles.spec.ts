import { expect, test } from '@playwright/test';
import { awake } from './support/figure.ts';

const puzzleNamed = (page, id) => page.locator(`[data-puzzle="${id}"]`);

const guess = (puzzle, verdict) => puzzle.getByRole('button', { name: `They are ${verdict}` });

const surprises = [
  ['medium-without-duplicator', 'different'],
  ['medium-without-loser', 'equivalent'],
  ['links-without-duplicators', 'equivalent'],
  ['links-without-losers', 'different'],
];

const surpriseSeries = (page) => page.locator('[data-series]', { has: puzzleNamed(page, surprises[0][0]) });

test('sealed boxes can be poked at, and their lids come off with the guess', async ({ page }) => {
  await page.goto('/equivalence/');
  async function poke(puzzle, logs) {
    await awake(page, puzzle.locator('.boxes'));
    for (const box of await puzzle.getByRole('group').all()) {
      for (const name of ['Put in', 'Take out', 'Take out', 'Take out'])
        await box.getByRole('button', { name }).click();
      await expect(box).toContainText('none left');
    }
    await expect(puzzle.locator('.log output')).toHaveText(logs);
    await expect(puzzle.locator('svg, [data-verdict]').filter({ visible: true })).toHaveCount(0);
  }
  const [first, second] = ['one-in-two-out', 'hidden-hop'].map((id) => puzzleNamed(page, id));
  await poke(first, ['in, out', 'in, out, out']);
  await guess(first, 'different').click();
  await expect(first).toContainText('Well predicted.');

  await page.getByRole('button', { name: 'Next puzzle' }).click();
  await poke(second, ['in, out', 'in, out']);
  await guess(second, 'different').click();
  await expect(second.locator('.outcome [data-verdict]')).toHaveText('equivalent');
  await expect(second.locator('[data-channel=m]')).toBeVisible();
  await expect(second.locator('.lid').filter({ visible: true })).toHaveCount(0);
});

test('a puzzle gives nothing away before a guess, and remembers the guess', async ({ page }) => {
  await page.goto('/equivalence/');
  const puzzle = puzzleNamed(page, surprises[0][0]);
  const figure = await awake(page, puzzle.locator('.claim-figure'));
  await expect(puzzle.locator('.verdict-sign, [data-verdict], .answer').filter({ visible: true })).toHaveCount(0);
  await expect(puzzle.getByRole('button')).toHaveText(['They are equivalent', 'They are different', 'Just tell me']);

  await guess(puzzle, 'equivalent').click();
  await expect(puzzle).toContainText(/Surprise.*different/);
  await expect(figure.verdict).toBeVisible();

  await figure.openTool('Edit');
  await figure.write('check a -> b ~~ new m. (a -> m | m -> b)');
  await figure.expectVerdict('equivalent');
  await expect(puzzle.locator('.outcome')).toBeHidden();

  await page.reload();
  await (await awake(page, puzzle.locator('.claim-figure'))).button('Reset').click();
  await expect(puzzle.getByText('Surprise!')).toBeVisible();
});

test('the four surprises take turns, by keyboard alone', async ({ page }) => {
  await page.goto('/equivalence/');
  const next = surpriseSeries(page).getByRole('button', { name: 'Next puzzle' });
  const choices = surpriseSeries(page).getByRole('group', { name: 'Puzzles', exact: true }).getByRole('button');
  const shown = surpriseSeries(page).locator('[data-puzzle]').filter({ visible: true });
  for (const [index, [id, verdict]] of surprises.entries()) {
    await expect(shown).toHaveAttribute('data-puzzle', id);
    await expect(choices.nth(index)).toHaveAttribute('aria-pressed', 'true');
    await expect(next).toBeHidden();
    await guess(shown, verdict).press('Enter');
    await expect(shown.locator('.answer')).toBeFocused();
    await expect(shown.locator('.answer')).toContainText('Well predicted.');
    await (await awake(page, shown.locator('.claim-figure'))).expectVerdict(verdict);
    if (index === surprises.length - 1) break;
    await next.press('Enter');
    await expect(choices.nth(index + 1)).toBeFocused();
  }
  await expect(next).toBeHidden();
  await choices.first().press('Space');
  await expect(shown).toHaveAttribute('data-puzzle', surprises[0][0]);
});

test('a link opens one puzzle of a series', async ({ page }) => {
  await page.goto('/equivalence/#links-without-losers');
  await expect(puzzleNamed(page, 'links-without-losers').locator('.question')).toBeInViewport();
});

test('“Just tell me” neither praises nor blames, and works with storage blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('/related-work/');
  await page.getByRole('button', { name: 'Just tell me' }).click();
  await expect(page.locator('.outcome')).toHaveText('The puzzle’s nets are equivalent.');
  await expect(page.locator('.outcome')).toBeVisible();
});

async function expectEveryAnswer(page) {
  for (const [id, verdict] of surprises) {
    const puzzle = puzzleNamed(page, id);
    await expect(puzzle.locator('.answer')).toBeVisible();
    await expect(puzzle.locator(`.claim-figure [data-verdict="${verdict}"]`)).toBeVisible();
  }
  await expect(page.getByRole('main').getByRole('button', { name: /They are|puzzle/ })).toHaveCount(0);
}

test('print puts the answers at the end, and none beside its puzzle', async ({ page }) => {
  await page.goto('/equivalence/');
  await guess(puzzleNamed(page, surprises[0][0]), 'different').click();
  await expect(page.locator('.puzzle-answers')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  const clues = page.locator('[data-puzzle]').locator('.answer, [data-verdict], .verdict-sign, .reason');
  await expect(clues.filter({ visible: true })).toHaveCount(0);
  for (const [id, verdict] of surprises) {
    const puzzle = puzzleNamed(page, id);
    await expect(puzzle.locator('svg.net').first()).toBeVisible();
    const answer = page.locator('.prose > :last-child li').nth((await puzzle.getAttribute('data-number')) - 1);
    await expect(answer).toBeVisible();
    await expect(answer).toContainText(`are ${verdict}. ${await puzzle.locator('[data-reason]').textContent()}`);
  }
});

test('a reload finds the edit in a later puzzle, and the series marks it', async ({ page }) => {
  await page.goto('/equivalence/');
  const choices = surpriseSeries(page).locator('.choices > button');
  const puzzle = puzzleNamed(page, surprises[3][0]);
  await choices.last().click();
  await guess(puzzle, 'different').click();
  const figure = await awake(page, puzzle.locator('.claim-figure'));
  await figure.openTool('Edit');
  await figure.write('check ?mine ~~ ?mine');
  await page.reload();
  await expect((await awake(page, puzzle.locator('.claim-figure'))).node('mine')).toBeVisible();
  await choices.first().click();
  await expect(choices.last()).toHaveAccessibleName(/edited/);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every puzzle shows with its answer', async ({ page }) => {
    await page.goto('/equivalence/');
    await expectEveryAnswer(page);
  });
});
