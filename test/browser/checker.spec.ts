import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const textOf = (file) => readFileSync(file, 'utf8').replace(/<[^>]*>/g, '');

// The chapter's prose describes certificates that the search finds when the site is built.

test('the base in the table is the one that the prose walks through', async ({ page }) => {
  await page.goto('/checker/');
  const table = page.locator('table', { has: page.getByRole('columnheader', { name: 'Attack' }) });
  await expect(table.locator('tbody th annotation')).toHaveText(['(P,\\, Q)', '(b_P,\\, m_Q)', '(b_P,\\, b_Q)']);
  const first = table.locator('tbody tr').first();
  await expect(first.locator('td annotation')).toHaveText(['P \\step{a?} P + b_P', 'Q \\step{a?} Q + m_Q']);
  await expect(first.locator('td').last()).toHaveText('1 + 2');
});

test("the theorem's certificate derives, merges the links, and then gives a base", async ({ request }) => {
  const { cases } = await (await request.get('/lemmas/broadcast-via-multicast/certificate.json')).json();
  expect(cases[0].steps.map(({ step }) => step).join(' ')).toMatch(/^((derive )+merge )+base merge$/);
});

test('a visitor checks a certificate: pasted, changed, or as a file', async ({ page, request }) => {
  const certificate = await (await request.get('/lemmas/loss-is-needed/certificate.json')).json();
  await page.goto('/checker/#check-it-yourself');
  const box = page.getByRole('textbox', { name: 'Certificate' });
  const result = page.locator('[data-certificate]');

  await box.fill(JSON.stringify(certificate, null, 2));
  await expect(result).toHaveAttribute('data-certificate', 'holds');
  await expect(result).toContainText('different');
  await expect(result).toContainText(certificate.claim);

  await box.fill(JSON.stringify({ ...certificate, side: certificate.side === 'left' ? 'right' : 'left' }));
  await expect(result).toHaveAttribute('data-certificate', 'rejected');
  await box.fill('');
  await expect(result).toHaveCount(0);

  const lines = `\ufeff${JSON.stringify(certificate)}\r\n<b>no certificate</b>\r\n`;
  const file = { name: 'two.jsonl', mimeType: 'text/plain', buffer: Buffer.from(lines, 'utf16le') };
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(result.first()).toHaveAttribute('data-certificate', 'holds');
  await expect(result.last()).toHaveAttribute('data-certificate', 'rejected');

  await page.getByRole('button', { name: 'Take the theorem' }).click();
  await expect(result).toHaveCount(1);
  await expect(result).toContainText('equivalent');
});

test('with no address for the source, no page asks for a copy of it', () => {
  const pages = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.html'));
  const asking = pages.filter((file) => /npm ci|commnet (verify|check|topology|coq)/.test(textOf(`dist/${file}`)));
  expect(asking).toEqual([]);
});
