import { expect, test } from '@playwright/test';
import { hardClaim } from '../hard-claim.ts';
import { awake, linkTo, openFigure, openSource, partsOf } from './support/figure.ts';

const relay = 'l30 => [r0, l01, l02]';

for (const path of ['/#theorem', '/playground/'])
  test(`${path} opens on the theorem, which an edit breaks and undo restores`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const figure = await openFigure(page, path);
    await figure.expectVerdict('equivalent');
    if (path === '/#theorem') await figure.openTool('Edit');
    for (const part of [figure.verdict, figure.editor, figure.node('l30'), figure.node('m', 'right')])
      await expect(part).toBeInViewport();
    const [source, positions] = [await figure.source(), await figure.positions()];

    await figure.select(relay);
    await page.keyboard.insertText('l30 -> r0');
    await figure.expectVerdict('different');
    const { 'l30 => [l01, l02, r0]': square, ...others } = positions;
    expect(await figure.positions()).toEqual({ ...others, 'l30 => [r0]': square });

    await page.keyboard.press('ControlOrMeta+z');
    await figure.expectVerdict('equivalent');
    expect([await figure.source(), await figure.positions()]).toEqual([source, positions]);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await figure.expectVerdict('different');
    await figure.button('Reset').click();
    await figure.expectVerdict('equivalent');
    expect(await figure.source()).toBe(source);
  });

test('bad text gets a place and a mend, and the text and the last good drawing stay', async ({ page }) => {
  const figure = await openSource(page, '# two lines\ncheck a => [b, c] ~~ 0', 'different');
  const positions = await figure.positions();
  await figure.select('=>');
  await page.keyboard.insertText('->');
  await figure.expectVerdict('invalid');
  await expect(figure.root.getByRole('log')).toHaveText(/line 2, column 12.*list of targets needs =>/);
  await expect(figure.editor.locator('.cm-lintRange-error')).toHaveText('[');
  expect(await figure.source()).toBe('# two lines\ncheck a -> [b, c] ~~ 0');
  expect(await figure.positions()).toEqual(positions);

  await figure.root.getByRole('button', { name: /line 2, column 12/ }).click();
  await expect(figure.editor).toBeFocused();
  expect(await page.evaluate(() => getSelection().toString())).toBe('[');
});

test('what is typed before the script arrives is kept and checked', async ({ page }) => {
  const gate = Promise.withResolvers();
  await page.route('**/*.js', (route) => gate.promise.then(() => route.continue()));
  await page.goto('/playground/', { waitUntil: 'commit' });
  const figure = partsOf(page);
  await figure.editor.fill('check a -> b ~~ 0');
  gate.resolve();
  await figure.expectVerdict('different');
  expect(await figure.source()).toBe('check a -> b ~~ 0');
});

test('CodeMirror and the engine load only when the reader enters the source', async ({ page }) => {
  const loaded = [];
  page.context().on('request', (request) => loaded.push(...(/codemirror|check\.worker/.exec(request.url()) ?? [])));
  const figure = await openFigure(page, '/');
  await page.waitForLoadState('networkidle');
  expect(loaded).toEqual([]);
  await figure.openTool('Edit');
  await figure.enterEditor();
  await expect.poll(() => loaded.toSorted()).toEqual(['check.worker', 'codemirror']);
  await expect(figure.editor.locator('.syntax-keyword').first()).toHaveText('new');
});

/** Puts the page's workers under the test's control, as `window.engine`. */
const controlWorkers = (page) =>
  page.addInitScript(() => {
    const engine = { workers: [], working: false, crashes: 0, endless: false };
    window.engine = engine;
    const Plain = Worker;
    window.Worker = class extends Worker {
      constructor(url, options) {
        if (!String(url).includes('check.worker')) return new Plain(url, options);
        const crashing = 'postMessage({ kind: "ready" }); onmessage = () => { throw new Error("Out of memory") }';
        super(
          engine.crashes-- > 0 ? URL.createObjectURL(new Blob([crashing], { type: 'text/javascript' })) : url,
          options,
        );
        engine.workers.push(this);
        this.addEventListener('message', ({ data }) => (engine.working = data.kind === 'progress'));
      }
      postMessage(request) {
        // With this budget a hard claim outlasts the test on any machine.
        super.postMessage(engine.endless ? { ...request, effort: 1e6 } : request);
      }
      terminate() {
        engine.working = false;
        this.ended = true;
        super.terminate();
      }
    };
  });

