import { rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { build } from './support/build.ts';
import { wakeFigures, watchForFaults } from './support/pages.ts';
import { serve } from './support/serve.ts';

// The base path is fixed when the site is built, so this takes a build of its own, which also checks every link under it.
const folder = '.astro/sub-path';
const base = '/some/where/';
const address = `https://example.org${base}`;
const source = 'https://example.org/source';

let server;

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  build(folder, { SITE_URL: address, SOURCE_URL: source });
  server = await serve(folder, { base });
});

test.afterAll(() => {
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

test('under a sub-path, links, search, the worker and permalinks work', async ({ page }) => {
  const faults = watchForFaults(page, server.origin);
  await page.goto(server.origin + base);
  await page.getByRole('banner').getByRole('link', { name: 'Statements' }).click();
  await expect(page).toHaveURL(`${server.origin}${base}lemmas/`);
  await page.waitForLoadState();

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('duploss detour collapse');
  await page.getByRole('dialog').getByRole('link', { name: 'Duploss detour collapse', exact: true }).click();
  const path = 'lemmas/duploss-detour-collapse/';
  await expect(page).toHaveURL(server.origin + base + path);
  await page.waitForLoadState();

  await wakeFigures(page);
  await page.getByRole('button', { name: 'No way back' }).click();
  await expect(page.locator('[data-verdict]').first()).toHaveAttribute('data-verdict', 'different');

  await expect(page.getByRole('group', { name: 'Cite this page' }).locator('.sentence')).toContainText(address + path);
  await expect(page.locator('meta[name=citation_public_url]')).toHaveAttribute('content', address + path);
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', address + path);
  await expect(page.locator('meta[property="og:image"]')).toHaveAttribute('content', `${address}preview.png`);
  expect(faults).toEqual([]);
});

test('with an address for the source, pages lead to it', async ({ page }) => {
  await page.goto(`${server.origin}${base}checker/`);
  await expect(page.locator(`main a[href="${source}"]`).first()).toBeVisible();
  await expect(page.getByRole('main')).toContainText('npm ci');
});

test('under a sub-path, the sitemap, the preview image and the 404 page work', async ({ page, request }) => {
  const sitemap = await (await request.get(`${server.origin}${base}sitemap-0.xml`)).text();
  expect(sitemap).toContain(`<loc>${address}lemmas/untangling/</loc>`);
  expect(sitemap).not.toMatch(/404|embed/);
  await expect(await request.get(`${server.origin}${base}preview.png`)).toBeOK();

  await page.goto(`${server.origin}${base}lemma/untangle`);
  await page.locator('#suggestion').getByRole('link').click();
  await expect(page).toHaveURL(`${server.origin}${base}lemmas/untangling/`);
});
