import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { builtHtml, samplePaths } from './support/pages.ts';

const routes = readFileSync('test/fixtures/released-anchors.txt', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '));

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** Whether the address has brought its anchor into sight, out of any fold. */
const isInSight = (anchor) => {
  const target = document.getElementById(anchor);
  const { top, bottom } = target?.getBoundingClientRect() ?? {};
  return !!target && !target.parentElement.closest('details:not([open])') && bottom >= -1 && top < innerHeight;
};

test('every released page and anchor is there', () => {
  for (const [route, ...anchors] of routes) {
    const ids = new Set(builtHtml(route).match(/(?<= id=")[^"]*/g));
    expect
      .soft(
        anchors.filter((anchor) => !ids.has(anchor)),
        route,
      )
      .toEqual([]);
  }
});

for (const [route, ...anchors] of routes.filter(([route]) => samplePaths.includes(route)))
  test(`${route} brings each released anchor into sight`, async ({ page }) => {
    expect((await page.goto(route)).status()).toBe(200);
    for (const anchor of anchors) {
      await page.evaluate((hash) => (location.hash = hash), anchor);
      await expect.poll(() => page.evaluate(isInSight, anchor), { message: `#${anchor}`, timeout: 10_000 }).toBe(true);
    }
  });
