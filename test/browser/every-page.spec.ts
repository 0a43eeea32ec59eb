import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { barriers, labelClashes, violations } from './support/audit.ts';
import { chapterPaths, coqPaths, statementPaths, wakeFigures, watchForFaults, weighScripts } from './support/pages.ts';

const paths = [...chapterPaths, ...statementPaths, ...coqPaths, '/404.html'];

const desk = { width: 1280, height: 900 };
const phone = { width: 360, height: 740 };

/** These are tools, not chapters: they may load what they need at once. */
const tools = ['/playground/'];

test('the pages tested here are all that were built', () => {
  const built = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.html'));
  const routes = built.map((file) => `/${file.replaceAll('\\', '/').replace('index.html', '')}`);
  expect(routes.sort()).toEqual(paths.toSorted());
});

const figureHeights = (page) =>
  page.evaluate(async () => {
    void document.body.offsetHeight;
    await document.fonts.ready;
    return [...document.querySelectorAll('astro-island > :not(template, style, script)')].map((e) =>
      Math.round(e.getBoundingClientRect().height),
    );
  });

/** Loads a page with its scripts held back until the figures have been measured asleep. */
async function loadAndWake(page, path) {
  const gate = Promise.withResolvers();
  await page.route('**/*.js', (route) => gate.promise.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.readyState !== 'loading' && getComputedStyle(document.body).margin === '0px',
  );
  await page.setViewportSize(phone);
  const onPhone = await figureHeights(page);
  await page.setViewportSize(desk);
  const onDesk = await figureHeights(page);
  gate.resolve();
  await wakeFigures(page);
  return { onPhone, onDesk };
}

for (const path of paths)
  test(`${path} is accessible, light, steady and self-contained`, async ({ page, baseURL }) => {
    const faults = watchForFaults(page, baseURL);
    const weight = weighScripts(page);
    const asleep = await loadAndWake(page, path);
    expect.soft(await figureHeights(page), 'heights of the figures, awake and asleep').toEqual(asleep.onDesk);
    if (!tools.includes(path)) expect.soft(await weight(), 'gzipped JavaScript').toBeLessThanOrEqual(120_000);
    expect.soft(await violations(page), 'light').toEqual([]);
    expect.soft(await barriers(page)).toEqual([]);
    expect.soft(await labelClashes(page), 'labels on an arc or a label').toEqual([]);

    // Only what a theme or a width can change is checked again.
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await page.setViewportSize(phone);
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const rules = [
      'color-contrast',
      'link-in-text-block',
      'scrollable-region-focusable',
      'target-size',
      'button-name',
      'link-name',
    ];
    expect.soft(await violations(page, { rules }), 'dark, on a phone').toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), 'width on a phone').toBe(360);
    expect.soft(await figureHeights(page), 'heights on a phone, awake and asleep').toEqual(asleep.onPhone);
    expect(faults).toEqual([]);
  });

test('a figure sleeps until it nears the screen', async ({ page }) => {
  await page.goto('/language/', { waitUntil: 'networkidle' });
  const last = page.locator('astro-island:not(details *)').last();
  await expect(last).toHaveAttribute('ssr');
  await last.locator('svg').first().scrollIntoViewIfNeeded();
  await expect(last).not.toHaveAttribute('ssr');
});

test('the audits notice what they are for', async ({ page }) => {
  await page.setContent(`<main><astro-island><b data-verdict="different" style="cursor: pointer">✗</b></astro-island>
    <svg class="net"><g class="node"><text x="20" y="25">a</text><text x="20" y="75">b</text><text x="22" y="75">c</text>
    <text x="99" y="75">d</text></g><g class="arc"><path d="M0 20H99"/></g></svg></main>`);
  expect(await barriers(page)).toHaveLength(4);
  expect((await labelClashes(page)).map(([name]) => name)).toEqual(['a', 'b', 'c']);
  expect(await violations(page)).toContainEqual(expect.stringContaining('document-title'));
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  const withFigures = [
    '/',
    '/language/',
    '/equivalence/',
    '/proof/',
    '/formal-proof/',
    '/future-work/',
    '/playground/',
    ...statementPaths,
  ];

  /** Whether the page shows a formula, a net and a verdict, and any figure that lacks what it should show. */
  const survey = (page) =>
    page.evaluate(() => {
      const shown = (selector, within = document) =>
        [...within.querySelectorAll(selector)].filter((e) => e.checkVisibility());
      const undecided = shown('[data-verdict]').filter(({ dataset }) =>
        ['checking', 'invalid'].includes(dataset.verdict),
      );
      const blank = [...document.querySelectorAll('figure')].filter(
        (figure) => shown('svg, .katex, table, pre', figure).length === 0,
      );
      return {
        maths: shown('.katex').length > 0,
        nets: shown('[data-channel]').length > 0,
        verdicts: shown('[data-verdict]').length > 0,
        faulty: [...undecided, ...blank].map((element) => element.outerHTML.slice(0, 160)),
      };
    });

  for (const [name, group] of Object.entries({ chapter: chapterPaths, statement: statementPaths }))
    test(`every ${name} shows its maths, figures and verdicts, on screen and in print`, async ({ page }) => {
      test.slow();
      await page.setViewportSize({ width: 660, height: 980 });
      for (const path of group) {
        await page.emulateMedia({ media: 'screen' });
        await page.goto(path);
        await page.locator('details.fold').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
        const onScreen = await survey(page);
        expect.soft(onScreen, path).toMatchObject({
          faulty: [],
          ...(withFigures.includes(path) && { nets: true, verdicts: true }),
          ...(path === '/topologies/' && { verdicts: true }),
          ...(group === statementPaths && { maths: true }),
        });

        await page.emulateMedia({ media: 'print' });
        expect.soft(await survey(page), `${path} in print`).toEqual(onScreen);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `${path} on paper`).toBe(660);
      }
    });
});
