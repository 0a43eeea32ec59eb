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

    // The second square is drawn later, so its target lies on top.
    const [meant, beside] = ['l13 => [l30, r3]', 'l23 => [l30, r3]'].map((id) => bench.node(id));
    await meant.scrollIntoViewIfNeeded();
    const [a, b] = [await middleOf(meant), await middleOf(beside)];
    await page.mouse.click(a.x + 0.42 * (b.x - a.x), a.y);
    const chosen = await bench.root.locator('.layer > .chosen').boundingBox();
    expect(chosen.x + chosen.width / 2).toBeCloseTo(a.x, 0);
  });
});
