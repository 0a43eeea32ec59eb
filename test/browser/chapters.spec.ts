import { expect, test } from '@playwright/test';
import { expectAccessible, phone } from './support/opened.ts';
import { expectPackets } from './support/packets.ts';
import { awake, partsOf } from './support/figure.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** The widget with this accessible name, once it is awake. */
const widget = (page, name, nth = 0) => awake(page, page.getByRole('group', { name, exact: true }).nth(nth));

/** The tone of the sentence that a figure shows: its wording is the author's. */
const said = (root, tone) => root.locator(`.prompt > p.${tone}`);

const choose = (page, name) => page.getByRole('menuitem', { name }).press('Enter');

test.describe('the language chapter', () => {
  test.beforeEach(({ page }) => page.goto('/language/'));

  async function player(page, name) {
    const { root } = await widget(page, name);
    const shape = (id) => root.locator(`[data-channel="${id}"], [data-distributor="${id}"]`);
    async function press(...ids) {
      for (const id of ids) await shape(id).press('Enter');
    }
    return { root, shape, press };
  }

  test('a square takes an input at once, and the packet waits in the inbox', async ({ page }) => {
    const { root, shape } = await player(page, 'A bridge');
    await shape('s0').press('Enter');
    await expectPackets(root, { r1: 1 });
    await expect(shape('r1')).toBeFocused();
    await expect(said(root, 'success')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await expectPackets(root, {});
    await expect(said(root, 'success')).toBeVisible();
  });

  test('a relay serves both targets, two bridges compete, and a copy serves both bridges', async ({ page }) => {
    const relay = await player(page, 'A relay');
    await relay.press('s0', 'l01 => [l10, r1]');
    await expectPackets(relay.root, { r1: 1, l10: 1 });
    await expect(said(relay.root, 'success')).toBeVisible();

    const bridges = await player(page, 'Two bridges');
    await bridges.press('s0', 'l01 => [r1]');
    await expectPackets(bridges.root, { r1: 1 });
    await expect(said(bridges.root, 'setback')).toBeVisible();
    await expect(bridges.shape('s0')).not.toHaveRole('button');
    await bridges.root.getByRole('button', { name: 'Reset' }).click();
    await expectPackets(bridges.root, {});

    const unreliable = await player(page, 'An unreliable link');
    await unreliable.press('s0', 'l01');
    await choose(page, /^(Duplicate|Copy)/);
    await unreliable.press('l01 => [r1]', 'l01 => [l10]');
    await expect(said(unreliable.root, 'success')).toBeVisible();
  });

  test('a shape lights its text, and the text its shape, by pointer and by keyboard', async ({ page }) => {
    const { root, shape } = await player(page, 'A relay');
    const text = root.getByRole('toolbar');
    await shape('l01 => [l10, r1]').hover();
    await expect(text.locator('[aria-current=true]')).toHaveText('l01 => [r1, l10]');
    await shape('l01').locator('circle').first().hover({ force: true });
    await expect(text.locator('[aria-current=true], mark')).toHaveText(['l01', 'l01', 'l01']);

    const lit = root.locator('.node.lit');
    await text.getByRole('button', { name: 's0 -> l01' }).hover();
    await expect(lit).toHaveAttribute('data-distributor', 's0 => [l01]');
    await text.getByRole('button').first().press('ArrowRight');
    await expect(lit).toHaveAttribute('data-channel', 'l10');
  });

  test('a ring of two grows into M', async ({ page }) => {
    const { root, button } = await awake(
      page,
      page.locator('.player', { has: page.locator('.button.primary, [aria-disabled]:not(.quiet)') }),
    );
    for (const channels of [6, 9, 13]) {
      await expect(root.locator('[data-channel]')).toHaveCount(channels);
      if (channels < 13) await root.locator('.button.primary').click();
    }
    await expect(root).toHaveAccessibleName('M, broadcast via multicast');
    await button('Reset').click();
    await expect(root).toHaveAccessibleName('A ring of two');
  });

  test('the words for a finished task step aside once the packets that they describe are moved', async ({ page }) => {
    const { root, shape, press } = await player(page, 'A relay');
    await press('s0', 'l01 => [l10, r1]');
    await expect(said(root, 'success')).toBeVisible();
    await shape('r1').press('Enter');
    await expect(said(root, 'success')).toHaveCount(0);
  });

  test('a menu of moves closes when its channel leaves the screen', async ({ page }) => {
    await (await player(page, 'An unreliable link')).press('s0', 'l01');
    await expect(page.getByRole('menu')).toBeVisible();
    await page.evaluate(() => scrollBy(0, innerHeight));
    await expect(page.getByRole('menu')).toHaveCount(0);
  });

  test('a badge opens its claim in the playground, where it gets the same verdict', async ({ page }) => {
    await page.getByRole('link', { name: 'different', exact: true }).click();
    const bench = partsOf(page);
    await bench.expectSource('check a => [b, c] ~~ a -> b | a -> c');
    await bench.expectVerdict('different');
  });
});

test.describe('a fold', () => {
  test('opens at its own anchor, at one inside it, and at a link to where the reader is', async ({ page }) => {
    await page.goto('/language/#the-þ-calculus');
    await expect(page.locator('details.fold[open]')).toHaveId('the-þ-calculus');
    await expect(page.locator('details.fold[open] > summary')).toBeInViewport();

    await page.goto('/equivalence/#self-loop');
    await expect(page.locator('#self-loop')).toBeInViewport();
    const fold = page.locator('#sync-and-async');
    await fold.locator('> summary').click();
    await expect(page.locator('#self-loop')).toBeHidden();
    await page.evaluate(() => {
      const link = Object.assign(document.createElement('a'), { href: location.href });
      document.body.append(link);
      link.click();
    });
    await expect(page.locator('#self-loop')).toBeInViewport();
  });

  test('is open while the page is printed, and closed again afterwards', async ({ page }) => {
    await page.goto('/equivalence/#%');
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expect(page.locator('details.fold:not([open])')).toHaveCount(0);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await expect(page.locator('details.fold[open]')).toHaveCount(0);
  });
});

test.describe('by touch, on a phone', () => {
  test.use(phone);

  test('a small net runs, and a tap on its text lights a shape', async ({ page }) => {
    await page.goto('/language/');
    const { root } = await widget(page, 'A link');
    await root.locator('[data-channel=s0]').tap();
    await root.locator('[data-distributor="l01 => [r1]"]').tap();
    await expectPackets(root, { r1: 1 });
    await root.getByRole('button', { name: 's0 -> l01' }).tap();
    await expect(root.locator('.node.lit')).toHaveAttribute('data-distributor', 's0 => [l01]');
    await expectAccessible(page, '.player');
  });

  test('each figure of the equivalence chapter fits the screen with its words', async ({ page }) => {
    await page.goto('/equivalence/');
    const figures = await page.locator('.game, .program').filter({ visible: true }).all();
    expect(figures.length).toBeGreaterThan(4);
    for (const figure of figures) expect((await figure.boundingBox()).height).toBeLessThan(phone.viewport.height);
  });
});

test('the last chapter has topologies and filters live', async ({ page }) => {
  await page.goto('/future-work/');
  const ring = await awake(page, page.locator('[data-statement="strongly-connected-broadcast"] .claim-figure'));
  await ring.expectVerdict('equivalent');
  await ring.root.locator('.variants button').first().press('Enter');
  await ring.expectVerdict('different');

  const { root: filter } = await widget(page, 'A filtering distributor from a to b and c');
  await filter.locator('[data-distributor]').press('Enter');
  await expectPackets(filter, { a: 1, b: 1, c: 1 });
  await filter.getByRole('checkbox').uncheck();
  await filter.locator('[data-distributor]').press('Enter');
  await expectPackets(filter, { a: 1 });

  const bench = await awake(page, page.locator('[data-statement="filtered-broadcast"] .claim-figure'));
  await bench.expectVerdict('equivalent');
  await bench.button('Node 0 does not filter').click();
  await bench.expectVerdict('different');
});
