import { expect, test } from '@playwright/test';
import { middleOf, openFigure } from './support/figure.ts';

test.describe('with a finger', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('every button of a drawing is 24 pixels wide, and a press where two overlap goes to the nearer', async ({
    page,
  }) => {
    const bench = await openFigure(page, '/');
    await bench.openTool('Edit');
    await expect(bench.node('s0')).toHaveRole('button');
    const sizes = await bench.root
      .locator('svg .target')
      .evaluateAll((all) => all.map((e) => e.getBoundingClientRect().width));
    expect(sizes.length).toBeGreaterThan(30);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(24);

    for (const [meant, beside] of [
      ['l13 => [l30, r3]', 'l23 => [l30, r3]'],
      ['l23 => [l30, r3]', 'l13 => [l30, r3]'],
    ]) {
      await bench.node(meant).scrollIntoViewIfNeeded();
      const [a, b] = [await middleOf(bench.node(meant)), await middleOf(bench.node(beside))];
      await page.mouse.click(a.x + 0.42 * (b.x - a.x), a.y);
      await expect(bench.node(meant)).toHaveClass(/\blit\b/);
    }
  });
});
