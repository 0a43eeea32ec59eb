import { expect, test } from '@playwright/test';
import { undecidedWithMemory } from '../hard-claim.ts';
import { expectAccessible } from './support/opened.ts';
import { expectPackets } from './support/packets.ts';
import { downloadFrom, openFigure, openSource } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

test('a memory is spent for every square that names it, and Undo gives it back', async ({ page }) => {
  const bench = await openSource(page, 'check a {once m}-> c | b {once m}-> c ~~ a {once m}-> c | b -> c', 'different');
  await bench.openTool('Run');
  const spent = bench.root.locator('[data-spent]');
  await bench.node('a').click();
  await expect(spent).toHaveCount(2);
  await bench.node('b').click();
  await expect(bench.root.getByText(/dropped.*memory m/)).toBeVisible();
  await expectPackets(bench.side('left'), { c: 1 });
  await expectAccessible(page, '.claim-figure');
  await bench.button('Undo').click();
  await bench.button('Undo').click();
  await expect(spent).toHaveCount(0);
});

test('remembering broadcast is explained and defended', async ({ page }) => {
  const bench = await openFigure(page, '/lemmas/remembering-broadcast/');
  await bench.openTool('Explain');
  await expect(bench.root).toContainText(/only one thing matters: which of r0, r1, r2 and r3 can still deliver it/);
  await bench.root.getByText('What the checker checked').click();
  const { text } = await downloadFrom(page, bench.button('Download the certificate'));
  expect(JSON.parse(text)).toMatchObject({ version: 2, verdict: 'equivalent' });
  await bench.openTool('Game');
  await bench.node('s0', 'right').press('Enter');
  await expect(bench.root.locator('[data-turn]')).toContainText('That is a match');
  await expect(bench.side('left').locator('[data-spent]')).toHaveCount(4);
});

test('the checker wins the game in which a value is sent again', async ({ page }) => {
  const bench = await openFigure(page, '/lemmas/resending-is-visible/');
  await bench.openTool('Game');
  const turn = bench.root.locator('[data-turn]');
  await expect(async () => {
    await bench.button('Answer for me').press('Enter');
    await expect(turn).toContainText('The checker wins', { timeout: 100 });
  }).toPass();
});

test('an undecided claim names the channel that grows, says what would help, and can be run', async ({ page }) => {
  const bench = await openSource(page, undecidedWithMemory, 'unknown');
  await bench.openTool('Explain');
  await expect(bench.root).toContainText(/b can hold any number of packets.*It may help/s);
  await bench.button('Run the nets side by side').click();
  await bench.node('a').click();
  await expectPackets(bench.side('left'), { x: 1 });
});

for (const [argument, source] of [
  ['renaming', 'check a -> b | x {once m}-> y ~~ a -> b | x {once k}-> y'],
  ['exposure', 'check a {once m}-> b | c -> d ~~ a {once k}-> b | new x. (c -> x | x -> d)'],
])
  test(`an equivalence by ${argument} is explained and defended`, async ({ page }) => {
    const bench = await openSource(page, source, 'equivalent');
    await bench.openTool('Explain');
    await bench.root.getByText('What the checker checked').click();
    const { text } = await downloadFrom(page, bench.button('Download the certificate'));
    expect(JSON.parse(text)).toMatchObject({ version: 3, argument });
    await bench.openTool('Game');
    await bench.node('a', 'right').press('Enter');
    await expectPackets(bench.side('left'), { b: 1 });
  });
