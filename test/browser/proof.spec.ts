import { expect, test } from '@playwright/test';
import { getStatement } from '../../src/loaders/claims/claims.ts';
import { squaresOf } from '../../src/engine/layout/nodes.ts';
import { distributorKey } from '../../src/engine/net/net.ts';
import { violations } from './support/audit.ts';
import { watchForFaults } from './support/pages.ts';
import { partsOf } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

const lemmas = [
  ['untangling', 'distributor-split', 5],
  ['core-transformation', 'bridge-shortcut-redundancy', 6],
  ['sending-collapse', 'distributor-target-fusion', 3],
  ['receiving-collapse', 'bridge-source-switch', 4],
  ['core-collapse', 'duploss-detour-collapse', 4],
];

const attributes = (elements, name) => elements.evaluateAll((all, name) => all.map((e) => e.getAttribute(name)), name);
const button = (within, name) => within.getByRole('button', { name, exact: true });
const squaresIn = async (drawing) =>
  (await attributes(drawing.locator('[data-distributor]'), 'data-distributor')).sort();

/** Scrolls to a widget, and returns it once it has woken. */
async function woken(widget) {
  await widget.scrollIntoViewIfNeeded();
  await expect.poll(() => widget.evaluate((e) => Boolean(e.closest('[ssr]') ?? e.querySelector('[ssr]')))).toBe(false);
  return widget;
}

async function open(page, path, selector) {
  await page.goto(path);
  return woken(page.locator(selector).first());
}

async function expectAccessible(page, selector) {
  expect(await violations(page, { within: selector })).toEqual([]);
}

let faults;
test.beforeEach(({ page, baseURL }) => void (faults = watchForFaults(page, baseURL)));
test.afterEach(() => expect(faults).toEqual([]));

