import { expect, test } from '@playwright/test';
import { chapterPaths } from './support/pages.ts';
import { awake, partsOf } from './support/workbench.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** The widget with this accessible name, once it is awake. */
const widget = (page, name, nth = 0) => awake(page, page.getByRole('group', { name, exact: true }).nth(nth));

/** The channels of a drawing that hold packets, with how many. */
const expectPackets = (within, packets) =>
  expect
    .poll(() =>
      within
        .locator('[data-packets]')
        .evaluateAll((places) => Object.fromEntries(places.map(({ dataset }) => [dataset.channel, +dataset.packets]))),
    )
    .toEqual(packets);

test.describe('the language chapter', () => {
  test.beforeEach(({ page }) => page.goto('/language/'));

  test('a distributor serves both targets, and two bridges compete', async ({ page }) => {
    const { root: distributor } = await widget(page, 'A distributor from a to b and c');
    await distributor.locator('[data-distributor]').press('Enter');
    await expectPackets(distributor, { b: 1, c: 1 });

    const { root: bridges } = await widget(page, 'Two bridges out of a');
    await bridges.locator('[data-distributor="a => [b]"]').press('Enter');
    await expectPackets(bridges, { b: 1 });
    await expect(bridges.locator('svg').getByRole('button', { disabled: false })).toHaveCount(0);
  });

  test('a task stays in sight, and the figure tells a dead end from success', async ({ page }) => {
    const { root } = await widget(page, 'D, direct broadcast');
    const fire = (key) => root.locator(`[data-distributor="${key}"]`).press('Enter');
    const story = root.locator('[aria-live]');
    await fire('s0 => [m]');
    await fire('m => [r1]');
    await expect(story).toContainText('The medium is empty');
    await expect(root.getByText('Get the packet into two inboxes.')).toBeVisible();

    await root.getByRole('button', { name: 'Undo' }).click();
    await root.locator('[data-channel="m"]').click();
    await root.getByText(/^Duplicate in/).click();
    await fire('m => [r1]');
    await expect(story).toContainText('goes on to');
    await fire('m => [r2]');
    await expect(story).toContainText('Done.');
  });

  test('the marks unfold into four plain distributors', async ({ page }) => {
    const { root } = await widget(page, 'A loser on a, a duplicator on b and a duploser on c');
    await expect(root.locator('[data-mark]')).toHaveCount(3);
    await root.getByRole('checkbox').check();
    await expect(root.locator('[data-distributor]')).toHaveCount(4);
    await expect(root.locator('[data-mark]')).toHaveCount(0);
    for (const channel of 'abc') await root.locator(`[data-channel="${channel}"]`).press('Enter');
    for (const key of ['b => [b, b]', 'a => []']) await root.locator(`[data-distributor="${key}"]`).press('Enter');
    await expectPackets(root, { b: 2, c: 1 });
  });

  test('a badge opens its claim in the playground, where it gets the same verdict', async ({ page }) => {
    await page.getByRole('link', { name: 'different', exact: true }).click();
    const bench = partsOf(page);
    await bench.expectSource('check a => [b, c] ~~ a -> b | a -> c');
    await bench.expectVerdict('different');
  });
});

