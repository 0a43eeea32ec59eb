import { expect, test } from '@playwright/test';
import { violations } from './support/audit.ts';
import { besideOf, dragByFinger, dragByMouse, middleOf, openFigure, openSource } from './support/figure.ts';

const source = '# The left net\nP = a -> b  # a wire\nQ = a => [b, c]\nSpare = ?z\n\ncheck P ~~ Q';
const untouched = ['# The left net', '# a wire', 'Q = a => [b, c]', 'Spare = ?z'];

const shifted = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
const handleOf = (figure) => middleOf(figure.root.locator('.handle'));
const box = (figure, name) => figure.root.getByRole('checkbox', { name });

async function rename(figure, name) {
  const field = figure.root.getByRole('textbox', { name: 'Name' });
  await field.fill(name);
  await field.press('Enter');
}

test('a figure shows few tools, and a click on it opens nothing', async ({ page }) => {
  const figure = await openFigure(page, '/', page.locator('#theorem .claim-figure'));
  const tools = figure.root.getByRole('group', { name: 'Tools' }).getByRole('button');
  expect(await tools.count()).toBeLessThanOrEqual(2);
  await figure.node('r1').click();
  await expect(figure.root.locator('.tool-panel')).toHaveCount(0);
  await figure.button('Tools').press('Enter');
  await expect(tools).toHaveText(['Edit', 'Run', 'Explain', 'Game', 'Share']);
  await expect(figure.button('Edit')).toBeFocused();
});

for (const [width, height] of [
  [1280, 800],
  [390, 844],
])
  for (const path of ['/', '/playground/'])
    test(`on ${path} at ${width} px, the controls for editing and both nets are in view, uncovered`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      // While the page glides to the tool, Playwright would scroll it elsewhere to click.
      await page.emulateMedia({ reducedMotion: 'reduce' });
      const figure = await openFigure(page, path);
      await figure.openTool('Edit');
      await figure.side('left').getByRole('button', { name: 'channel s0' }).click();
      await expect(figure.button('Delete')).toBeInViewport({ ratio: 1 });
      const hidden = () =>
        figure.root.locator('[data-channel] > .body, .pane .name').evaluateAll((parts) =>
          parts.flatMap((part) => {
            const { x, y, width, height } = part.getBoundingClientRect();
            const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
            return onTop?.closest('[data-side]') ? [] : part.parentElement.textContent;
          }),
        );
      await expect(figure.root.locator('.pane .name')).toHaveText(['M', 'D']);
      await expect.poll(hidden).toEqual([]);
    });

test('a tool that opens at the foot of the screen comes into view, with the nets', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const figure = await openFigure(page, '/playground/');
  await figure.button('Share').evaluate((button) => {
    button.scrollIntoView({ block: 'end' });
    button.click();
  });
  await expect(figure.button('SVG')).toBeInViewport({ ratio: 1 });
  await expect(figure.node('s0')).toBeInViewport({ ratio: 0.99 });
});

test('pointing at a channel lights it in both nets', async ({ page }) => {
  const figure = await openFigure(page, '/playground/');
  const lit = () => figure.root.locator('.node.lit').evaluateAll((nodes) => nodes.map((node) => node.dataset.channel));
  await figure.node('r1', 'right').hover();
  await expect.poll(lit).toEqual(['r1', 'r1']);
  await page.mouse.move(0, 0);
  await expect.poll(lit).toEqual([]);
});

test('by mouse: move, add, rename, connect, toggle and delete, then undo it all', async ({ page }) => {
  const figure = await openSource(page, source, 'different');
  const start = await figure.positions();
  await dragByMouse(page, await middleOf(figure.node('b')), await besideOf(figure.node('b'), 0, 1));
  await expect.poll(figure.positions).toEqual({ ...start, b: 'translate(104 -52)' });
  expect(await figure.source()).toBe(source);
  const moved = await figure.positions();

  await figure.node('b').click();
  await expect(box(figure, 'Local')).toBeVisible();
  const spot = await besideOf(figure.node('a'), 2, -1);
  await page.mouse.dblclick(spot.x, spot.y);
  await expect(figure.node('c')).toHaveAttribute('transform', 'translate(104 52)');
  await rename(figure, 'a');
  await expect(figure.root.getByRole('alert')).toHaveText('This net already has a channel a.');
  await rename(figure, 'c');
  await expect(figure.root.getByRole('alert')).toHaveCount(0);

  await figure.node('a => [b]').click();
  await dragByMouse(page, await handleOf(figure), await middleOf(figure.node('c')));
  await figure.expectVerdict('equivalent');
  await expect(figure.node('a => [b, c]')).toHaveAttribute('transform', start['a => [b]']);
  await figure.button('Remove target b').click();
  await figure.expectSource('a -> c');

  await figure.node('c').click();
  await dragByMouse(page, await handleOf(figure), await middleOf(figure.node('b')));
  await figure.expectSource('c -> b');
  await figure.node('c').click();
  await box(figure, 'Loser').check();
  await expect(figure.node('c')).toHaveAttribute('data-mark', 'loser');
  await box(figure, 'Duplicator').check();
  await expect(figure.node('c')).toHaveAttribute('data-mark', 'duploser');
  await box(figure, 'Loser').uncheck();
  await figure.expectSource('+c');
  await box(figure, 'Local').check();
  await figure.expectSource('new c.');
  await figure.button('Delete').click();
  await expect(figure.node('c')).toHaveCount(0);
  for (const piece of untouched) await figure.expectSource(piece);

  for (let step = 0; step < 10; step++) await figure.button('Undo').click();
  await expect.poll(figure.positions).toEqual(start);
  expect(await figure.source()).toBe(source);
  await figure.button('Redo').click();
  await expect.poll(figure.positions).toEqual(moved);
  await figure.button('Tidy').click();
  await expect.poll(figure.positions).toEqual(start);
});