test.describe('the pinned diagram', () => {
  async function walkthroughAt(page, path) {
    await page.goto(path);
    await expect(page.locator('astro-island:not([ssr]) > .walkthrough')).toBeVisible();
    return page.locator('.walkthrough');
  }
  const expectAt = (diagram, place) => expect(diagram).toHaveAttribute('data-at', place);
  const rings = (diagram) => diagram.locator('svg').getByRole('button');
  const stepOf = (page, id) => page.locator(`[data-step="${id}"]`);
  const read = (page, id) => stepOf(page, id).evaluate((step) => step.scrollIntoView());

  test('lets the reader make every rewrite, last first, and arrives at the paper’s figures', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#figure-m');
    for (const [index, [id, , count]] of lemmas.entries()) {
      await expectAt(diagram, `before step ${index + 1}`);
      await expect(stepOf(page, id).getByRole('heading')).toBeInViewport();
      for (let made = 0; made < count; made++) await rings(diagram).last().click();
      await expect(rings(diagram)).toHaveCount(0);
      await button(diagram, 'See the result').click();
      await expectAt(diagram, `after step ${index + 1}`);
      const { right } = getStatement(id).claim;
      expect(await squaresIn(diagram)).toEqual(squaresOf(right).map(distributorKey).sort());
      await expect(diagram).toBeInViewport({ ratio: 0.95 });
      await button(diagram, index < 4 ? `On to step ${index + 2}` : 'Reset').click();
    }
    await expectAt(diagram, 'before step 1');
  });

  test('says why the lemma does not fit where the reader clicks', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#figure-m');
    await diagram.locator('[data-distributor="s0 => [l01, l02]"]').click();
    await expect(diagram.locator('.sentence')).toContainText(/s0\s+has no duplicator/);
    await expectAt(diagram, 'before step 1');
  });

  test('speaks of two equal bridges only once there are two, in either order', async ({ page }) => {
    for (const links of [
      ['l13', 'l23'],
      ['l23', 'l13'],
    ]) {
      await page.goto('about:blank');
      const diagram = await walkthroughAt(page, '/proof/#step-4-receive-from-the-hub');
      for (const [made, link] of links.entries()) {
        await diagram.locator(`[data-distributor="${link} => [r3]"]`).press('Enter');
        await expect(diagram.locator('.status')).toContainText(`${made + 1} of 4`);
        expect(/equal bridges/.test(await diagram.locator('.sentence').innerText())).toBe(made === 1);
      }
    }
  });

  test('works by keyboard, and keeps the focus', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#step-2-make-a-star');
    await expectAt(diagram, 'before step 2');
    await expectAccessible(page, '[data-walkthrough]');
    await rings(diagram).nth(2).press('Enter');
    await expectAt(diagram, 'after rewrite 9');
    await expect(diagram.locator('.task')).toContainText('to add');
    await expect(button(diagram, 'Do the rest')).toBeFocused();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
    await expectAt(diagram, 'before rewrite 6');
    for (const key of Array(3).fill('ArrowRight')) await page.keyboard.press(key);
    await expect(diagram.locator('.task')).toContainText('to remove');
  });

  test('rests on a result, leaves time to read, and does the rest', async ({ page }) => {
    await page.clock.install();
    const diagram = await walkthroughAt(page, '/lemmas/sending-collapse/#figure-6');
    await expectAt(diagram, 'before step 3');
    await page.clock.pauseAt(Date.now() + 600_000);
    async function expectAfter(name, milliseconds, place) {
      if (name) await button(diagram, name).dispatchEvent('click');
      await page.clock.runFor(milliseconds);
      await expectAt(diagram, place);
    }
    await expectAfter('Show me', 100, 'before rewrite 12');
    await expectAfter('', 9000, 'after rewrite 12');
    await expectAfter('Next', 9000, 'before rewrite 13');
    await expectAfter('Next', 9000, 'after rewrite 13');
    await expectAfter('Do the rest', 9000, 'after step 3');
  });

  test('has every rewrite in the page, with a verdict and a link; Back and a reload keep the place', async ({
    page,
  }) => {
    const diagram = await walkthroughAt(page, '/proof/#figure-5');
    await expectAt(diagram, 'after step 1');
    const rewrites = page.locator('[data-move]');
    expect(await attributes(rewrites, 'data-move')).toEqual(lemmas.flatMap(([, lemma, n]) => Array(n).fill(lemma)));
    expect(await attributes(rewrites, 'data-verdict')).toEqual(Array(22).fill('equivalent'));

    await read(page, 'receiving-collapse');
    await expectAt(diagram, 'before step 4');
    const place = await page.evaluate(() => scrollY);
    await rewrites.nth(16).getByRole('link').click();
    await expectAt(diagram, 'before rewrite 17');
    await expect(page).toHaveURL(/#move-17$/);
    await page.goBack();
    await expectAt(diagram, 'before step 4');
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);

    await rings(diagram).last().click();
    await expect.poll(() => page.evaluate(() => history.state.walkthrough.progress[3].position)).toBe(2);
    await stepOf(page, 'receiving-collapse').getByRole('link', { name: 'Switch lemma' }).click();
    await page.waitForURL(/lemmas/);
    for (const comeBack of [() => page.goBack(), () => page.reload()]) {
      await comeBack();
      await expectAt(diagram, 'after rewrite 18');
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
    }
  });

  test('is on the page of each step, with the rewrites of that step alone', async ({ page }) => {
    let made = 0;
    for (const [index, [id, lemma, count]] of lemmas.entries()) {
      const diagram = await walkthroughAt(page, `/lemmas/${id}/#figure-${'5678d'[index]}`);
      await expectAt(diagram, `after step ${index + 1}`);
      await expect(diagram).toBeInViewport({ ratio: 0.9 });
      expect(await attributes(page.locator('[data-move]'), 'data-move')).toEqual(Array(count).fill(lemma));
      await page.locator('[data-move] a').last().click();
      await expectAt(diagram, `before rewrite ${(made += count)}`);
    }
  });

  test.describe('on a phone', () => {
    test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

    test('stays above the text, leaves half the screen, and forgives a finger', async ({ page }) => {
      const diagram = await walkthroughAt(page, '/proof/#step-5-drop-the-detours');
      await expectAt(diagram, 'before step 5');
      const { y, height } = await diagram.boundingBox();
      expect(y + height).toBeLessThan(844 / 2);
      expect((await stepOf(page, 'core-collapse').getByRole('heading').boundingBox()).y).toBeGreaterThan(y + height);
      const ring = await rings(diagram).first().locator('.glow').boundingBox();
      await page.touchscreen.tap(ring.x + ring.width / 2 - 19, ring.y + ring.height / 2);
      await expectAt(diagram, 'after rewrite 19');
    });
  });

  for (const [width, height] of [
    [375, 553],
    [720, 360],
  ])
    test(`at ${width}×${height}, the task and the text are in view together, and nothing covers the net`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      const diagram = await walkthroughAt(page, '/proof/#move-9');
      await expectAt(diagram, 'before rewrite 9');
      const text = stepOf(page, 'core-transformation').locator('p').first();
      for (const part of [diagram.locator('.task'), diagram.locator('.primary'), text])
        await expect(part).toBeInViewport({ ratio: 1 });
      const { x, y } = await diagram.locator('[data-channel="r0"]').boundingBox();
      expect(await diagram.evaluate((root, [x, y]) => root.contains(document.elementFromPoint(x, y)), [x, y])).toBe(
        true,
      );
    });

  test.describe('without JavaScript', () => {
    test.use({ javaScriptEnabled: false });

    test('gives way to a picture of each step, and every caption', async ({ page }) => {
      await page.goto('/proof/');
      await expect(page.locator('.walkthrough')).toBeHidden();
      const pictures = page.getByRole('img', { name: /^The net before and after step/ });
      expect(await pictures.evaluateAll((all) => all.map((img) => img.naturalWidth > 0))).toEqual(Array(5).fill(true));
      await expect(page.locator('[data-move] .still:visible')).toHaveCount(22);
    });
  });
});

