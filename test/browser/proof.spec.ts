import { expect, test } from '@playwright/test';
import { getStatement } from '../../src/loaders/claims/claims.ts';
import { squaresOf } from '../../src/engine/layout/nodes.ts';
import { distributorKey } from '../../src/engine/net/net.ts';
import { violations } from './support/audit.ts';
import { watchForFaults } from './support/pages.ts';
import { partsOf } from './support/workbench.ts';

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

  test('lets the reader make every move, last first, and arrives at the paper’s figures', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#figure-m');
    for (const [index, [id, , count]] of lemmas.entries()) {
      await expectAt(diagram, `before step ${index + 1}`);
      await expect(stepOf(page, id).getByRole('heading')).toBeInViewport();
      for (let made = 0; made < count; made++) await rings(diagram).last().click();
      await expect(rings(diagram)).toHaveCount(0);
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
    await diagram.locator('[data-distributor="s0 => [l01, l02]"] rect').click();
    await expect(diagram.locator('.sentence')).toContainText(/s0\s+has no duplicator/);
    await expectAt(diagram, 'before step 1');
  });

  test('works by keyboard, and keeps the focus', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#step-2-make-a-star');
    await expectAt(diagram, 'before step 2');
    await expectAccessible(page, '[data-walkthrough]');
    await rings(diagram).nth(2).press('Enter');
    await expectAt(diagram, 'after move 9');
    await expect(diagram.locator('.task')).toContainText('to add');
    await expect(button(diagram, 'Do the rest')).toBeFocused();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
    await expectAt(diagram, 'before move 6');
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
    await expectAfter('Show me', 100, 'before move 12');
    await expectAfter('', 9000, 'after move 12');
    await expectAfter('Next', 9000, 'before move 13');
    await expectAfter('Next', 9000, 'after move 13');
    await expectAfter('Do the rest', 9000, 'after step 3');
    await expectAfter('Play', 4000, 'after move 12');
    await expectAfter('Pause', 9000, 'after move 12');
  });

  test('has every move in the page, with a verdict and a link; Back and a reload keep the place', async ({ page }) => {
    const diagram = await walkthroughAt(page, '/proof/#figure-5');
    await expectAt(diagram, 'after step 1');
    const moves = page.locator('[data-move]');
    expect(await attributes(moves, 'data-move')).toEqual(lemmas.flatMap(([, lemma, n]) => Array(n).fill(lemma)));
    expect(await attributes(moves, 'data-verdict')).toEqual(Array(22).fill('equivalent'));

    await read(page, 'receiving-collapse');
    await expectAt(diagram, 'before step 4');
    const place = await page.evaluate(() => scrollY);
    await moves.nth(16).getByRole('link').click();
    await expectAt(diagram, 'before move 17');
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
      await expectAt(diagram, 'after move 18');
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
    }
  });

  test('is on the page of each step, with the moves of that step alone', async ({ page }) => {
    let made = 0;
    for (const [index, [id, lemma, count]] of lemmas.entries()) {
      const diagram = await walkthroughAt(page, `/lemmas/${id}/#figure-${'5678d'[index]}`);
      await expectAt(diagram, `after step ${index + 1}`);
      await expect(diagram).toBeInViewport({ ratio: 0.9 });
      expect(await attributes(page.locator('[data-move]'), 'data-move')).toEqual(Array(count).fill(lemma));
      await page.locator('[data-move] a').last().click();
      await expectAt(diagram, `before move ${(made += count)}`);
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
      await expectAt(diagram, 'after move 19');
    });
  });

  test.describe('without JavaScript', () => {
    test.use({ javaScriptEnabled: false });

    test('gives way to a picture of each step, and every caption', async ({ page }) => {
      await page.goto('/proof/');
      await expect(page.locator('.walkthrough')).toBeHidden();
      await expect(page.getByRole('img', { name: /^The net (before any move|after step \d)$/ })).toHaveCount(6);
      await expect(page.locator('[data-move] .still:visible')).toHaveCount(22);
    });
  });
});

