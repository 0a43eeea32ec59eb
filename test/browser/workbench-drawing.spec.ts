import { expect, test } from '@playwright/test';
import { violations } from './support/audit.ts';
import { besideOf, dragByFinger, dragByMouse, middleOf, openBench, openSource } from './support/workbench.ts';

const source = '# The left net\nP = a -> b  # a wire\nQ = a => [b, c]\nSpare = ?z\n\ncheck P ~~ Q';
const untouched = ['# The left net', '# a wire', 'Q = a => [b, c]', 'Spare = ?z'];

const shifted = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });
const handleOf = (bench) => middleOf(bench.root.locator('.handle'));
const box = (bench, name) => bench.root.getByRole('checkbox', { name });

async function rename(bench, name) {
  const field = bench.root.getByRole('textbox', { name: 'Name' });
  await field.fill(name);
  await field.press('Enter');
}

test('a figure shows few tools, and a click on it opens nothing', async ({ page }) => {
  const bench = await openBench(page, '/', page.locator('#theorem .claim-figure'));
  const tools = bench.root.getByRole('group', { name: 'Tools' }).getByRole('button');
  expect(await tools.count()).toBeLessThanOrEqual(2);
  await bench.node('r1').click();
  await expect(bench.root.locator('.tool-panel')).toHaveCount(0);
  await bench.button('Tools').press('Enter');
  await expect(tools).toHaveText(['Edit', 'Run', 'Explain', 'Game', 'Share']);
  await expect(bench.button('Edit')).toBeFocused();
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
      const bench = await openBench(page, path);
      await bench.openTool('Edit');
      await bench.side('left').getByRole('button', { name: 'channel s0' }).click();
      await expect(bench.button('Delete')).toBeInViewport({ ratio: 1 });
      const hidden = () =>
        bench.root.locator('[data-channel] > .body, .pane .name').evaluateAll((parts) =>
          parts.flatMap((part) => {
            const { x, y, width, height } = part.getBoundingClientRect();
            const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
            return onTop?.closest('[data-side]') ? [] : part.parentElement.textContent;
          }),
        );
      await expect(bench.root.locator('.pane .name')).toHaveText(['M', 'D']);
      await expect.poll(hidden).toEqual([]);
    });

test('a tool that opens at the foot of the screen comes into view, with the nets', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const bench = await openBench(page, '/playground/');
  await bench.button('Share').evaluate((button) => {
    button.scrollIntoView({ block: 'end' });
    button.click();
  });
  await expect(bench.button('SVG')).toBeInViewport({ ratio: 1 });
  await expect(bench.node('s0')).toBeInViewport({ ratio: 0.99 });
});

test('pointing at a channel lights it in both nets', async ({ page }) => {
  const bench = await openBench(page, '/playground/');
  const lit = () => bench.root.locator('.node.lit').evaluateAll((nodes) => nodes.map((node) => node.dataset.channel));
  await bench.node('r1', 'right').hover();
  await expect.poll(lit).toEqual(['r1', 'r1']);
  await page.mouse.move(0, 0);
  await expect.poll(lit).toEqual([]);
});

test('by mouse: move, add, rename, connect, toggle and delete, then undo it all', async ({ page }) => {
  const bench = await openSource(page, source, 'different');
  const start = await bench.positions();
  await dragByMouse(page, await middleOf(bench.node('b')), await besideOf(bench.node('b'), 0, 1));
  await expect.poll(bench.positions).toEqual({ ...start, b: 'translate(104 -52)' });
  expect(await bench.source()).toBe(source);
  const moved = await bench.positions();

  await bench.node('b').click();
  await expect(box(bench, 'Local')).toBeVisible();
  const spot = await besideOf(bench.node('a'), 2, -1);
  await page.mouse.dblclick(spot.x, spot.y);
  await expect(bench.node('c')).toHaveAttribute('transform', 'translate(104 52)');
  await rename(bench, 'a');
  await expect(bench.root.getByRole('alert')).toHaveText('This net already has a channel a.');
  await rename(bench, 'c');
  await expect(bench.root.getByRole('alert')).toHaveCount(0);

  await bench.node('a => [b]').click();
  await dragByMouse(page, await handleOf(bench), await middleOf(bench.node('c')));
  await bench.expectVerdict('equivalent');
  await expect(bench.node('a => [b, c]')).toHaveAttribute('transform', start['a => [b]']);
  await bench.button('Remove target b').click();
  await bench.expectSource('a -> c');

  await bench.node('c').click();
  await dragByMouse(page, await handleOf(bench), await middleOf(bench.node('b')));
  await bench.expectSource('c -> b');
  await bench.node('c').click();
  await box(bench, 'Loser').check();
  await expect(bench.node('c')).toHaveAttribute('data-mark', 'loser');
  await box(bench, 'Duplicator').check();
  await expect(bench.node('c')).toHaveAttribute('data-mark', 'duploser');
  await box(bench, 'Loser').uncheck();
  await bench.expectSource('+c');
  await box(bench, 'Local').check();
  await bench.expectSource('new c.');
  await bench.button('Delete').click();
  await expect(bench.node('c')).toHaveCount(0);
  for (const piece of untouched) await bench.expectSource(piece);

  for (let step = 0; step < 10; step++) await bench.button('Undo').click();
  await expect.poll(bench.positions).toEqual(start);
  expect(await bench.source()).toBe(source);
  await bench.button('Redo').click();
  await expect.poll(bench.positions).toEqual(moved);
  await bench.button('Tidy').click();
  await expect.poll(bench.positions).toEqual(start);
});