test.describe('breaking the proof', () => {
  async function expectResults(replay, proof, verdict) {
    await expect(replay.locator('[data-proof]')).toContainText(proof);
    await expect(replay.locator('.results [data-verdict]')).toHaveAttribute('data-verdict', verdict);
  }
  const marked = (replay) => replay.locator('.changed [data-tone]');

  test('shows the edit, takes both guesses, and then answers with reasons', async ({ page }) => {
    const replay = await open(page, '/proof/', '#replay');
    expect(await attributes(marked(replay), 'data-distributor')).toEqual(['l30 => [r0]']);
    await button(replay, 'Yes').first().click();
    await expect(replay.locator('[data-verdict], [data-proof]')).toHaveCount(0);
    await button(replay, 'No').last().click();
    await expectResults(replay, /rewrite 5, though you guessed otherwise.*no distributor/s, 'different');
    await expect(replay.locator('.results')).toContainText(/as you guessed.*a packet sent at/s);

    await button(replay, 'Links never copy').click();
    await expect(marked(replay)).toHaveCount(5);
    await expect(replay.locator('[data-verdict]')).toHaveCount(0);
    await button(replay, 'Just tell me').click();
    await expectResults(replay, /rewrite 1\..*has no duplicator/s, 'equivalent');
    await button(replay, 'Show where the proof ends').click();
    expect(await attributes(replay.locator('[data-culprit]'), 'data-culprit')).toEqual(['l01']);

    await button(replay, 'Add l13 → l01').press('Enter');
    await button(replay, 'Just tell me').press('Enter');
    await expectAccessible(page, '#replay');
    // The rewrites that did apply can be looked at, and those past the break cannot.
    await button(replay, 'Show where the proof ends').click();
    await expect(button(replay, 'Next')).toBeDisabled();
    await button(replay, 'Back').click();
    await expect(replay.locator('.sentence')).toContainText('Rewrite 18');
  });

  test('replays the proof on what the reader types, beside the editor, and again after a reload', async ({ page }) => {
    const replay = await open(page, '/proof/', '#replay');
    await replay.getByText('Make a change of your own').click();
    const figure = partsOf(page, replay.locator('.claim-figure'));
    await expectResults(replay, 'goes through', 'equivalent');
    const original = await figure.source();
    const type = (from, to) => figure.write(original.replace(from, to));

    await type('s1 -> l13', 's1 -> ');
    await expectResults(replay, 'is waiting', 'invalid');
    await type('s1 -> l13', 's1 -> l13 | s1 -> r1');
    await expectResults(replay, /ends at another net.*The goal does not have/s, 'equivalent');
    await type('~~', '~');
    await expectResults(replay, 'does not apply', 'different');
    await type('l30 => [r0, l01, l02]', 'l30 -> r0');
    await expectResults(replay, 'breaks at rewrite 5', 'different');
    await expect(figure.root).toContainText('a packet sent at');
    const [source, results] = await Promise.all(
      [figure.editor, replay.locator('.results')].map((e) => e.boundingBox()),
    );
    expect(results.y + results.height - source.y).toBeLessThan(page.viewportSize().height);

    await page.reload();
    await expectResults(await woken(replay), 'breaks at rewrite 5', 'different');
    await figure.expectSource('l30 -> r0');
  });
});

