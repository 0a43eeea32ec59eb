import { expect, test } from '@playwright/test';
import { expectPackets } from './support/packets.ts';
import { awake } from './support/figure.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

async function figure(page, name) {
  const parts = await awake(page, page.getByRole('group', { name, exact: true }));
  const { root, node } = parts;
  const rounds = async () => Number(await root.getAttribute('data-rounds'));
  const ringed = root.locator('svg').getByRole('button');

  async function press(side, id, choice) {
    await expect(node(id, side)).toHaveRole('button');
    await node(id, side).press('Enter');
    if (choice) await page.getByRole('menuitem', { name: choice }).press('Enter');
  }

  async function attack(...move) {
    const before = await rounds();
    await press(...move);
    await expect(root).toHaveAttribute('data-rounds', String(before + 1));
  }

  /** Each round of a script offers just one move. */
  async function playScript() {
    while ((await root.getAttribute('data-ended')) === null) {
      const before = await rounds();
      await ringed.press('Enter');
      await expect(root).toHaveAttribute('data-rounds', String(before + 1));
    }
  }

  return { ...parts, press, attack, playScript, win: root.locator('.prompt > p.success') };
}

test.describe('the equivalence chapter', () => {
  test.beforeEach(({ page }) => page.goto('/equivalence/'));

  test('a program finishes on one box, and finishes or hangs on the other', async ({ page }) => {
    const { side, button, press, win } = await figure(page, 'A program that can hang');
    const expectStatus = (net, status) => expect(side(net).getByRole('list')).toHaveAttribute('data-program', status);
    await button('Run the program').click();
    await expectStatus('left', 'finished');
    await expectStatus('right', 'waits');
    await press('right', 'm => [b]');
    await expectStatus('right', 'finished');
    await expect(win).toHaveCount(0);
    await button('Undo').click();
    await press('right', 'm', 'Lose');
    await expectStatus('right', 'hangs');
    await expect(win).toBeVisible();
  });

  test('a program that waits for a footprint hangs on D, and not on M', async ({ page }) => {
    const { root, side, button, press } = await figure(page, 'A program that relies on the footprint');
    await button('Run the program').click();
    await press('right', 'm => [r0]');
    await expect(root).toHaveAttribute('data-outcome', 'early');
    await button('Undo').click();
    await press('right', 'm => [r3]');
    await press('left', 'l02 => [l23, r2]');
    await press('left', 'l23 => [l30, r3]');
    await expect(side('left').getByRole('list')).toHaveAttribute('data-program', 'finished');
    await expect(side('right').getByRole('list')).toHaveAttribute('data-program', 'hangs');
    await expect(root).toHaveAttribute('data-outcome', 'end');
  });

  test('the attacker wins by losing a packet and changing nets, and Reset takes the win back', async ({ page }) => {
    const { root, button, playScript, win } = await figure(page, 'The game');
    await playScript();
    await expect(win).toBeVisible();
    await expect(button('Reset')).toBeFocused();
    await button('Reset').click();
    await expect(win).toHaveCount(0);
    await expectPackets(root, {});
  });

  test('the attacker cannot win with a second copy', async ({ page }) => {
    const { root, side, attack, win } = await figure(page, 'One copy or two');
    for (const id of ['a', 'm => [b]', 'm => [b]']) await attack('right', id);
    await expectPackets(side('left'), { b: 2 });
    for (const net of ['left', 'right']) await attack(net, 'b');
    await expect(root).not.toHaveAttribute('data-ended');
    await attack('left', 'a');
    await expect(root).toHaveAttribute('data-ended');
    await expect(win).toHaveCount(0);
  });

  test('says so if the defender cannot be loaded', async ({ page, context }) => {
    const { root, side, attack, press } = await figure(page, 'One copy or two');
    for (const id of ['a', 'm => [b]', 'm => [b]']) await attack('right', id);
    await context.route('**/*.js', (route) => route.abort());
    await press('left', 'b');
    await expect(root).toContainText('could not be loaded');
    await expectPackets(side('left'), { b: 2 });
  });

  test('the vanishing packet wins until the inboxes of both nets can lose', async ({ page }) => {
    const { root, playScript, win } = await figure(page, 'Lossy inboxes');
    await playScript();
    await expect(win).toBeVisible();
    await expect(root.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'different');
    await root.getByRole('switch').check();
    await expect(root.locator('[data-verdict]')).toBeHidden();
    await playScript();
    await expect(win).toHaveCount(0);
    await expectPackets(root, {});
    await expect(root.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'equivalent');
  });

  test('the defender of the theorem answers in either net, and keeps both things equal', async ({ page }) => {
    const { root, side, attack } = await figure(page, 'The defender’s strategy');
    await attack('left', 's0');
    await attack('right', 'm => [r3]');
    for (const net of ['left', 'right']) await expectPackets(side(net), { r3: 1 });

    await attack('left', 'r3', 'Take out');
    await attack('left', 's0');
    await attack('left', 'l01 => [l13, r1]');
    await expectPackets(side('right'), { m: 1, r1: 1 });
    await expect(root.getByRole('cell')).toHaveText(['r1', 'r1', 'some', 'some']);
  });

  test('a packet reaches the same inbox through the box, before and after the swap', async ({ page }) => {
    const { root, button } = await awake(page, page.locator('.player', { has: page.locator('.box') }));
    for (const inBox of [[], ['h => [l13]']]) {
      await root.locator('[data-channel=s1]').press('Enter');
      for (const id of [...inBox, 'l13 => [l30, r3]']) await root.locator(`[data-distributor="${id}"]`).press('Enter');
      await expectPackets(root, { r3: 1, l30: 1 });
      await expect(root.locator('.log output')).toHaveText('in, out');
      if (inBox.length === 0) await button('Swap the box').click();
    }
  });
});

test.describe('the proof chapter', () => {
  test.beforeEach(({ page }) => page.goto('/proof/'));

  test('the attack on each lemma fails, and wins once the hypothesis is gone', async ({ page }) => {
    for (const name of ['Split', 'Shortcut', 'Fusion', 'Switch', 'Detour']) {
      const { root, playScript, win } = await figure(page, `${name} lemma`);
      await playScript();
      await expect(win).toHaveCount(0);
      await expect(root.locator('[data-verdict=equivalent]')).toBeVisible();
      await root.getByRole('switch').uncheck();
      await playScript();
      await expect(win).toBeVisible();
      await expect(root.locator('[data-verdict=different]')).toBeVisible();
    }
  });

  test('the false lemmas are won as their answers say', async ({ page }) => {
    const earlier = await figure(page, 'Lose earlier');
    await earlier.attack('left', 'a');
    await earlier.attack('left', 'b', 'Lose');
    await earlier.attack('right', 'b');
    await expect(earlier.win).toBeVisible();

    await page.getByRole('button', { name: 'One lossy target' }).click();
    const oneLoser = await figure(page, 'One lossy target');
    await oneLoser.attack('right', 'a', /→ b/);
    await oneLoser.attack('left', 'c');
    await expect(oneLoser.win).toBeVisible();
  });
});
