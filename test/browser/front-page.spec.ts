import { expect, test } from '@playwright/test';
import { violations } from './support/audit.ts';
import { awake, openFigure } from './support/figure.ts';

const beatsIn = (page) => page.locator('.story section');
const wordsAfter = (page) => page.locator('.story [data-cue]:visible');

async function openBeat(page, beat = '') {
  await page.goto(`/#${beat}`);
  await page.locator(`astro-island:not([ssr]) .story${beat && `[data-beat="${beat}"]`}`).waitFor();
  return awake(page, page.locator('.story'));
}

test('the first screen holds the question, both networks with a packet on the move, and the ways on', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const { root, button } = await openBeat(page);
  for (const part of [
    page.getByRole('heading', { level: 1 }),
    page.getByRole('link', { name: 'Skip to the theorem' }),
    root.getByRole('group', { name: 'Direct broadcast' }),
    root.getByRole('group', { name: 'Relaying' }),
    button('Next'),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(root.locator('[data-picture="relayed"] .copy.arrived').first()).toBeVisible();

  await page.getByRole('link', { name: 'Skip to the theorem' }).click();
  await expect(page.locator('#theorem [data-verdict="equivalent"]')).toBeInViewport();
});

test('no picture of the proof moves before the reader does', async ({ page }) => {
  await page.clock.install();
  for (const beat of ['draw-it', 'split', 'gather', 'five-into-one']) {
    const { root } = await openBeat(page, beat);
    const before = await root.locator('.picture').innerHTML();
    await page.clock.runFor(5000);
    expect(await root.locator('.picture').innerHTML(), beat).toBe(before);
  }
});

test.describe('with reduced motion', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('on a phone, Next leads through nine accessible beats, each whole on the screen', async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 780 });
    const { root, button } = await openBeat(page);
    await expect(beatsIn(page)).toHaveCount(9);
    for (const beat of await beatsIn(page).all()) {
      await expect(beatsIn(page).filter({ visible: true })).toHaveId(await beat.getAttribute('id'));
      for (const part of [root.locator('.picture'), beat.locator('p').first(), button('Next')])
        await expect(part).toBeInViewport({ ratio: 0.98 });
      const smallest = await root
        .locator('svg text')
        .evaluateAll((all) =>
          Math.min(...all.map((e) => parseFloat(getComputedStyle(e).fontSize) * e.getScreenCTM().a)),
        );
      expect(smallest).toBeGreaterThanOrEqual(12);
      expect(await violations(page, { within: '.story' })).toEqual([]);
      await button('Next').press('Enter');
    }
    await expect(page.locator('#why')).toBeInViewport();
  });

  for (const viewport of [
    { width: 375, height: 553 },
    { width: 720, height: 360 },
  ])
    test(`at ${viewport.width} by ${viewport.height}, each picture is in view with its instruction`, async ({
      page,
    }) => {
      await page.setViewportSize(viewport);
      const { root, button } = await openBeat(page);
      for (const beat of (await beatsIn(page).all()).slice(1)) {
        await button('Next').press('Enter');
        await expect(beat).toBeVisible();
        const floor = (await root.locator('nav').boundingBox()).y;
        for (const part of await root.locator('.picture, .said, .action, [data-current] > p, [data-shown]').all())
          await expect(part).toBeInViewport({ ratio: 0.98 });
        for (const words of await root.locator('[data-current] > p, [data-shown]').all()) {
          const { y, height } = await words.boundingBox();
          expect(y + height).toBeLessThanOrEqual(floor + 1);
        }
      }
    });

  test('the reader turns the computers into M, and Reset turns them back', async ({ page }) => {
    const { root, button } = await openBeat(page, 'draw-it');
    await button('Draw circles').click();
    await button('Draw squares').click();
    await expect(root.locator('[data-distributor]')).toHaveCount(9);
    await button('Reset').click();
    await expect(root.locator('[data-distributor]')).toHaveCount(0);
    await expect(wordsAfter(page)).toHaveCount(0);
  });

  test('the word footprint waits until relaying has failed', async ({ page }) => {
    const { root, button } = await openBeat(page, 'tell-them-apart');
    await button('Deliver to computer 3').press('Enter');
    await expect(root.locator('[data-picture="direct"] .solved')).toBeVisible();
    await button('Deliver from computer 0 to computer 2').press('Enter');
    await expect(wordsAfter(page)).toBeHidden();
    await button('Deliver from computer 2 to computer 3').press('Space');
    await expect(root.locator('[data-picture="relayed"]')).toContainText('2 and 3 have it.');
    await expect(wordsAfter(page).getByText('footprint')).toBeVisible();
  });

  test('a lossy inbox wipes the footprint, by hand or by Show me', async ({ page }) => {
    const { root, button } = await openBeat(page, 'lose-the-footprint');
    const relayed = root.locator('[data-picture="relayed"]');
    await button('Deliver from computer 0 to computer 1').click();
    await button('Deliver from computer 1 to computer 3').click();
    await button('Lose what is in the inbox of computer 1').last().click();
    await expect(relayed.locator('.solved')).toBeVisible();
    await expect(wordsAfter(page)).toBeVisible();
    await button('Reset').click();
    await expect(relayed).toContainText('Every inbox is empty.');
    await expect(wordsAfter(page)).toHaveCount(0);
    await button('Show me').click();
    await expect(relayed.locator('.solved')).toBeVisible();
  });

  test('a square serves every arrow, and a link copies and loses', async ({ page }) => {
    const { root, button } = await openBeat(page, 'run-it');
    const packets = (channel) => root.locator(`[data-channel="${channel}"]`);
    await button('Fire the square after the link from 0 to 1').click();
    for (const channel of ['r1', 'l13']) await expect(packets(channel)).toHaveAttribute('data-packets', '1');
    await button('Let the link from 1 to 3 copy a packet').click();
    await expect(packets('l13')).toHaveAttribute('data-packets', '2');
    await button('Let the link from 1 to 3 lose a packet').click();
    await expect(packets('l13')).toHaveAttribute('data-packets', '1');
    await expect(wordsAfter(page)).toHaveCount(1);
    await button('Reset').click();
    await expect(wordsAfter(page)).toHaveCount(0);
  });

  test('the reader makes one rewrite of each kind beside its reason, and the rest lead to D', async ({ page }) => {
    const { root, button } = await openBeat(page, 'split');
    const squares = root.locator('[data-distributor]');
    for (const [cue, rewrite, made, squaresAtEnd] of [
      ['split', 'Split the square of computer 1', 'l01 => [l13]', 15],
      ['shortcut', 'Add a shortcut to the hub', 'l01 => [l30]', 17],
      ['send', 'Let computer 1 send to the hub', 's1 => [l30]', 17],
      ['receive', 'Let inbox 1 take from the hub', 'l30 => [r1]', 16],
      ['drop', 'Drop the link from 0 to 1', undefined, 8],
    ]) {
      if (cue === 'shortcut' || cue === 'drop') await button('Next').click();
      await button(rewrite).press('Enter');
      if (made) await expect(root.locator(`[data-distributor="${made}"]`)).toBeVisible();
      else await expect(root.locator('[data-channel="l01"]')).toHaveCount(0);
      await expect(wordsAfter(page)).toHaveAttribute('data-cue', cue);
      await expect(button('Do the rest')).toBeFocused();
      await button('Do the rest').press('Enter');
      if (cue !== 'send') await button('Skip').press('Enter');
      await expect(wordsAfter(page)).not.toHaveAttribute('data-cue', cue);
      await expect(squares).toHaveCount(squaresAtEnd);
    }
    await button('Turn it back').click();
    await expect(root.getByRole('img', { name: 'Direct broadcast' })).toBeVisible();
    await button('Reset').click();
    await expect(squares).toHaveCount(16);
    await expect(wordsAfter(page)).toHaveAttribute('data-cue', 'drop');
  });

  test('a cut link changes the verdict, and another route changes it back', async ({ page }) => {
    const { root, button, expectVerdict } = await openBeat(page, 'cut-a-wire');
    await expectVerdict('equivalent');
    await button('Cut the link from 3 to 0').click();
    await expectVerdict('different');
    await expect(root).toContainText('No route leads from 3 to 0, 1 or 2.');
    for (const [from, to] of ['31', '10']) {
      await button(`Lay a link from computer ${from}`).click();
      await button(`End the link at computer ${to}`).click();
      await expectVerdict(to === '0' ? 'equivalent' : 'different');
    }
    await button('Cut the link from 1 to 0').click();
    await expectVerdict('different');
    await button('Reset').click();
    await expectVerdict('equivalent');
  });

  test('the introduction tries every set of inboxes, and loss makes all of them possible', async ({ page }) => {
    await page.goto('/introduction/');
    await expect(page.getByText(/Chapter 1 of 4 · \d minutes/)).toBeVisible();
    const { root, button } = await awake(page, page.locator('.sets'));
    const impossible = root.getByRole('button', { name: 'relaying cannot' });
    await button('Only 0 and 1').click();
    await expect(page.locator('[data-picture="relayed"]')).toContainText('impossible. This try leaves a copy at 3.');
    await page.getByRole('button', { name: 'Show me' }).click();
    await expect(impossible).toHaveCount(6);
    await page.getByLabel('Inboxes can lose packets').check();
    await expect(impossible).toHaveCount(0);
  });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the story is a list of pictures with all their words', async ({ page }) => {
    await page.goto('/');
    await expect(beatsIn(page).filter({ has: page.locator('svg:visible') })).toHaveCount(9);
    await expect(page.locator('.story [data-cue]').filter({ visible: false })).toHaveCount(0);
    await expect(page.locator('.story button:visible')).toHaveCount(0);
  });
});

test('each button of the theorem changes the source and gets a fresh verdict', async ({ page }) => {
  const bench = await openFigure(page, '/');
  await expect(page.locator('#theorem [data-computer]')).toHaveCount(8);
  await expect(page.getByRole('textbox', { name: 'Source' })).toHaveCount(0);
  await bench.button('Edit').click();
  for (const [label, piece, verdict] of [
    ['Computer 0 stops relaying', 'l30 -> r0', 'different'],
    ['Inboxes lose nothing', '*l01 | *l02', 'different'],
    ['The theorem', 'up to loss in', 'equivalent'],
  ]) {
    await bench.button(label).press('Enter');
    await bench.expectSource(piece);
    await bench.expectVerdict(verdict);
    await expect(page.locator('#theorem [data-computer]')).toHaveCount(8);
  }
});

test('a press that comes before the script is not lost', async ({ page }) => {
  const gate = Promise.withResolvers();
  await page.route('**/*.js', (route) => gate.promise.then(() => route.continue()));
  await page.goto('/', { waitUntil: 'commit' });
  await page.getByRole('button', { name: 'Next' }).click();
  gate.resolve();
  await expect(page.locator('.story')).toHaveAttribute('data-beat', 'tell-them-apart');
});