test('typing goes on while a hard claim is checked, and no stale verdict shows', async ({ page }) => {
  await controlWorkers(page);
  const figure = await openSource(page, 'check a -> b ~~ a -> b', 'equivalent');
  await figure.verdict.evaluate((verdict) => {
    window.engine.endless = true;
    window.shown = [];
    new MutationObserver(() => window.shown.push(verdict.dataset.verdict)).observe(verdict, {
      attributeFilter: ['data-verdict'],
    });
  });
  await figure.write(hardClaim);
  await page.waitForFunction(() => window.engine.working);
  await page.keyboard.type(' # still typing');
  await figure.expectSource('# still typing');
  expect(await page.evaluate(() => [window.engine.working, window.shown])).toEqual([true, ['checking']]);

  await figure.write('check a -> b ~~ 0');
  await figure.expectVerdict('different');
  expect(await page.evaluate(() => window.shown)).toEqual(['checking', 'different']);
  expect(await page.evaluate(() => window.engine.workers.filter(({ ended }) => !ended).length)).toBe(1);
});

test('a crashed worker restarts with the work intact', async ({ page }) => {
  await controlWorkers(page);
  const figure = await openFigure(page, '/playground/');
  await page.evaluate(() => (window.engine.crashes = 1));
  await figure.write('check a -> b ~~ 0');
  await figure.expectVerdict('different');
  expect(await page.evaluate(() => window.engine.workers.length)).toBeGreaterThan(1);
  expect(await figure.source()).toBe('check a -> b ~~ 0');
});

test('a worker that keeps crashing is reported, and can be asked again', async ({ page }) => {
  await controlWorkers(page);
  const figure = await openFigure(page, '/playground/');
  await page.evaluate(() => (window.engine.crashes = Infinity));
  await figure.write('check a -> b ~~ 0');
  await figure.expectVerdict('unknown');
  await expect(figure.root.getByRole('alert')).toContainText('Your work is safe');
  await page.evaluate(() => (window.engine.crashes = 0));
  await figure.button('Check again').click();
  await figure.expectVerdict('different');
  await expect(figure.root.getByRole('alert')).toHaveCount(0);
});

test('a net too large to draw gets its verdict, with a note', async ({ page }) => {
  const hops = Array.from({ length: 160 }, (_, i) => `m${i}`);
  const chain = ['a', ...hops].map((name, i) => `${name} -> ${hops[i] ?? 'b'}`).join('\n| ');
  await page.goto(linkTo(`check new ${hops}. (${chain}) ~~ a -> b`));
  const figure = await awake(page);
  await expect(figure.side('left')).toContainText(
    'With 162 channels and 161 distributors, this net is too large to draw',
  );
  await figure.expectVerdict('equivalent');
  await expect(figure.node('a => [b]', 'right')).toBeVisible();
  await figure.button('Share').click();
  await expect(figure.button('SVG')).toBeDisabled();
  await expect(figure.button('LaTeX')).toBeEnabled();
});

test('each claim of a source can be shown', async ({ page }) => {
  const figure = await openSource(page, 'check ?a ~~ ?a\ncheck a -> b ~~ 0', 'equivalent');
  await figure.root.getByRole('combobox', { name: 'Claim' }).selectOption({ index: 1 });
  await figure.expectVerdict('different');
  await expect(figure.node('a => [b]')).toBeVisible();
  await page.reload();
  await figure.expectVerdict('different');
});
