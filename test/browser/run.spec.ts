import { expect, test } from '@playwright/test';
import { expectAccessible, phone } from './support/opened.ts';
import { expectPackets, watchFlights } from './support/packets.ts';
import { awake, openSource } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

const relay = 'L = new m. (a -> m | *m | m => [b, c])\ncheck L ~~ a -> b';

async function openRun(page, source, verdict = 'different') {
  const bench = await openSource(page, source, verdict);
  await bench.openTool('Run');
  await expect(bench.button('Play')).toBeVisible();
  return bench;
}

const pick = (page, name) => page.getByRole('menuitem', { name });

test('a packet is put in, duplicated, passed on, lost and taken out on the drawing', async ({ page }) => {
  const bench = await openRun(page, relay);
  const left = bench.side('left');
  const flights = await watchFlights(page);
  await bench.node('a').click();
  await expectPackets(left, { m: 1 });
  await bench.node('m').click();
  await expectAccessible(page, '.claim-figure');
  await pick(page, 'Duplicate in m').click();
  await bench.node('m => [b, c]').click();
  await expectPackets(left, { m: 1, b: 1, c: 1 });
  await bench.node('m').click();
  await pick(page, 'Lose from m').click();
  await bench.node('b').click();
  await expectPackets(left, { c: 1 });
  await expectPackets(bench.side('right'), {});
  await expect(bench.root.getByText('A packet is delivered at b.')).toBeVisible();
  await expect(bench.root.locator('[data-seen=left]')).toHaveText('in at a out at b', { useInnerText: true });
  expect(await flights(), 'with reduced motion, nothing flies').toBe(0);

  await bench.button('Undo').click();
  await expectPackets(left, { b: 1, c: 1 });
  await bench.button('Reset').click();
  await expectPackets(left, {});
  await expect(bench.button('Undo')).toBeDisabled();
});

test('the keyboard follows a packet through the drawing and the list of moves', async ({ page }) => {
  const bench = await openRun(page, relay);
  await bench.node('a').press('Enter');
  await bench.node('m').press('Space');
  await expect(pick(page, 'Fire m → b and c')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(bench.node('m')).toBeFocused();
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expectPackets(bench.side('left'), { m: 2 });

  await bench.node('m => [b, c]').press('Enter');
  await page.keyboard.press('Enter');
  await expectPackets(bench.side('left'), { b: 2, c: 2 });
  await expect(bench.side('left').locator(':focus')).toHaveAccessibleName(/^Take out of [bc]$/);

  const moves = bench.root.getByRole('group', { name: 'Moves of L' });
  await moves.getByRole('button', { name: 'Take out of b' }).press('Enter');
  await page.keyboard.press('Enter');
  await expectPackets(bench.side('left'), { c: 2 });
  await expect(moves).toBeFocused();
});

test('a filter stops one kind of packet, and under async a packet rests where it is put', async ({ page }) => {
  const bench = await openRun(page, 'semantics async\ncheck a {p}-> b ~~ a -> b');
  const send = async () => {
    await bench.node('a').click();
    await expectPackets(bench.side('left'), { a: 1 });
    await bench.node('a {p}=> [b]').click();
  };
  await send();
  await expectPackets(bench.side('left'), { b: 1 });
  await bench.root.getByRole('checkbox', { name: 'Packets satisfy p' }).uncheck();
  await send();
  await expect(bench.root.getByText(/packet in a .*filter/)).toBeVisible();
  await expectPackets(bench.side('left'), {});
});

test('nets play by themselves until paused, and packets travel along the arcs', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const bench = await openRun(page, 'check a -> b ~~ a -> c');
  const flights = await watchFlights(page);
  await bench.button('Play').click();
  await expect(bench.root.locator('[data-seen=left]')).toContainText('out at b');
  await expect.poll(flights).toBeGreaterThan(4);
  await bench.button('Pause').click();
  await expect(bench.button('Play')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use(phone);

  test("a statement's nets run by touch", async ({ page }) => {
    await page.goto('/lemmas/broadcast-via-multicast/');
    const bench = await awake(page);
    await bench.openTool('Run');
    await bench.side('right').getByRole('button', { name: 'Put into s0' }).tap();
    await bench.node('m', 'right').tap();
    await pick(page, 'Fire m → r3').tap();
    await expectPackets(bench.side('right'), { r3: 1 });
    await expectAccessible(page, '.claim-figure');
  });
});
