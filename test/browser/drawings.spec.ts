import { expect, test } from '@playwright/test';
import { labelClashes } from './support/audit.ts';
import { chapterPaths, statementPaths } from './support/pages.ts';
import { middleOf, openFigure } from './support/figure.ts';

/** Runs in the page. */
const smallestLetters = () =>
  [...document.querySelectorAll('svg.net')]
    .filter((net) => net.checkVisibility())
    .map((net) => {
      const sizes = [...net.querySelectorAll('.label, tspan')].map((run) => parseFloat(getComputedStyle(run).fontSize));
      return { title: net.ariaLabel, size: net.getScreenCTM().a * Math.min(...sizes) };
    });

test.use({ javaScriptEnabled: false, viewport: { width: 390, height: 844 } });

for (const [kind, paths] of Object.entries({ chapter: chapterPaths, statement: statementPaths }))
  test(`every net on a ${kind} page is legible on a phone`, async ({ page }) => {
    let seen = 0;
    for (const path of paths) {
      await page.goto(path);
      await expect
        .poll(() => page.evaluate(() => document.body.offsetHeight > 0 && document.fonts.status))
        .toBe('loaded');
      const nets = await page.evaluate(smallestLetters);
      expect
        .soft(
          nets.filter(({ size }) => size < 12),
          path,
        )
        .toEqual([]);
      expect.soft(await labelClashes(page), path).toEqual([]);
      seen += nets.length;
    }
    expect(seen).toBeGreaterThan(paths.length);
  });

test.describe('with scripts and a finger', () => {
  test.use({ javaScriptEnabled: true, hasTouch: true });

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
