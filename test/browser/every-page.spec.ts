import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { barriers, illegible, violations } from './support/audit.ts';
import {
  builtHtml,
  chapterPaths,
  coqPaths,
  otherPaths,
  samplePaths,
  statementPaths,
  wakeFigures,
  watchForFaults,
  weighScripts,
} from './support/pages.ts';
import { linkTo } from './support/figure.ts';
import { prepareToPress } from './support/press.ts';

const paths = [...chapterPaths, ...statementPaths, ...coqPaths, ...otherPaths];

const desk = { width: 1280, height: 900 };
const phone = { width: 360, height: 740 };

/** These are tools, not chapters: they may load what they need at once. */
const tools = ['/playground/', '/embed/'];

/** A page that shows nothing by itself is given a claim. */
const addressOf = (path) =>
  path === '/embed/' ? `/embed/?puzzle#${linkTo('check a -> b ~~ a -> b | ?a').split('#')[1]}` : path;

test('the pages tested here are all that were built', () => {
  const built = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.html'));
  const routes = built.map((file) => `/${file.replaceAll('\\', '/').replace('index.html', '')}`);
  expect(routes.sort()).toEqual(paths.toSorted());
});

test('the sample shows every styled component that any page has', () => {
  const componentsOf = (path) =>
    builtHtml(path)
      .match(/\bdata-astro-cid-\w{8}|[" ]s(?=\w*\d)[a-z\d]{6,7}(?=")/g)
      ?.map((name) => name.replace(/^[" ]/, '')) ?? [];
  const sampled = new Set(samplePaths.flatMap(componentsOf));
  expect(sampled.size).toBeGreaterThan(30);
  expect(paths.filter((path) => componentsOf(path).some((name) => !sampled.has(name)))).toEqual([]);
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
  await page.goto(addressOf(path), { waitUntil: 'commit' });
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

for (const path of samplePaths)
  test(`${path} is accessible, light, steady and self-contained`, async ({ page, baseURL }) => {
    const faults = watchForFaults(page, baseURL);
    const weight = weighScripts(page);
    const asleep = await loadAndWake(page, path);
    expect.soft(await figureHeights(page), 'heights of the figures, awake and asleep').toEqual(asleep.onDesk);
    if (!tools.includes(path)) expect.soft(await weight(), 'gzipped JavaScript').toBeLessThanOrEqual(120_000);
    expect.soft(await violations(page), 'light').toEqual([]);
    expect.soft(await barriers(page)).toEqual([]);
    expect.soft(await illegible(page)).toEqual([]);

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

test.describe('with every fold opened and every control pressed', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' }, permissions: ['clipboard-write'] });

  const hasControls = (path) =>
    /<(astro-island|button|summary)/.test(builtHtml(path).split('<main')[1]?.split('</main>')[0] ?? '<button');

  for (const path of samplePaths.filter(hasControls))
    for (const viewport of [desk, phone])
      test(`${path} stays whole at ${viewport.width} px`, async ({ page, baseURL }) => {
        test.slow();
        const errors = watchForFaults(page, baseURL);
        const pressAll = await prepareToPress(page);
        await page.setViewportSize(viewport);
        await page.goto(addressOf(path));
        await wakeFigures(page);
        await expect(page.getByRole('button').first()).toBeVisible();
        const { trail, faults } = await pressAll();
        test.info().annotations.push({ type: 'pressed', description: trail.join(' › ') });
        expect([...faults, ...errors]).toEqual([]);
      });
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
    <text x="99" y="75" class="label" font-size="9">d</text></g><g class="arc"><path d="M0 20H99"/></g></svg></main>`);
  expect(await barriers(page)).toHaveLength(4);
  expect((await illegible(page)).map((fault) => fault.split(' ')[0])).toEqual(['letters', 'a', 'b', 'c']);
  expect(await violations(page)).toContainEqual(expect.stringContaining('document-title'));
});

test('the pressing notices what it is for, however deep it lies', async ({ page }) => {
  const late = `<p class="s1a2b3c" style="width: 2000px"><svg viewBox="0 0 16 16"></svg></p>`;
  const body = `<details><summary>Fold</summary><button>Open</button></details>
    <script>document.querySelector('button').onclick = () => document.body.insertAdjacentHTML('beforeend', '${late}')</script>`;
  await page.route('**/planted/', (route) => route.fulfill({ contentType: 'text/html', body }));
  const pressAll = await prepareToPress(page);
  await page.goto('/planted/');
  const { faults } = await pressAll();
  expect(faults.join('\n')).toMatch(/^no stylesheet .*Fold › Open\nblown-up icon .*\nsideways scroll .*$/);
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

  const misfits = (page) =>
    page.evaluate(async () => {
      void document.body.offsetHeight;
      await document.fonts.ready;
      // MDX makes a block of a verdict that is alone on its line.
      const fallenOut = document.querySelectorAll('.checked:not(p *, td *, li *, figcaption *)');
      // Nets written out from their source break only between terms, and one term can be wider than a phone.
      const formulas = [...document.querySelectorAll('.katex-display:not(#written-out ~ .on-phone *)')];
      return [...fallenOut, ...formulas.filter((f) => f.scrollWidth > f.clientWidth + 2)].map((e) => e.textContent);
    });

  // What depends on a page's own content is checked on every page, and not only on the sample.
  for (const [name, group] of Object.entries({
    chapter: chapterPaths,
    statement: statementPaths,
    'Coq file': coqPaths,
  }))
    test(`every ${name} fits a phone, and shows its maths, figures and verdicts, in print too`, async ({ page }) => {
      test.slow();
      const width = () => page.evaluate(() => document.documentElement.scrollWidth);
      for (const path of group) {
        await page.emulateMedia({ media: 'screen' });
        await page.setViewportSize({ width: 390, height: 844 });
        await page.goto(path);
        await expect
          .poll(() => page.evaluate(() => document.body.offsetHeight > 0 && document.fonts.status))
          .toBe('loaded');
        expect.soft(await illegible(page), path).toEqual([]);

        await page.setViewportSize(phone);
        await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
        expect.soft(await misfits(page), path).toEqual([]);
        expect.soft(await width(), `${path} on a phone`).toBe(360);
        const onScreen = await survey(page);
        expect.soft(onScreen, path).toMatchObject({
          faulty: [],
          ...(withFigures.includes(path) && { nets: true, verdicts: true }),
          ...(path === '/topologies/' && { verdicts: true }),
          ...(group === statementPaths && { maths: true }),
        });
        if (!samplePaths.includes(path)) continue;

        await page.setViewportSize({ width: 660, height: 980 });
        await page.emulateMedia({ media: 'print' });
        expect.soft(await survey(page), `${path} in print`).toEqual(onScreen);
        expect.soft(await width(), `${path} on paper`).toBe(660);
      }
    });
});
