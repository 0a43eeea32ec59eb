import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { linkTo, openFigure, partsOf } from './support/figure.ts';

let server;
test.afterEach(() => {
  server?.closeAllConnections();
  server?.close();
});

/** Shows the HTML as another site would: from a second port of this machine. Returns its frame. */
async function host(page, html) {
  server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page.frameLocator('iframe');
}

const framed = (address, more = '') =>
  `<iframe ${more} src="${address}" width="320" height="400" style="border: 0"></iframe>`;
const embedOf = (baseURL, source, query = '') => baseURL + linkTo(source).replace('/playground/', `/embed/${query}`);

async function shared(page, path, field) {
  const figure = await openFigure(page, path);
  await figure.openTool('Share');
  return figure.root.getByRole('textbox', { name: field }).inputValue();
}

async function expectToFit(frame) {
  const hidden = () =>
    frame
      .locator('html, .claim-figure > .layout')
      .evaluateAll((all) =>
        all.flatMap((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]),
      );
  await expect.poll(hidden).toEqual([0, 0, 0, 0]);
  for (const side of ['left', 'right'])
    await expect(frame.locator(`[data-side=${side}] svg.net`)).toBeInViewport({ ratio: 1 });
}

test('the code from a statement page shows its figure alone on another site, at every size', async ({ page }) => {
  const frame = await host(page, await shared(page, '/lemmas/broadcast-via-multicast/', 'Embed code'));
  await expect(page.locator('iframe')).toHaveAttribute('title', /M and D/);
  const figure = partsOf(page, frame.locator('.claim-figure'));
  await figure.expectVerdict('equivalent');
  await expect(frame.locator('header, footer')).toHaveCount(0);
  for (const [width, height] of [
    [1000, 520],
    [400, 800],
    [320, 400],
  ]) {
    await page.locator('iframe').evaluate((box, size) => Object.assign(box, size), { width, height });
    await expectToFit(frame);
  }
  for (const tool of ['Run', 'Explain', 'Game', 'Share']) {
    await figure.openTool(tool);
    await expectToFit(frame);
  }
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    frame.getByRole('link', { name: 'the playground' }).click(),
  ]);
  await partsOf(tab).expectSource('check M ~~ D');
});

test('a sandboxed frame, which has no storage, follows the colour scheme, and can be edited', async ({
  page,
  baseURL,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const frame = await host(page, framed(embedOf(baseURL, 'check a -> b ~~ a -> b'), 'sandbox="allow-scripts"'));
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  const figure = partsOf(page, frame.locator('.claim-figure'));
  await figure.openTool('Edit');
  await figure.write('check a -> b ~~ 0');
  await figure.expectVerdict('different');
  await expect(frame.locator('.reason')).toContainText('packet');
});

test('a damaged or missing link gets a message, and no verdict', async ({ page }) => {
  for (const [fragment, message] of [
    ['', /no figure/],
    ['#v1.abc', /damaged/],
  ]) {
    await page.goto(`/embed/${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.locator('[data-verdict]')).toHaveCount(0);
  }
  await expect(page.locator('[data-pagefind-body]')).toHaveCount(0);
});

for (const [source, verdict, praise] of [
  ['check a -> b ~~ a => [b, b] # They are different', 'different', 'Well predicted.'],
  ['check a -> b ~~ new m. (a -> m | m -> b)', 'equivalent', 'Surprise!'],
])
  test(`a puzzle whose nets are ${verdict} gives nothing away before the guess`, async ({ page }) => {
    const frame = await host(page, framed(await shared(page, linkTo(source), 'Puzzle')));
    await expect(frame.getByRole('group', { name: 'Your guess' })).toBeVisible();
    await page.waitForLoadState('networkidle');
    await expectToFit(frame);
    await expect(frame.locator('[data-verdict], .reason, .equivalent, .different, textarea, main a')).toHaveCount(0);

    await frame.getByRole('button', { name: 'Different' }).press('Enter');
    const figure = partsOf(page, frame.locator('.claim-figure'));
    await figure.expectVerdict(verdict);
    await expect(frame.getByText(praise)).toBeFocused();
    await expect(frame.locator('.reason')).toHaveCount(verdict === 'different' ? 1 : 0);
    await expectToFit(frame);
    for (const tool of ['Explain', 'Game']) {
      await figure.button(tool).click();
      await expect(frame.getByRole('group', { name: tool, exact: true })).not.toBeEmpty();
    }
  });
