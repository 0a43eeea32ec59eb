import { expect, test } from '@playwright/test';
import { awake, downloadFrom, openFigure } from './support/figure.ts';

const expectNoSidewaysScroll = (page) =>
  expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

test('a caption steps aside for the reader’s own nets, until Reset', async ({ page }) => {
  const figure = await openFigure(page, '/checker/', page.locator('#base .claim-figure'));
  await figure.openTool('Edit');
  await figure.write('check a -> b ~~ 0');
  await expect(page.locator('#base figcaption')).toBeHidden();
  await expect(figure.root.getByText('Your variant')).toBeVisible();
  await figure.button('Reset').click();
  await expect(page.locator('#base figcaption')).toBeVisible();
});

test('a family says only what holds of the member on show', async ({ page }) => {
  const figure = await openFigure(page, '/lemmas/distributor-split/');
  const pick = (n) => page.getByRole('group', { name: 'Number of targets' }).getByRole('button', { name: n }).click();
  await pick('0');
  await figure.expectVerdict('different');
  await expect(page.locator('[data-known]')).toBeHidden();

  await pick('5');
  await figure.expectVerdict('equivalent');
  const { text } = await downloadFrom(page, page.getByRole('link', { name: 'Certified' }));
  expect(JSON.parse(text).claim).toContain('b5');

  await figure.root.getByRole('button', { name: 'No duplicator' }).click();
  await figure.expectVerdict('different');
  expect(await figure.source()).toMatch(/^[^+]*b5/);
  // With one target there is nothing to duplicate.
  await pick('1');
  await figure.expectVerdict('equivalent');
  expect(await figure.source()).not.toMatch(/\+a|b2/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 } });

  test('a difference comes with its reason, in view with both nets', async ({ page }) => {
    const figure = await openFigure(page, '/', page.locator('#theorem .claim-figure'));
    await figure.button('Inboxes lose nothing').click();
    await figure.expectVerdict('different');
    await figure.root.evaluate((root) => root.scrollIntoView());
    for (const part of [figure.root.locator('.reason'), figure.side('left'), figure.side('right')])
      await expect(part).toBeInViewport({ ratio: 1 });
    await figure.button('The theorem').click();
    await expect(figure.root.locator('.reason')).toHaveCount(0);
  });

  test('Edit does not widen the page', async ({ page }) => {
    const figure = await openFigure(page, '/lemmas/distributor-split/');
    await figure.openTool('Edit');
    await expect(figure.button('Tidy')).toBeVisible();
    await expectNoSidewaysScroll(page);
  });

  test('a panel that floats over the nets leaves its own button free', async ({ page }) => {
    await page.goto('/conclusion/');
    const puzzle = page.locator('[data-puzzle=one-reliable-inbox]');
    await puzzle.getByRole('button', { name: 'Just tell me' }).click();
    const figure = await awake(page, puzzle.locator('.claim-figure'));
    await figure.openTool('Explain');
    await expect(figure.root.locator('.account')).toBeVisible();
    await figure.side('left').evaluate((net) => net.scrollIntoView());
    const isOnTop = (button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === button;
    };
    await expect.poll(() => figure.button('Explain').evaluate(isOnTop)).toBe(true);
  });
});
