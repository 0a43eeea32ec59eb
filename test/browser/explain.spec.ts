import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { hardClaim } from '../hard-claim.ts';
import { expectAccessible, phone } from './support/opened.ts';
import { expectPackets } from './support/packets.ts';
import { awake, downloadFrom, openFigure, openSource } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

async function explain(bench) {
  await bench.openTool('Explain');
  return bench.root.getByRole('group', { name: 'Explain' });
}

test('a difference is told in words, then replayed by keyboard, then given as a formula', async ({ page }) => {
  const bench = await openSource(page, 'check new m. (a -> m | m -> b) ~~ ?a', 'different');
  const panel = await explain(bench);
  await expect(panel).toContainText(
    /In the left net, a packet sent at a\s+can come out at b\s*\. In the right net it never can\..*Play.*⟨⟨a\?⟩⟩/s,
  );
  await expect(panel.locator('[data-formula]')).toBeHidden();
  await expect(panel.locator('[data-formula]')).toHaveAttribute('data-formula', '⟨⟨a?⟩⟩ ⟨⟨b!⟩⟩ true');

  await bench.button('Next').focus();
  for (const packets of [{ m: 1 }, { b: 1 }, {}]) {
    await page.keyboard.press('Enter');
    await expectPackets(bench.side('left'), packets);
  }
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('The right net has no way to deliver a packet at b');
  await expect(panel.locator('[data-seen=right]')).toHaveText('in at a impossible: out at b', { useInnerText: true });
  await expect(bench.button('Next')).toBeFocused();
  await expectAccessible(page, '.claim-figure');
  await bench.button('Back').click();
  await expect(panel).toContainText('Move 3 of 4');
});

test('the words follow the source, its filters and its relation', async ({ page }) => {
  const bench = await openSource(page, 'check a {p}-> b ~~ a -> b', 'different');
  const panel = await explain(bench);
  await expect(panel).toContainText('Use packets whose value does not satisfy p.');
  await bench.write('check new m. (a -> m | m -> b) ~ a -> b');
  await expect(panel).toContainText('Under strong bisimilarity silent steps count too');
  await bench.write('check a -> a ~~ 0');
  await expect(panel).toContainText(/The right net does not even accept it\..*Under sync/s);
  await bench.write('semantics async\ncheck a -> a ~~ 0');
  await expect(panel).toContainText('the other can show an observer the same');
});

test("an equivalence colours M's links and D's medium alike, and hands over its certificate", async ({
  page,
}, info) => {
  const bench = await openFigure(page, '/lemmas/broadcast-via-multicast/');
  await bench.root.hover();
  const panel = await explain(bench);
  await expect(panel.locator('.lead')).toContainText('It makes no difference whether a packet is in');
  await expect(panel.locator('.aside')).toContainText('leave no copy');
  await panel.getByText('What the checker checked').click();
  await expect(panel.getByRole('listitem').first()).toHaveText(/^\s*l01, l02, l13, l23 and l30 in M, and m in D$/);
  const toned = await bench.root.locator('[data-tone="0"]').evaluateAll((all) => all.map((e) => e.dataset.channel));
  expect(toned.sort()).toEqual(['l01', 'l02', 'l13', 'l23', 'l30', 'm']);
  await expectAccessible(page, '.claim-figure');

  const { name, text } = await downloadFrom(page, bench.button('Download the certificate'));
  writeFileSync(info.outputPath(name), text);
  expect(JSON.parse(text).verdict).toBe('equivalent');
  expect(spawnSync(process.execPath, ['src/cli/main.ts', 'verify', info.outputPath(name)]).status).toBe(0);

  await bench.button('Explain').click();
  await expect(bench.root.locator('[data-tone]')).toHaveCount(0);
});

test('loss on one side is explained by the packet that vanishes, and the replay loses it', async ({ page }) => {
  const bench = await openSource(page, 'P = new m. (?m | s -> m | m -> r)\ncheck P | ?r ~~ P', 'different');
  const panel = await explain(bench);
  await expect(panel).toContainText('In the left net it can always vanish first.');
  while (await bench.button('Next').isEnabled()) await bench.button('Next').click();
  await expectPackets(bench.side('left'), {});
  await expect(panel.locator('[data-seen=left]')).toContainText('impossible: out at r');
});

test('an unknown says what was ruled out, and can be tried harder and cancelled', async ({ page }) => {
  const bench = await openSource(page, hardClaim, 'unknown');
  const panel = await explain(bench);
  await expect(panel).toContainText(/found neither a proof nor a difference.*no attacker can win .* within \w+ round/s);
  await bench.button('Try harder').press('Enter');
  const progress = panel.getByRole('progressbar');
  await expect.poll(() => progress.evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await expect(bench.button('Cancel')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(progress).toBeHidden();
  await expect(bench.button('Try harder')).toBeFocused();
  await bench.expectVerdict('unknown');
  await expectAccessible(page, '.claim-figure');
  await bench.openTool('Game');
  await expect(bench.root).toContainText('no winning strategy for either player');
});

test.describe('on a phone', () => {
  test.use(phone);

  test('a replay plays to its end, and brings the moving net into view', async ({ page }) => {
    await page.goto('/lemmas/loss-is-needed/');
    const bench = await awake(page);
    await bench.openTool('Explain');
    await bench.button('Next').tap();
    await expect(bench.root.locator('[data-side]:has([data-packets])')).toBeInViewport({ ratio: 0.9 });
    await bench.button('Play').tap();
    await expect(bench.root.getByText(/^impossible: out at r\d$/)).toBeAttached();
    await expect(bench.button('Play')).toBeVisible();
    await expectAccessible(page, '.claim-figure');
  });
});