test('by keyboard alone: move, toggle, rename, add, connect and delete', async ({ page }) => {
  const figure = await openSource(page, source, 'different');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(target, key = 'Tab') {
    await expect(target).toBeVisible();
    for (let i = 0; i < 30 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await press(key);
    await expect(target).toBeFocused();
  }

  await tabTo(figure.side('left').getByRole('button', { name: 'channel b' }));
  await press('Shift+ArrowUp', 'ArrowRight');
  await expect(figure.node('b')).toHaveAttribute('transform', 'translate(117 -52)');

  await press('Enter');
  await expect(figure.root.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await press('ControlOrMeta+a', 'd', 'Enter');
  await figure.expectSource('P = a -> d  # a wire\nQ = a => [d, c]');
  await press('Tab', 'Space');
  await figure.expectSource('?d');
  await press('Space', 'Escape');
  await expect(figure.node('d')).toBeFocused();

  await tabTo(figure.button('Add channel to P'), 'Shift+Tab');
  await press('Enter');
  await expect(figure.root.getByRole('textbox', { name: 'Name' })).toHaveValue('c');
  await tabTo(figure.node('a => [d]'), 'Shift+Tab');
  await press('Enter');
  await tabTo(figure.root.getByRole('combobox', { name: 'Also to' }));
  await press('c', 'Tab', 'Enter');
  await figure.expectVerdict('equivalent');

  await press('Escape');
  await expect(figure.node('a => [c, d]')).toBeFocused();
  await press('Delete');
  await figure.expectVerdict('different');
  await press('ControlOrMeta+z');
  await figure.expectVerdict('equivalent');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('by touch: select, move, connect and toggle, without scrolling the page', async ({ page }) => {
    const figure = await openSource(page, source, 'different');
    await figure.side('left').evaluate((side) => scrollBy(0, side.getBoundingClientRect().top - 100));
    await figure.node('b').tap();
    await expect(box(figure, 'Local')).toBeInViewport();
    const scrolled = await page.evaluate(() => scrollY);
    await dragByFinger(page, await middleOf(figure.node('b')), await besideOf(figure.node('b'), 0, 1));
    await expect(figure.node('b')).toHaveAttribute('transform', 'translate(104 -52)');
    await dragByFinger(page, await handleOf(figure), await middleOf(figure.node('a')));
    await expect(figure.node('b => [a]')).toBeVisible();
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);

    await figure.node('a').tap();
    await box(figure, 'Loser').tap();
    await figure.expectSource('?a');
    await figure.button('Undo').tap();
    await expect(figure.node('a')).not.toHaveAttribute('data-mark');
  });

  test('a finger on a node scrolls the page until it is selected, and the verdict stays in view', async ({ page }) => {
    const figure = await openFigure(page, '/playground/');
    await expect(figure.button('Tidy')).toBeVisible();
    const positions = await figure.positions();
    await figure.node('l30').scrollIntoViewIfNeeded();
    const [from, before] = [await middleOf(figure.node('l30')), await page.evaluate(() => scrollY)];
    await dragByFinger(page, from, shifted(from, 0, -150));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    expect(await figure.positions()).toEqual(positions);
    await figure.editor.scrollIntoViewIfNeeded();
    await expect(figure.verdict).toBeInViewport();
  });
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
])
  test(`the open tools are accessible, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 1900 });
    const figure = await openSource(page, source, 'different');
    async function audit(state) {
      expect.soft(await violations(page, { within: '.playground' }), state).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width);
    }

    await expect(figure.verdict).toHaveRole('status');
    await expect(figure.root.getByRole('group', { name: 'The net Q' })).toHaveAccessibleDescription(
      /3 channels: a, b and c\. A distributor from a to b and c\./,
    );
    await page.getByRole('button', { name: 'Examples' }).click();
    await figure.node('a').click();
    await expect(box(figure, 'Local')).toBeVisible();
    await audit('gallery and a channel');
    await figure.node('a => [b]').click();
    await figure.root.getByRole('combobox', { name: 'Filter' }).selectOption('fails');
    await page.getByRole('button', { name: 'Recent' }).click();
    await expect(page.getByRole('listitem').filter({ hasText: 'not p' })).toBeVisible();
    await expect(figure.button('Add target')).toBeVisible();
    await audit('Recent and a distributor');
    await figure.button('Share').click();
    await expect(figure.button('Copy link')).toBeVisible();
    await figure.write('check a -> [b] ~~ 0');
    await figure.expectVerdict('invalid');
    await audit('sharing, and an error');
  });
