import { expect, test } from '@playwright/test';
import { getStatements } from '../../src/loaders/claims/claims.ts';
import { verify } from '../../src/engine/kernel/kernel.ts';
import { printClaim } from '../../src/engine/net/print.ts';
import { wakeFigures } from './support/pages.ts';

async function open(page, id) {
  await page.goto(`/lemmas/${id}/`);
  await wakeFigures(page);
  const figure = page.locator('[data-statement]');
  return {
    figure,
    verdict: figure.locator('[data-verdict]').first(),
    notice: figure.getByText('This is your variant.'),
  };
}

test('every certificate is for its statement, and the kernel accepts it', async ({ request }) => {
  for (const { id, kind, claim, expect: verdict } of getStatements()) {
    const response = await request.get(`/lemmas/${id}/certificate.json`);
    expect(response.status(), id).toBe(kind === 'definition' ? 404 : 200);
    if (kind === 'definition') continue;
    const certificate = await response.json();
    expect(certificate.claim, id).toBe(printClaim(claim));
    expect(verify(certificate).verdict, id).toBe(verdict);
  }
});

test('one click drops a hypothesis, and the engine judges what is left', async ({ page }) => {
  const { figure, verdict, notice } = await open(page, 'broadcast-via-multicast');
  await figure.getByRole('button', { name: 'No duplicator on the medium' }).click();
  await expect(verdict).toHaveAttribute('data-verdict', 'different');
  await expect(figure).toContainText('This is your variant. Its nets are different.');
  await expect(figure).toContainText('then delivers each packet');
  await figure.getByRole('button', { name: 'No duplicators on the links' }).press('Enter');
  await expect(verdict).toHaveAttribute('data-verdict', 'equivalent');
  await expect(notice).toBeVisible();
});

test('an edit makes a variant, which can be reset and is never what is cited', async ({ page }) => {
  const { figure, verdict, notice } = await open(page, 'bridge-shortcut-redundancy');
  const citation = await page.locator('#cite-box').textContent();
  await expect(notice).toBeHidden();
  await figure.getByRole('textbox', { name: 'Source' }).fill('check a -> b ~~ a -> c');
  await expect(verdict).toHaveAttribute('data-verdict', 'different');
  await expect(notice).toBeVisible();
  expect(await page.locator('#cite-box').textContent()).toBe(citation);
  await figure.getByRole('button', { name: 'Reset to the original' }).click();
  await expect(verdict).toHaveAttribute('data-verdict', 'equivalent');
  await expect(notice).toBeHidden();
});

test('the control for n shows other members of a family, and none is the counterexample', async ({ page }) => {
  const { figure, verdict, notice } = await open(page, 'distributor-target-fusion');
  const choose = (name) =>
    figure.getByRole('group', { name: 'Number of targets' }).getByRole('button', { name }).click();
  await choose('0');
  await expect(verdict).toHaveAttribute('data-verdict', 'different');
  await expect(figure).toContainText(/no claim/);
  await choose('5');
  await expect(figure.locator('[data-channel="b5"]')).toHaveCount(2);
  await expect(verdict).toHaveAttribute('data-verdict', 'equivalent');
  await expect(notice).toBeHidden();
  await expect(page.locator('#no-targets [data-verdict]')).toHaveAttribute('data-verdict', 'different');
});

test('with no address set, citations use the one that the page is served from', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/lemmas/untangling/?from=elsewhere#cite');
  const address = `${baseURL}/lemmas/untangling/`;
  const citation = page.getByRole('group', { name: 'Cite this page' });
  await expect(citation.locator('pre').first()).toContainText(address);
  await expect(page.locator('head > meta[name=citation_public_url]')).toHaveAttribute('content', address);
  await citation.getByText('BibTeX').click();
  await citation.getByRole('button', { name: 'Copy BibTeX' }).click();
  await expect(page.locator('#cite-box').getByRole('status')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`\\url{${address}}`);
});

test('a page says what is known, quotes its theorem, and leads to the proof', async ({ page }) => {
  await page.goto('/lemmas/distributor-split/');
  await expect(page.locator('[data-known]')).toHaveText(/Certified.*instance.*Coq.*Isabelle.*admitted/);
  await expect(page.locator('.coq')).toContainText('C ∥ a ⇒ bs ≈ C ∥ ∏ b ← bs, a → b.');
  await page.getByRole('link', { name: 'Proved in Coq' }).click();
  await expect(page.locator(':target')).toHaveText('Theorem distributor_split a bs :');
  await expect(page.locator(':target')).toBeInViewport();
});

test('a page without a Coq proof says so', async ({ page }) => {
  await page.goto('/lemmas/remembering-broadcast/');
  await expect(page.locator('[data-known]')).toContainText('Not proved in Coq.');
  await expect(page.locator('.coq')).toHaveCount(0);
});

test('a page shows its version and date, and links to its source', async ({ page }) => {
  await page.goto('/lemmas/untangling/');
  await expect(page.locator('#cite-box')).toContainText(/Version \d+\.\d+\.\d+, \d{4}-\d\d-\d\d\./);
  await page.getByRole('link', { name: 'Source of this page' }).click();
  await expect(page.locator('body')).toContainText('source: check M ~~ M1 up to loss');
});

test('the graph marks what a statement uses, and no arrow crosses a box or a heading', async ({ page }) => {
  await page.goto('/lemmas/');
  const { uses } = getStatements().find(({ id }) => id === 'untangling');
  await page.locator('[data-id=untangling]').focus();
  const lit = await page.locator('a.lit').evaluateAll((links) => links.map(({ dataset }) => dataset.id));
  expect(lit.sort()).toEqual([...uses, 'untangling', 'broadcast-via-multicast'].sort());

  const crossed = await page.locator('figure svg').evaluate((svg) => {
    const points = [...svg.querySelectorAll(':scope > path')].flatMap((path) =>
      Array.from({ length: 49 }, (_, i) => path.getPointAtLength((path.getTotalLength() * (i + 1)) / 50)),
    );
    const holds = ({ x, y, width, height }, p) => p.x > x && p.x < x + width && p.y > y && p.y < y + height;
    const things = [...svg.querySelectorAll(':scope > :is(a, text)')];
    return things.filter((thing) => points.some((p) => holds(thing.getBBox(), p))).map((thing) => thing.textContent);
  });
  expect(crossed).toEqual([]);
});

test('the graph leads to a statement, and that to its users', async ({ page }) => {
  await page.goto('/lemmas/');
  await expect(page.locator('[data-used="distributor-split"][data-user="untangling"]')).toHaveCount(1);
  await page.getByRole('link', { name: 'distributor-split: equivalent' }).click();
  await expect(page.locator('dt:text("Used by") + dd')).toHaveText('Untangling of receiving and relaying');
  await expect(page.getByRole('link', { name: 'distributor_split' })).toHaveAttribute(
    'href',
    /445430bb\w+\/src\/Network_Equivalences-Communication\.thy$/,
  );
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page).toHaveURL('/lemmas/bridge-shortcut-redundancy/');
});
