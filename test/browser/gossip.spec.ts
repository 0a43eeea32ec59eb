import { expect, test } from '@playwright/test';
import { awake } from './support/figure.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test.beforeEach(({ page }) => page.goto('/future-work/'));

test('a flood ends by itself only where the computers remember', async ({ page }) => {
  const figure = page.locator('figure', { has: page.locator('[data-picture="remembering"]') });
  await awake(page, figure.locator('[data-picture="remembering"]'));
  await figure.getByRole('button', { name: 'Play' }).click();
  await expect(figure.locator('[data-picture="remembering"]')).toContainText('7 copies sent. The flood is over.');
  await expect(figure.locator('[data-picture="remembering"] .seen')).toHaveCount(4);
  await expect(figure.locator('[data-picture="forgetting"]')).toContainText('more on the way');
});

test('the second sending tells which network is under the cover', async ({ page }) => {
  const { root, button } = await awake(page, page.locator('.resending'));
  for (const [chance, reached, answer] of [
    [0, '0, 1 and 2', 'Yes: direct broadcast.'],
    [0.9, '1', 'No: relaying. Computer 2 relayed'],
  ]) {
    await page.evaluate((chance) => (Math.random = () => chance), chance);
    await button('Send from 0').press('Enter');
    await expect(root.getByRole('status')).toContainText('Only 3 has it.');
    await button('Send it again').press('Enter');
    await expect(root.getByRole('status')).toContainText(`it reached ${reached}.`);
    await button('Direct broadcast').press('Enter');
    await expect(root.getByRole('status')).toContainText(answer);
    await button('Another network').press('Enter');
  }
});

test('a double click does not press the button that its first half puts under the pointer', async ({ page }) => {
  await page.goto('/future-work/');
  const { button } = await awake(page, page.locator('.resending'));
  await button('Send from 0').dblclick();
  await button('Send it again').dblclick();
  await expect(button('Direct broadcast')).toBeVisible();
  await expect(button('Another network')).toHaveCount(0);
});