test.describe('proving it yourself', () => {
  const exercisesOf = (page) => open(page, '/proof/', '.exercises');
  const ringOfTwo = [
    ['Split', /^Split l01/],
    ['Split', /^Split l10/],
    ['Fusion', /^Turn s0/],
    ['Switch', /^Turn l01.*r1$/],
    ['Detour', /^Fold l01/],
  ];

  async function solve(exercises, press) {
    for (const [lemma, name] of ringOfTwo) {
      await expect(exercises.locator('[data-proved]')).toHaveAttribute('data-proved', 'false');
      await press(button(exercises, lemma));
      await press(exercises.locator('.yours').getByRole('button', { name }));
    }
    await expect(exercises.getByRole('status')).toContainText('Proved');
  }

  test('the ring of two is proved by clicking, and the proof survives a reload', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'Detour').click();
    await expect(exercises.getByRole('status')).toContainText(/fits nowhere.*There is no bridge/s);
    await solve(exercises, (target) => target.click());

    await page.reload();
    await expect((await woken(exercises)).getByRole('status')).toContainText('Your proof takes 5 rewrites');
    await button(exercises, 'Undo').click();
    await expect(exercises.locator('[data-rewrites]')).toHaveAttribute('data-rewrites', '4');
    await expect(exercises.locator('.yours [data-channel="l01"]')).toHaveCount(1);
    await button(exercises, 'Reset').click();
    await expect(exercises.locator('.yours [data-distributor="l01 => [l10, r1]"]')).toHaveCount(1);
  });

  test('a proof can be had again from Recent, in a new tab', async ({ page, context }) => {
    const exercises = await exercisesOf(page);
    await solve(exercises, (target) => target.click());
    await button(exercises, 'Reset').click();
    const [id] = await page.evaluate(() => Object.keys(localStorage).flatMap((key) => key.split('recent:').slice(1)));
    const again = await open(await context.newPage(), `/proof/?recent=${id}#prove-it-yourself`, '.exercises');
    await expect(again.getByRole('status')).toContainText('Your proof takes 5 rewrites');
  });

  test('by keyboard, the focus stays in the exercise and Tab leads to the list of matches', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'Split').press('Enter');
    await expectAccessible(page, '.exercises');
    await exercises.locator('.yours').getByRole('button').first().press('Space');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(exercises.locator('[data-rewrites]')).toHaveAttribute('data-rewrites', '2');
    await button(exercises, 'Reset').press('Enter');
    await solve(exercises, (target) => target.press('Enter'));
    await expect(exercises.getByRole('status')).toBeFocused();
  });

  test('hints lead through the paper’s network', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'The paper’s network').click();
    for (let made = 0; made < 22; made++) {
      for (const name of ['Hint', 'Show me']) await button(exercises, name).click();
      await exercises.locator('.yours [role="button"]').click();
    }
    await expect(exercises.getByRole('status')).toContainText('Your proof takes 22 rewrites');
  });

  test.describe('on a phone whose storage is blocked', () => {
    test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

    test('the ring of two is proved by touch', async ({ page }) => {
      await page.addInitScript(() => {
        for (const method of ['getItem', 'setItem'])
          Storage.prototype[method] = () => {
            throw new DOMException('Blocked', 'SecurityError');
          };
      });
      await solve(await exercisesOf(page), (target) => target.tap());
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  });
});