test.describe('breaking the proof', () => {
  async function expectResults(replay, proof, verdict, reason) {
    await expect(replay.locator('[data-proof]')).toContainText(proof);
    await expect(replay.locator('.result[data-verdict]')).toHaveAttribute('data-verdict', verdict);
    if (reason) await expect(replay.locator('.sentence')).toContainText(reason);
  }

  test('tells a broken proof from a false theorem', async ({ page }) => {
    const replay = await open(page, '/proof/', '#replay');
    await expectResults(replay, 'goes through', 'equivalent');

    await button(replay, 'Links never copy').click();
    await expectResults(replay, 'breaks at move 1', 'equivalent', 'has no duplicator');
    expect(await attributes(replay.locator('[data-culprit]'), 'data-culprit')).toEqual(['l01']);

    await button(replay, 'Make l23 global').click();
    await expectResults(replay, 'breaks at move 22', 'different', 'a detour must be local');

    await button(replay, 'Add l13 → l01').press('Enter');
    await expectResults(replay, 'breaks at move 19', 'equivalent', 'more than a detour');
    await replay.getByText('in 23 moves').press('Enter');
    await expect(replay.locator('details').getByRole('listitem')).toHaveCount(23);
    await expectAccessible(page, '#replay');

    // The moves that did apply can be looked at, and those past the break cannot.
    await expect(button(replay, 'Next')).toBeDisabled();
    await button(replay, 'Back').click();
    await expect(replay.locator('.sentence')).toContainText('Move 18');
    await expect(replay.locator('.stage [data-distributor="l13 => [l01]"]')).toHaveCount(1);

    await button(replay, 'Add s1 → l30').click();
    await expectResults(replay, 'goes through', 'equivalent', 'the result is the goal');
  });

  test('replays the proof on what the reader types', async ({ page }) => {
    const replay = await open(page, '/proof/', '#replay');
    await button(replay, 'Links never copy').click();
    await replay.getByText('Make a change of your own').click();
    const bench = partsOf(page, replay.locator('.claim-figure'));
    await bench.openTool('Edit');
    await bench.expectSource('?l01');
    await expectResults(replay, 'breaks at move 1', 'equivalent');
    await button(replay, 'Original').click();
    await bench.expectSource('*l01');
    const original = await bench.source();
    const type = (from, to) => bench.write(original.replace(from, to));

    await type('l30 => [r0, l01, l02]', 'l30 -> r0');
    await expectResults(replay, 'breaks at move 5', 'different', 'There is no distributor');
    await type('s1 -> l13', 's1 -> ');
    await expectResults(replay, 'is waiting', 'invalid');
    await type('s1 -> l13', 's1 -> l13 | s1 -> r1');
    await expectResults(replay, 'ends at another net', 'equivalent', 'The goal does not have');
    await type('~~', '~');
    await expectResults(replay, 'does not apply', 'different');
    await button(replay, 'Original').click();
    await expectResults(replay, 'goes through', 'equivalent');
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
      await press(exercises.locator('.stage').getByRole('button', { name }));
    }
    await expect(exercises.getByRole('status')).toContainText('Proved');
  }

  test('the ring of two is proved by clicking, and the proof survives a reload', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'Detour').click();
    await expect(exercises.getByRole('status')).toContainText(/fits nowhere.*There is no bridge/s);
    await solve(exercises, (target) => target.click());

    await page.reload();
    await expect((await woken(exercises)).getByRole('status')).toContainText('Your proof takes 5 moves');
    await button(exercises, 'Undo').click();
    await expect(exercises.locator('.count')).toHaveText('4 moves');
    await expect(exercises.locator('.stage [data-channel="l01"]')).toHaveCount(1);
    await button(exercises, 'Reset').click();
    await expect(exercises.locator('.stage [data-distributor="l01 => [l10, r1]"]')).toHaveCount(1);
  });

  test('a proof can be had again from Recent, in a new tab', async ({ page, context }) => {
    const exercises = await exercisesOf(page);
    await solve(exercises, (target) => target.click());
    await button(exercises, 'Reset').click();
    const [id] = await page.evaluate(() => Object.keys(localStorage).flatMap((key) => key.split('recent:').slice(1)));
    const again = await open(await context.newPage(), `/proof/?recent=${id}#prove-it-yourself`, '.exercises');
    await expect(again.getByRole('status')).toContainText('Your proof takes 5 moves');
  });

  test('by keyboard, the focus stays in the exercise and Tab leads to the next match', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'Split').press('Enter');
    await expectAccessible(page, '.exercises');
    await exercises.locator('.stage').getByRole('button').first().press('Space');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(exercises.locator('.count')).toHaveText('2 moves');
    await button(exercises, 'Reset').press('Enter');
    await solve(exercises, (target) => target.press('Enter'));
    await expect(exercises.getByRole('status')).toBeFocused();
  });

  test('hints lead through the paper’s network', async ({ page }) => {
    const exercises = await exercisesOf(page);
    await button(exercises, 'The paper’s network').click();
    const hint = exercises.getByRole('button', { name: /^(Hint|Show me)$/ });
    for (let move = 0; move < 22; move++) {
      await hint.dblclick();
      await exercises.locator('.stage [role="button"]').click();
    }
    await expect(exercises.getByRole('status')).toContainText('Your proof takes 22 moves');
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
