import { expect, test } from '@playwright/test';
import { expectAccessible, phone } from './support/opened.ts';
import { expectPackets, watchFlights } from './support/packets.ts';
import { awake, openSource } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

const hop = 'check new m. (a -> m | m -> b) ~~ a -> b';

async function openGame(page, source, verdict) {
  const bench = await openSource(page, source, verdict);
  await bench.openTool('Game');
  const turn = bench.root.locator('[data-turn]');
  await expect(turn).toBeVisible();
  return { bench, turn };
}

test('on different nets the reader defends by keyboard and is beaten', async ({ page }) => {
  const { bench, turn } = await openGame(
    page,
    'check a -> b ~~ new m. (a -> m | m -> c | ?m | channel b)',
    'different',
  );
  await expect(turn).toContainText('Round 1: you defend');
  await expect(bench.button('End my turn')).toBeDisabled();
  await bench.root.locator('[data-channel=a][role=button]').press('Enter');
  await expect(turn).toContainText('You have shown the same.');
  await expect(bench.root.locator(':focus')).toHaveRole('button');
  await expectAccessible(page, '.claim-figure');
  await bench.button('End my turn').press('Enter');
  await expect(turn).toContainText(/The checker wins.*has no way to deliver a packet at [bc] from here/s);
  await expect(bench.root.locator('[data-side] [role=button]')).toHaveCount(0);
  await expectAccessible(page, '.claim-figure');

  await bench.button('Undo').press('Enter');
  await expect(turn).toContainText('You have shown the same.');
  await bench.button('Reset').press('Enter');
  await expect(bench.button('End my turn')).toBeDisabled();
});

test('on equivalent nets every attack is answered, and a repeated position is noticed', async ({ page }) => {
  const { bench, turn } = await openGame(page, hop, 'equivalent');
  await bench.node('a', 'right').press('Enter');
  await expect(turn).toContainText('On the left net, the checker put a packet into a');
  await expectPackets(bench.side('right'), { b: 1 });
  await expect(bench.side('left').locator('[data-packets="1"]')).toHaveCount(1);
  await expect(turn).not.toContainText('come up before');

  await bench.node('b', 'right').press('Enter');
  await expectPackets(bench.side('left'), {});
  await expect(turn).toContainText('This position has come up before, at the start.');
  await expect(bench.node('a', 'right')).toBeFocused();
  await bench.root.getByText('The rounds so far (2)').click();
  await expect(bench.root.getByRole('listitem').last()).toContainText(
    /Answer on the left net\..*A packet is delivered at b\./s,
  );
  await expectAccessible(page, '.claim-figure');
  await bench.button('Undo').click();
  await expectPackets(bench.side('right'), { b: 1 });
});

test("the checker's answer is shown as firings, and then the turn comes back", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const { bench, turn } = await openGame(page, hop, 'equivalent');
  const flights = await watchFlights(page);
  await bench.node('a').press('Enter');
  await expect(turn).toContainText('Round 2: you attack');
  await expectPackets(bench.side('right'), { b: 1 });
  await expect(bench.node('a')).toBeFocused();
  expect(await flights()).toBeGreaterThan(0);
});

test('under strong bisimilarity one step is a whole answer', async ({ page }) => {
  const { bench, turn } = await openGame(page, hop.replace('~~', '~'), 'different');
  await expect(turn).toContainText('in one step');
  await expect(bench.button('End my turn')).toHaveCount(0);
  await bench.root
    .getByRole('group', { name: /^Moves of/ })
    .getByRole('button')
    .press('Enter');
  await expect(turn).toContainText(/The checker wins.*has no way to/s);
  await expect(bench.root.locator('.game:focus')).toBeAttached();
});

test.describe('on a phone', () => {
  test.use(phone);

  test('the theorem is attacked by touch', async ({ page }) => {
    await page.goto('/lemmas/broadcast-via-multicast/');
    const bench = await awake(page);
    await bench.openTool('Game');
    for (const name of ['Put into s0', 'Fire m → r3']) await bench.side('right').getByRole('button', { name }).tap();
    await expectPackets(bench.side('left'), { r3: 1 });
    await expectAccessible(page, '.claim-figure');
  });

  test('the networks without loss are defended by touch, in vain', async ({ page }) => {
    await page.goto('/lemmas/loss-is-needed/');
    const bench = await awake(page);
    const turn = bench.root.locator('[data-turn]');
    await bench.openTool('Game');
    await bench.root.locator('[data-side] [role=button]').first().tap();
    await bench.button('End my turn').tap();
    while ((await turn.getAttribute('data-turn')) !== 'over') await bench.button('Answer for me').tap();
    await expect(turn).toContainText('The checker wins');
  });
});
