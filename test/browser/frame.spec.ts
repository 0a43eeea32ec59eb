import { expect, test } from '@playwright/test';
import { watchForFaults } from './support/pages.ts';

const paper = { light: 'rgb(252, 251, 247)', dark: 'rgb(22, 24, 28)' };

test('the contents open from the header and mark the current page', async ({ page }) => {
  await page.goto('/about/');
  await page.getByRole('button', { name: 'Contents' }).press('Enter');
  await expect(page.locator('header [aria-current="page"]')).toBeVisible();
  await expect(page.locator('header [aria-current="page"]')).toHaveAttribute('href', '/about/');
});

test('the first stop of the keyboard skips the header', async ({ page }) => {
  await page.goto('/lemmas/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the text' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.locator('main :focus')).toHaveCSS('outline-style', 'solid');
});

test('the chosen theme is kept, but not printed', async ({ page }) => {
  await page.goto('/about/');
  await expect(page.locator('body')).toHaveCSS('background-color', paper.light);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', paper.dark);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(31, 34, 38)');
  await expect(page.getByRole('navigation')).toHaveCount(0);
});

test('the theme works where storage is blocked', async ({ page, baseURL }) => {
  const faults = watchForFaults(page, baseURL);
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const storage of ['localStorage', 'sessionStorage']) Object.defineProperty(window, storage, { get });
  });
  await page.goto('/about/');
  await expect(page.locator('body')).toHaveCSS('background-color', paper.light);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', paper.dark);
  expect(faults).toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the theme follows the system, and the contents open', async ({ page }) => {
    await page.goto('/about/');
    await expect(page.locator('body')).toHaveCSS('background-color', paper.light);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('body')).toHaveCSS('background-color', paper.dark);
    await page.getByRole('button', { name: 'Contents' }).click();
    await expect(page.locator('header [aria-current="page"]')).toBeVisible();
  });
});

test('search finds a lemma by its name or its ID', async ({ page }) => {
  await page.goto('/about/');
  await page.keyboard.press('Control+k');
  const first = page.getByRole('dialog').getByRole('link').first();
  await page.getByRole('searchbox').fill('bridge-source-switch');
  await expect(first).toHaveText('Bridge source switch');
  await page.getByRole('searchbox').fill('"<img src=x> zzzz"');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('<img src=x> zzzz');
  await expect(first).toHaveCount(0);
  await page.getByRole('searchbox').fill('distributor split');
  await expect(first).toHaveText('Distributor split');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/lemmas/distributor-split/');
});

test('search knows the names in Coq and Isabelle, the paper’s numbers, and American spelling', async ({ page }) => {
  await page.goto('/about/');
  await page.keyboard.press('Control+k');
  for (const [query, href] of Object.entries({
    sync_is_async: '/coq/congruence/#sync_is_async',
    distributor_split: '/lemmas/distributor-split/',
    diamond_cross_equivalence: '/lemmas/broadcast-via-multicast/',
    'Figure 4': '/lemmas/distributor-split/',
    'fig. 7': '/lemmas/sending-collapse/',
    'equation (10)': '/lemmas/scope-extension/',
    license: '/about/#licence',
  })) {
    await page.getByRole('searchbox').fill(query);
    await expect(page.getByRole('dialog').getByRole('link').first(), query).toHaveAttribute('href', href);
  }
});

test('Enter waits for the results of what is typed', async ({ page }) => {
  await page.goto('/about/');
  await page.keyboard.press('Control+k');
  const index = Promise.withResolvers();
  await page.route('**/pagefind.js', (route) => index.promise.then(() => route.continue()));
  await page.getByRole('searchbox').fill('core collapse');
  await page.keyboard.press('Enter');
  index.resolve();
  await expect(page).toHaveURL('/lemmas/core-collapse/');
});

test('search leads from a term to its definition', async ({ page }) => {
  await page.goto('/about/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('duplicator');
  await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute('href', /^\/language\/#/);
});

test('the search index holds no TeX and no controls', async ({ page }) => {
  await page.goto('/about/');
  const texts = await page.evaluate(async () => {
    const { results } = await (await import('/pagefind/pagefind.js')).search(null);
    return Promise.all(results.map(async (result) => (await result.data()).content));
  });
  expect(texts.join(' ')).toContain('duploser');
  const debris = /.{0,30}(\\[a-zA-Z]+|[_^]\{|Section titled|Copy\b|BibTeX @).{0,30}/g;
  // The reference names this one spelling on purpose.
  expect(texts.flatMap((text) => text.replace('l_01, l_{01}', '').match(debris) ?? [])).toEqual([]);
});

test('a mistyped address leads to the page that was meant', async ({ page }) => {
  expect((await page.goto('/lemmas/distributor_split#cite')).status()).toBe(404);
  await expect(page.getByRole('main').getByRole('link', { name: 'Statements' })).toBeVisible();
  await page.getByRole('link', { name: 'Distributor split' }).click();
  await expect(page).toHaveURL('/lemmas/distributor-split/#cite');
});
