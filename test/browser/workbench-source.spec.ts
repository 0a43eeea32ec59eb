import { expect, test } from '@playwright/test';
import { hardClaim } from '../hard-claim.ts';
import { awake, linkTo, openBench, openSource, partsOf } from './support/workbench.ts';

const relay = 'l30 => [r0, l01, l02]';

for (const path of ['/#theorem', '/playground/'])
  test(`${path} opens on the theorem, which an edit breaks and undo restores`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const bench = await openBench(page, path);
    await bench.expectVerdict('equivalent');
    if (path === '/#theorem') await bench.openTool('Edit');
    for (const part of [bench.verdict, bench.editor, bench.node('l30'), bench.node('m', 'right')])
      await expect(part).toBeInViewport();
    const [source, positions] = [await bench.source(), await bench.positions()];

    await bench.select(relay);
    await page.keyboard.insertText('l30 -> r0');
    await bench.expectVerdict('different');
    const { 'l30 => [l01, l02, r0]': square, ...others } = positions;
    expect(await bench.positions()).toEqual({ ...others, 'l30 => [r0]': square });

    await page.keyboard.press('ControlOrMeta+z');
    await bench.expectVerdict('equivalent');
    expect([await bench.source(), await bench.positions()]).toEqual([source, positions]);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await bench.expectVerdict('different');
    await bench.button('Reset').click();
    await bench.expectVerdict('equivalent');
    expect(await bench.source()).toBe(source);
  });

test('bad text gets a place and a mend, and the text and the last good drawing stay', async ({ page }) => {
  const bench = await openSource(page, '# two lines\ncheck a => [b, c] ~~ 0', 'different');
  const positions = await bench.positions();
  await bench.select('=>');
  await page.keyboard.insertText('->');
  await bench.expectVerdict('invalid');
  await expect(bench.root.getByRole('log')).toHaveText(/line 2, column 12.*list of targets needs =>/);
  await expect(bench.editor.locator('.cm-lintRange-error')).toHaveText('[');
  expect(await bench.source()).toBe('# two lines\ncheck a -> [b, c] ~~ 0');
  expect(await bench.positions()).toEqual(positions);

  await bench.root.getByRole('button', { name: /line 2, column 12/ }).click();
  await expect(bench.editor).toBeFocused();
  expect(await page.evaluate(() => getSelection().toString())).toBe('[');
});

test('what is typed before the script arrives is kept and checked', async ({ page }) => {
  const gate = Promise.withResolvers();
  await page.route('**/*.js', (route) => gate.promise.then(() => route.continue()));
  await page.goto('/playground/', { waitUntil: 'commit' });
  const bench = partsOf(page);
  await bench.editor.fill('check a -> b ~~ 0');
  gate.resolve();
  await bench.expectVerdict('different');
  expect(await bench.source()).toBe('check a -> b ~~ 0');
});

test('CodeMirror and the engine load only when the reader enters the source', async ({ page }) => {
  const loaded = [];
  page.context().on('request', (request) => loaded.push(...(/codemirror|check\.worker/.exec(request.url()) ?? [])));
  const bench = await openBench(page, '/');
  await page.waitForLoadState('networkidle');
  expect(loaded).toEqual([]);
  await bench.openTool('Edit');
  await bench.enterEditor();
  await expect.poll(() => loaded.toSorted()).toEqual(['check.worker', 'codemirror']);
  await expect(bench.editor.locator('.syntax-keyword').first()).toHaveText('new');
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
  const bench = await openSource(page, 'check a -> b ~~ a -> b', 'equivalent');
  await bench.verdict.evaluate((verdict) => {
    window.engine.endless = true;
    window.shown = [];
    new MutationObserver(() => window.shown.push(verdict.dataset.verdict)).observe(verdict, {
      attributeFilter: ['data-verdict'],
    });
  });
  await bench.write(hardClaim);
  await page.waitForFunction(() => window.engine.working);
  await page.keyboard.type(' # still typing');
  await bench.expectSource('# still typing');
  expect(await page.evaluate(() => [window.engine.working, window.shown])).toEqual([true, ['checking']]);

  await bench.write('check a -> b ~~ 0');
  await bench.expectVerdict('different');
  expect(await page.evaluate(() => window.shown)).toEqual(['checking', 'different']);
  expect(await page.evaluate(() => window.engine.workers.filter(({ ended }) => !ended).length)).toBe(1);
});

test('a crashed worker restarts with the work intact', async ({ page }) => {
  await controlWorkers(page);
  const bench = await openBench(page, '/playground/');
  await page.evaluate(() => (window.engine.crashes = 1));
  await bench.write('check a -> b ~~ 0');
  await bench.expectVerdict('different');
  expect(await page.evaluate(() => window.engine.workers.length)).toBeGreaterThan(1);
  expect(await bench.source()).toBe('check a -> b ~~ 0');
});

test('a worker that keeps crashing is reported, and can be asked again', async ({ page }) => {
  await controlWorkers(page);
  const bench = await openBench(page, '/playground/');
  await page.evaluate(() => (window.engine.crashes = Infinity));
  await bench.write('check a -> b ~~ 0');
  await bench.expectVerdict('unknown');
  await expect(bench.root.getByRole('alert')).toContainText('Your work is safe');
  await page.evaluate(() => (window.engine.crashes = 0));
  await bench.button('Check again').click();
  await bench.expectVerdict('different');
  await expect(bench.root.getByRole('alert')).toHaveCount(0);
});

test('a net too large to draw gets its verdict, with a note', async ({ page }) => {
  const hops = Array.from({ length: 160 }, (_, i) => `m${i}`);
  const chain = ['a', ...hops].map((name, i) => `${name} -> ${hops[i] ?? 'b'}`).join('\n| ');
  await page.goto(linkTo(`check new ${hops}. (${chain}) ~~ a -> b`));
  const bench = await awake(page);
  await expect(bench.side('left')).toContainText(
    'With 162 channels and 161 distributors, this net is too large to draw',
  );
  await bench.expectVerdict('equivalent');
  await expect(bench.node('a => [b]', 'right')).toBeVisible();
  await bench.button('Share').click();
  await expect(bench.button('SVG')).toBeDisabled();
  await expect(bench.button('LaTeX')).toBeEnabled();
});

test('each claim of a source can be shown', async ({ page }) => {
  const bench = await openSource(page, 'check ?a ~~ ?a\ncheck a -> b ~~ 0', 'equivalent');
  await bench.root.getByRole('combobox', { name: 'Claim' }).selectOption({ index: 1 });
  await bench.expectVerdict('different');
  await expect(bench.node('a => [b]')).toBeVisible();
  await page.reload();
  await bench.expectVerdict('different');
});
