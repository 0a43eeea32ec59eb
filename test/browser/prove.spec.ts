import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { decodeLink, encodeLink } from '../../src/engine/formats/link.ts';
import { broadcastSource } from '../../src/engine/topology/source.ts';
import { complete } from '../../src/engine/topology/families.ts';
import { violations } from './support/audit.ts';
import { watchForFaults } from './support/pages.ts';
import { linkTo, partsOf } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

let faults;
test.beforeEach(({ page, baseURL }) => void (faults = watchForFaults(page, baseURL)));
test.afterEach(() => expect(faults).toEqual([]));

const file = 'test/fixtures/layout-v2.net';
const { draft } = decodeLink((await readFile('test/fixtures/link-v2.txt', 'utf8')).trim());
const panelOf = (page) => page.getByRole('group', { name: 'Prove', exact: true });
const press = (page, name) => panelOf(page).getByRole('button', { name, exact: true }).click();
const expectProved = (page, proved, options) =>
  expect(panelOf(page).locator('[data-proved]')).toHaveAttribute('data-proved', String(proved), options);

async function prove(page, source) {
  await page.goto('about:blank');
  await page.goto(linkTo(source));
  const figure = partsOf(page);
  await figure.expectSource(source.slice(0, 20));
  await figure.openTool('Prove');
  return figure;
}

test('the reader rewrites both sides, and the proof travels in the address and in the file', async ({
  page,
  context,
}) => {
  const figure = await prove(page, draft.source);
  await press(page, 'Shortcut');
  await figure.node('b => [d]').click();
  await press(page, 'On the right');
  await press(page, 'Switch');
  await expectProved(page, false);
  expect(await violations(page, { within: '.claim-figure' })).toEqual([]);
  await figure.node('a => [c]', 'right').click();
  await expectProved(page, true);

  await expect.poll(() => decodeLink(new URL(page.url()).hash).draft.rewrites).toEqual(draft.rewrites);
  const other = await context.newPage();
  await other.goto(page.url());
  await expectProved(other, true);
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save' }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toContain('bridge-source-switch');

  await press(page, 'Undo');
  await expectProved(page, false);
  await expect(figure.node('a => [c]', 'right')).toHaveCount(1);
  await press(page, 'Reset');
  await expect(page).toHaveURL(/#v1\./);
});

test('a file with a proof opens on it, and the kernel checks each rewrite', async ({ page }) => {
  await prove(page, 'check a -> b ~~ a -> b');
  await partsOf(page).openTool('Edit');
  await page.locator('input[type=file]').setInputFiles(file);
  await expectProved(page, true);
  await panelOf(page).locator('[data-rewrites] summary').click();
  await expect(panelOf(page).locator('li [data-verdict="equivalent"]')).toHaveCount(2);
});

test('a tampered proof stops at the rewrite that does not fit', async ({ page }) => {
  const source = draft.source.replace('a -> c', 'd -> c');
  await page.goto(`/playground/#${encodeLink({ ...draft, source })}`);
  await expect(panelOf(page).getByRole('alert')).toContainText(/Rewrite 2 of 2 does not fit.*no bridge/s);
  await expectProved(page, false);
});

test('it says when a claim is false, is not covered, or has no place for a lemma', async ({ page }) => {
  for (const [claim, words] of [
    ['a -> b | b -> c ~~ a -> c', /claim is false/],
    ['a -> b ~ a -> b', /not cover a strong/],
    ['a {once m}-> b ~~ a {once k}-> b', /not cover a claim with a memory/],
    ['new x. (a => [b, x]) ~~ a -> b', /No lemma fits/],
  ]) {
    await prove(page, `check ${claim}`);
    await expect(panelOf(page)).toContainText(words);
    await expect(page.locator('[data-proved="true"]')).toHaveCount(0);
  }
});

test('one press opens the lab’s network, and the hints lead to D', async ({ page }) => {
  await page.goto('/topologies/');
  await page.getByRole('button', { name: 'Prove it' }).click();
  for (let made = 0; made < 3; made++) {
    await press(page, 'Hint');
    await press(page, 'Show me');
    await partsOf(page)
      .side('left')
      .getByRole('button', { name: /^Split/ })
      .click();
  }
  for (const name of ['Hint', 'Show me', 'Do the rest']) await press(page, name);
  await expectProved(page, true);
  await expect(panelOf(page).locator('[data-rewrites]')).toHaveAttribute('data-rewrites', '22');
});

test('a network that is too large to draw can be proved too', async ({ page }) => {
  await prove(page, broadcastSource(complete(7)));
  for (const name of ['Hint', 'Show me', 'Do the rest']) await press(page, name);
  await expectProved(page, true, { timeout: 60_000 });
});
