import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { check, readClaims, writeCoq } from '../../src/engine/index.ts';
import { getCoqFiles } from '../../src/loaders/coq/development.ts';
import { downloadFrom, openFigure } from './support/figure.ts';

async function filesFrom(page) {
  const { bytes } = await downloadFrom(page, page.getByRole('button', { name: 'Coq theorem' }));
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
}

test('Share gives the verdict on the screen as a theorem, with the proofs and the command', async ({ page }) => {
  const figure = await openFigure(page, '/playground/');
  await figure.button('Share').click();
  const files = await filesFrom(page);
  for (const { name, text } of getCoqFiles()) expect(files[`proofs/${name}.v`]).toBe(text);
  expect(files['proofs/Verdict.v']).toContain('equivalence_is_sound');
  const command = page.locator('code', { hasText: 'coqc' });
  expect(files['proofs/README.txt']).toContain(await command.textContent());

  await figure.write('check a -> b ~~ a -> c');
  await figure.expectVerdict('different');
  await expect(command).toHaveCount(0);
  expect((await filesFrom(page))['proofs/Verdict.v']).toContain('#"a" → #"c"');

  await figure.write('check a ->');
  await expect(figure.button('Coq theorem (.zip)')).toBeDisabled();
});

test('the certificate check gives the theorem, and says that a memory has none', async ({ page }) => {
  const certificateOf = (source) => JSON.stringify(check(readClaims(source).claims[0]).certificate);
  await page.goto('/checker/#check-it-yourself');
  const box = page.getByRole('textbox', { name: 'Certificate' });

  const certificate = certificateOf('check a => [b, b] ~~ a -> b');
  await box.fill(certificate);
  expect((await filesFrom(page))['proofs/Verdict.v']).toBe(writeCoq(certificate));

  await box.fill(certificateOf('check a {once m}-> b ~~ a -> b'));
  await expect(page.locator('[data-certificate]')).toContainText('once');
  await page.getByRole('button', { name: 'Coq theorem' }).click();
  await expect(page.locator('[data-certificate] .warning')).toContainText('memory');
});