test.describe('the equivalence chapter', () => {
  test.beforeEach(({ page }) => page.goto('/equivalence/'));

  test('evaluates the paper’s question, and others, on both nets', async ({ page }) => {
    const figure = page.locator('figure', { has: page.getByLabel('Sender') });
    await awake(page, figure.locator('.question'));
    const { side } = partsOf(page, figure);
    const answers = figure.locator('[data-holds] strong');
    await expect(answers).toHaveText([/False of\s+M/, /True of\s+D/]);
    await expectPackets(side('right'), { r3: 1 });

    await figure.getByRole('combobox', { name: 'node 1' }).selectOption('can');
    await expect(answers).toHaveText([/True of\s+M/, /True of\s+D/]);
    await expectPackets(side('left'), { r1: 1, r3: 1 });

    await figure.getByRole('combobox', { name: 'node 0' }).selectOption('cannot');
    await figure.getByLabel('Sender').press('End');
    await expect(answers).toHaveText([/False of\s+M/, /True of\s+D/]);
    await expect(figure.locator('[data-formula]')).toHaveAttribute('data-formula', /^⟨⟨s3\?⟩⟩.*¬⟨⟨r0!⟩⟩/);
    await expectPackets(side('left'), { r0: 1, r1: 1, r3: 1 });
  });

  test('needs lossy inboxes on both sides, and Undo moves the switches', async ({ page }) => {
    const [inM, inD] = [0, 1].map((nth) => page.getByRole('switch', { name: 'Lossy inboxes' }).nth(nth));
    const figure = page.locator('figure', { has: page.getByRole('switch', { name: 'Lossy inboxes' }) });
    const bench = await awake(page, figure.locator('.workbench'));
    const losers = (side) => bench.side(side).locator('[data-mark="loser"]');
    for (const [turned, left, right, verdict] of [
      [inM, 4, 0, 'different'],
      [inD, 4, 4, 'equivalent'],
      [inM, 0, 4, 'different'],
    ]) {
      await turned.press('Space');
      await expect(losers('left')).toHaveCount(left);
      await expect(losers('right')).toHaveCount(right);
      await bench.expectVerdict(verdict);
    }
    await bench.button('Undo').click();
    await expect(inM).toBeChecked();
    await bench.expectVerdict('equivalent');
  });

  test('the defender answers attacks in either net', async ({ page }) => {
    const { root, node, side, button } = await widget(page, 'The defender’s strategy');
    await node('m => [r3]', 'right').press('Enter');
    await expect(root.getByRole('status')).toContainText('loses the footprint');
    for (const net of ['left', 'right']) await expectPackets(side(net), { r3: 1 });

    await node('r3').press('Enter');
    await page.getByRole('menuitem', { name: 'Take out' }).press('Enter');
    await expect(root.getByRole('status')).toContainText('The defender does the same.');
    for (const net of ['left', 'right']) await expectPackets(side(net), {});

    await button('Start over').click();
    await node('l01 => [l13, r1]').press('Enter');
    await expectPackets(side('left'), { l02: 1, l13: 1, r1: 1 });
    await expectPackets(side('right'), { m: 1, r1: 1 });
  });
});

test('the last chapter has topologies and filters live', async ({ page }) => {
  await page.goto('/future-work/');
  const lab = await awake(page, page.locator('.topologies'));
  await lab.expectVerdict('equivalent');
  await lab.root.getByLabel(/^Link from (node )?3 to (node )?0/).press('Enter');
  await lab.expectVerdict('different');

  const { root: filter } = await widget(page, 'A filtering distributor from a to b and c');
  await filter.locator('[data-distributor]').press('Enter');
  await expectPackets(filter, { a: 1, b: 1, c: 1 });
  await filter.getByRole('checkbox').uncheck();
  await filter.locator('[data-distributor]').press('Enter');
  await expectPackets(filter, { a: 1 });

  const bench = await awake(page, page.locator('[data-statement="filtered-broadcast"] .workbench'));
  await bench.expectVerdict('equivalent');
  await bench.button('Node 0 does not filter').click();
  await bench.expectVerdict('different');
});

test.describe('as plain pages on a phone', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

  // MDX makes a block of a component that is alone on its line.
  test('no badge has fallen out of its sentence', async ({ page }) => {
    for (const path of chapterPaths) {
      await page.goto(path);
      expect.soft(await page.locator('.checked:not(p *, td *, li *, figcaption *)').count(), path).toBe(0);
    }
  });

  test('no formula needs scrolling', async ({ page }) => {
    for (const path of ['/language/', '/equivalence/', '/future-work/']) {
      await page.goto(path);
      const tooWide = await page.locator('.katex-display').evaluateAll(async (formulas) => {
        await document.fonts.ready;
        return formulas.filter((f) => f.scrollWidth > f.clientWidth + 2).map((f) => f.textContent);
      });
      expect(tooWide).toEqual([]);
    }
  });
});
