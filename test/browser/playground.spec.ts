import { expect, test } from '@playwright/test';
import { awake, besideOf, dragByMouse, middleOf, openFigure, openSource } from './support/figure.ts';
import { phone } from './support/opened.ts';

const pageButton = (page, name) => page.getByRole('button', { name, exact: true });
const chain = (count) => Array.from({ length: count - 1 }, (_, i) => `c${i} -> c${i + 1}`).join(' | ');

test('a claim is drawn from nothing, without a word of the language', async ({ page }) => {
  const figure = await openFigure(page, '/playground/');
  const dragArrow = async (to) => dragByMouse(page, await middleOf(figure.root.locator('.handle')), await to);
  await pageButton(page, 'New').click();
  await expect(figure.side('left')).toContainText('This net is empty');

  await figure
    .side('left')
    .locator('svg.net')
    .click({ position: { x: 80, y: 80 } });
  await page.keyboard.type('src');
  await page.keyboard.press('Enter');
  await dragArrow(besideOf(figure.node('src'), 2, 0));
  await page.keyboard.type('hop');
  await figure.root.getByRole('checkbox', { name: 'Local' }).check();
  await dragArrow(besideOf(figure.node('hop'), 0, -2));
  await page.keyboard.type('dst');

  // The second net is offered the names of the first.
  await figure
    .side('right')
    .locator('svg.net')
    .click({ position: { x: 80, y: 80 } });
  await dragArrow(besideOf(figure.node('src', 'right'), 2, 0));
  await figure.expectSource('P = new hop. (src -> hop | hop -> dst)\nQ = src -> dst');
  await figure.expectVerdict('equivalent');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(figure.node('dst', 'right')).toHaveCount(0);
  await figure.button('Redo').click();

  await figure.node('src', 'right').click();
  await figure.root.getByRole('textbox', { name: 'Name' }).fill('from');
  await page.keyboard.press('Enter');
  await figure.expectSource('P = new hop. (from -> hop | hop -> dst)\nQ = from -> dst');

  await figure.node('from => [dst]', 'right').click();
  const filter = figure.root.getByRole('combobox', { name: 'Filter' });
  await filter.selectOption('satisfies');
  await figure.root.getByRole('textbox', { name: 'Name of the predicate' }).fill('valid');
  await page.keyboard.press('Enter');
  await figure.expectSource('from {valid}-> dst');
  await filter.selectOption('once');
  await figure.expectSource('from {once m1}-> dst');
  await figure.expectVerdict('different');
  await filter.selectOption('');
  await figure.expectVerdict('equivalent');
});

test('a lone process is drawn, and gets no verdict until it has a check', async ({ page }) => {
  const figure = await openFigure(page, '/playground/');
  await figure.write('a -> b | ?b');
  await expect(figure.node('a => [b]')).toBeVisible();
  await expect(figure.verdict).toHaveCount(0);
  await expect(figure.root.getByRole('log')).toBeEmpty();
  await figure.button('Add a check').click();
  await figure.expectSource('P = a -> b | ?b\nQ = 0\n\ncheck P ~~ Q');
  await figure.expectVerdict('different');
});

test.describe('the canvas', () => {
  async function openLarge(page) {
    const figure = await openSource(page, `check ${chain(30)} ~~ ${chain(31)}`, 'different');
    const view = () => figure.side('left').locator('svg.net').getAttribute('viewBox');
    return { figure, view, width: async () => Number((await view()).split(' ')[2]) };
  }

  test('shows both of two large nets, zooms and pans, and leaves the wheel to the page', async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    const { figure, view, width } = await openLarge(page);
    for (const side of ['left', 'right'])
      for (const name of ['c0', 'c15', 'c29']) await expect(figure.node(name, side)).toBeInViewport();
    const [whole, wide] = [await view(), await width()];
    await figure.button('Zoom in on the left net').click();
    await expect.poll(width).toBeLessThan(wide);
    await figure.button('Show all of the left net').click();
    await expect.poll(view).toBe(whole);

    const { x, y } = await figure.side('left').locator('svg.net').boundingBox();
    await dragByMouse(page, { x: x + 4, y: y + 4 }, { x: x + 60, y: y + 40 });
    expect([await view(), await width()]).toEqual([expect.not.stringMatching(whole), wide]);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await expect.poll(width).toBeLessThan(wide);
    const zoomed = await view();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    expect(await view()).toBe(zoomed);
  });

  test.describe('on a phone', () => {
    test.use(phone);

    test('zooms under two fingers', async ({ page }) => {
      const { figure, width } = await openLarge(page);
      const wide = await width();
      await figure.button('Zoom out of the left net').tap();
      await expect.poll(width).toBeGreaterThan(wide);
      const { x, y } = await middleOf(figure.node('c15'));
      const session = await page.context().newCDPSession(page);
      for (const [type, gap] of [
        ['touchStart', 15],
        ['touchMove', 40],
        ['touchMove', 70],
      ]) {
        const touchPoints = [-1, 1].map((sign, id) => ({ id, x: x + sign * gap, y }));
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await expect.poll(width).toBeLessThan(wide);
      expect(await page.evaluate(() => [visualViewport.scale, document.documentElement.scrollWidth])).toEqual([1, 360]);
    });
  });
});

test.describe('Recent', () => {
  async function openRecent(context) {
    const page = await context.newPage();
    const figure = await openFigure(page, '/playground/');
    await pageButton(page, 'Recent').click();
    return { page, figure, titles: page.getByRole('group', { name: 'Recent' }).locator('.title') };
  }

  test('has the work of closed tabs and of figures, and the figure opens as it was', async ({ page, context }) => {
    const other = await context.newPage();
    await (await openFigure(page, '/playground/')).write('check ?one ~~ 0');
    const statement = await openFigure(other, '/lemmas/broadcast-via-multicast/');
    await statement.write('check ?two ~~ 0');
    for (const tab of [page, other]) await tab.close({ runBeforeUnload: true });

    const later = await openRecent(context);
    await expect(later.titles).toHaveText(['check ?two ~~ 0', 'check ?one ~~ 0']);
    await later.titles.last().click();
    await later.figure.expectSource('check ?one ~~ 0');
    await (await openFigure(later.page, '/lemmas/broadcast-via-multicast/')).expectSource('check M ~~ D');
  });

  test('keeps a draft through an example and a reload, until the reader deletes it', async ({ page }) => {
    const figure = await openFigure(page, '/playground/');
    await figure.write('check ?mine ~~ 0');
    await pageButton(page, 'Examples').click();
    await pageButton(page, 'A hidden hop').click();
    await figure.expectSource('Hop');
    await page.reload();
    await (await awake(page)).expectSource('Hop');
    await pageButton(page, 'Recent').click();
    const recent = page.getByRole('group', { name: 'Recent' });
    await expect(recent.locator('.title')).toHaveText(['check ?mine ~~ 0']);
    for (const [button, left] of [
      ['Delete', 0],
      ['Undo', 1],
      ['Delete', 0],
    ]) {
      await recent.getByRole('button', { name: button }).click();
      await expect(recent.getByRole('listitem')).toHaveCount(left);
    }
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });
});

test.describe('on a phone', () => {
  test.use(phone);

  test('the playground sleeps until the first tap, which counts', async ({ page }) => {
    await page.goto('/playground/', { waitUntil: 'networkidle' });
    await expect(page.locator('main astro-island')).toHaveAttribute('ssr');
    await page.getByRole('button', { name: 'Examples' }).tap();
    await expect(page.getByRole('button', { name: 'Examples' })).toHaveAttribute('aria-expanded', 'true');
  });
});