test('by keyboard alone: move, toggle, rename, add, connect and delete', async ({ page }) => {
  const bench = await openSource(page, source, 'different');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(target, key = 'Tab') {
    await expect(target).toBeVisible();
    for (let i = 0; i < 30 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await press(key);
    await expect(target).toBeFocused();
  }

  await tabTo(bench.side('left').getByRole('button', { name: 'channel b' }));
  await press('Shift+ArrowUp', 'ArrowRight');
  await expect(bench.node('b')).toHaveAttribute('transform', 'translate(117 -52)');

  await press('Enter');
  await expect(bench.root.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await press('ControlOrMeta+a', 'd', 'Enter');
  await bench.expectSource('P = a -> d  # a wire\nQ = a => [d, c]');
  await press('Tab', 'Space');
  await bench.expectSource('?d');
  await press('Space', 'Escape');
  await expect(bench.node('d')).toBeFocused();

  await tabTo(bench.button('Add channel to P'), 'Shift+Tab');
  await press('Enter');
  await expect(bench.root.getByRole('textbox', { name: 'Name' })).toHaveValue('c');
  await tabTo(bench.node('a => [d]'), 'Shift+Tab');
  await press('Enter');
  await tabTo(bench.root.getByRole('combobox', { name: 'Also to' }));
  await press('c', 'Tab', 'Enter');
  await bench.expectVerdict('equivalent');

  await press('Escape');
  await expect(bench.node('a => [c, d]')).toBeFocused();
  await press('Delete');
  await bench.expectVerdict('different');
  await press('ControlOrMeta+z');
  await bench.expectVerdict('equivalent');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('by touch: select, move, connect and toggle, without scrolling the page', async ({ page }) => {
    const bench = await openSource(page, source, 'different');
    await bench.side('left').evaluate((side) => scrollBy(0, side.getBoundingClientRect().top - 100));
    await bench.node('b').tap();
    await expect(box(bench, 'Local')).toBeInViewport();
    const scrolled = await page.evaluate(() => scrollY);
    await dragByFinger(page, await middleOf(bench.node('b')), await besideOf(bench.node('b'), 0, 1));
    await expect(bench.node('b')).toHaveAttribute('transform', 'translate(104 -52)');
    await dragByFinger(page, await handleOf(bench), await middleOf(bench.node('a')));
    await expect(bench.node('b => [a]')).toBeVisible();
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);

    await bench.node('a').tap();
    await box(bench, 'Loser').tap();
    await bench.expectSource('?a');
    await bench.button('Undo').tap();
    await expect(bench.node('a')).not.toHaveAttribute('data-mark');
  });

  test('a finger on a node scrolls the page until it is selected, and the verdict stays in view', async ({ page }) => {
    const bench = await openBench(page, '/playground/');
    await expect(bench.button('Tidy')).toBeVisible();
    const positions = await bench.positions();
    await bench.node('l30').scrollIntoViewIfNeeded();
    const [from, before] = [await middleOf(bench.node('l30')), await page.evaluate(() => scrollY)];
    await dragByFinger(page, from, shifted(from, 0, -150));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    expect(await bench.positions()).toEqual(positions);
    await bench.editor.scrollIntoViewIfNeeded();
    await expect(bench.verdict).toBeInViewport();
  });
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
])
  test(`the open tools are accessible, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 1900 });
    const bench = await openSource(page, source, 'different');
    async function audit(state) {
      expect.soft(await violations(page, { within: '.playground' }), state).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width);
    }

    await expect(bench.verdict).toHaveRole('status');
    await expect(bench.root.getByRole('group', { name: 'The net Q' })).toHaveAccessibleDescription(
      /3 channels: a, b and c\. A distributor from a to b and c\./,
    );
    await page.getByRole('button', { name: 'Examples' }).click();
    await bench.node('a').click();
    await expect(box(bench, 'Local')).toBeVisible();
    await audit('gallery and a channel');
    await bench.node('a => [b]').click();
    await bench.root.getByRole('combobox', { name: 'Filter' }).selectOption('fails');
    await page.getByRole('button', { name: 'Recent' }).click();
    await expect(page.getByRole('listitem').filter({ hasText: 'not p' })).toBeVisible();
    await expect(bench.button('Add target')).toBeVisible();
    await audit('Recent and a distributor');
    await bench.button('Share').click();
    await expect(bench.button('Copy link')).toBeVisible();
    await bench.write('check a -> [b] ~~ 0');
    await bench.expectVerdict('invalid');
    await audit('sharing, and an error');
  });
