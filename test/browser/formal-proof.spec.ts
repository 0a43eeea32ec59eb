import { expect, test } from '@playwright/test';

async function open(page, id, query = '') {
  await page.goto(`/formal-proof/${query}#${id}`);
  await expect(page.locator(`astro-island:not([ssr]) #${id}`)).toBeVisible();
  return page.locator(`#${id}`);
}

const button = (figure, name) =>
  figure.getByRole('button', { name, exact: true }).or(figure.getByTitle(name, { exact: true }));

async function hand(figure, send, receiver) {
  await button(figure, send).first().press('Enter');
  await button(figure, receiver).press('Enter');
}

async function type(figure, source) {
  if (!(await figure.locator('details').evaluate(({ open }) => open))) await figure.locator('summary').click();
  await figure.getByRole('textbox', { name: 'Source' }).focus();
  await figure.locator('.cm-content').fill(source);
}

const rulesOf = (figure) => figure.locator('[data-rule]').evaluateAll((lines) => lines.map((l) => l.dataset.rule));
const place = (figure, name) => figure.locator(`[data-channel="${name}"]`);

test('a send meets a receiver by the rules, and the packet moves in the net', async ({ page }) => {
  const figure = await open(page, 'term');
  await hand(figure, 'send of 1 on s', 'bridge from m to r1');
  await expect(figure.getByRole('status')).toContainText('Communicate');
  await button(figure, 'bridge from s to m').press('Enter');
  expect(await rulesOf(figure)).toEqual(['send', 'receive', 'parallel', 'restrict', 'communicate']);
  await expect(button(figure, 'bridge from s to m')).toBeFocused();
  await expect(place(figure, 'm')).toHaveAttribute('data-packets', '1');

  await hand(figure, 'send of 1 on m', 'receives');
  await expect(figure.getByRole('status')).toContainText('Restrict');
  await button(figure, 'duplicator of m').click();
  await expect(place(figure, 'm')).toHaveAttribute('data-packets', '2');
  await hand(figure, 'send of 1 on m', 'bridge from m to r2');
  await hand(figure, 'send of 1 on r2', 'receives');
  await expect(figure.getByRole('status')).toContainText(/1.*out.*r2/);

  await button(figure, 'Undo').click();
  await expect(place(figure, 'r2')).toHaveAttribute('data-packets', '1');
  await hand(figure, 'sends 2', 'bridge from s to m');
  await expect(button(figure, 'send of 2 on m')).toBeVisible();
});

test("the reader's own term runs, filters included, and one with a memory is refused", async ({ page }) => {
  const figure = await open(page, 'term');
  await type(figure, 'a {p}-> b | new a. ?a');
  await expect(place(figure, "a'")).toHaveAttribute('data-local');
  const filter = 'bridge from a to b, for packets that satisfy p';
  await hand(figure, 'send of 1 on a', filter);
  await expect(figure.locator('[data-packets]')).toHaveCount(0);
  await figure.getByRole('checkbox').check();
  await hand(figure, 'send of 1 on a', filter);
  await hand(figure, 'sends 2', filter);
  await expect(place(figure, 'b')).toHaveAttribute('data-packets', '2');

  await type(figure, 'a {once m}-> b');
  await expect(figure.getByRole('log')).toContainText('{once m} has a memory');
});

test("the reader's term is laid out by the worker", async ({ page }) => {
  await page.addInitScript(() => {
    window.replies = [];
    window.Worker = class extends Worker {
      constructor(...input) {
        super(...input);
        this.addEventListener('message', ({ data }) => window.replies.push([...(data.output?.channels?.keys() ?? [])]));
      }
    };
  });
  await type(await open(page, 'term'), 'x -> y');
  await expect.poll(() => page.evaluate(() => window.replies)).toContainEqual(['x', 'y']);
});

test('each law in a chain links to its statement', async ({ page, request }) => {
  const figure = await open(page, 'laws');
  await type(figure, 'check 0 | new u. ?b | new x, y. (x -> y | 0) | ?b | ?a ~ new k. (?a | ?b | new x. x -> k)');
  const laws = figure.getByRole('group', { name: 'Go to the next use of a law' }).getByRole('button');
  await expect(laws).toHaveCount(9);
  for (const law of await laws.all()) {
    await law.click();
    const link = figure.locator('[data-law] a');
    await expect(law).toHaveAttribute('aria-current', 'true');
    await expect(law).toContainText(await link.innerText());
    const [path, anchor] = (await link.getAttribute('href')).split('#');
    expect((await request.get(path)).ok()).toBe(true);
    if (anchor) await expect(page.locator(`#${anchor}`)).toBeAttached();
  }
});

test('terms that the laws do not join get their verdict from the kernel', async ({ page }) => {
  const figure = await open(page, 'laws');
  for (const [variant, verdict] of [
    ['Captured', 'different'],
    ['Shortcut', 'equivalent'],
  ]) {
    await button(figure, variant).click();
    await expect(figure.locator('[data-verdict]')).toHaveAttribute('data-verdict', verdict);
    await expect(figure).toHaveAttribute('data-outcome', 'unjoined');
  }
  await expect(figure.locator('[data-only]')).toHaveText([/^a\s→\sc\s*$/, 'nothing']);

  await type(figure, 'check a -> ~ 0');
  await expect(figure.getByRole('log')).toContainText('Expected a channel');
  await expect(figure.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'invalid');
});

test('undo brings back the claim that an example replaced, and redo the example', async ({ page }) => {
  const figure = await open(page, 'laws');
  const editor = figure.locator('.cm-content');
  await type(figure, 'check ?a ~ ?a');
  await editor.pressSequentially(' | 0');
  for (const focus of [button(figure, 'Captured'), editor]) {
    await button(figure, 'Captured').click();
    await focus.press('Control+z');
    await expect(editor).toHaveText('check ?a ~ ?a | 0');
    await expect(figure).toHaveAttribute('data-outcome', 'joined');
  }
  await editor.press('Control+Shift+z');
  await expect(button(figure, 'Captured')).toHaveAttribute('aria-pressed', 'true');
});

for (const id of ['gather-chain', 'tidy-chain'])
  test(`#${id} can be stepped through, edited, and had again from Recent`, async ({ page }) => {
    const figure = await open(page, id);
    await button(figure, 'Next').click();
    await expect(figure.locator('[data-law]')).toContainText('Rewrite 2:');

    const source = await figure.locator('textarea').inputValue();
    await type(figure, source.replace('?r0 | ', ''));
    await expect(figure.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'different');
    await expect(figure.locator('[data-only]').filter({ hasNotText: 'nothing' })).toContainText('r0');
    await button(figure, 'Reset the source').click();
    await expect(figure).toHaveAttribute('data-outcome', 'joined');

    const key = await page.evaluate(() => Object.keys(localStorage).find((name) => name.includes(':recent:')));
    await open(page, id, `?recent=${key.split(':').at(-1)}`);
    await expect(figure).toHaveAttribute('data-outcome', 'unjoined');
  });

test('each substep is drawn, and checked live', async ({ page }) => {
  await page.goto('/formal-proof/#substeps');
  const figure = page.locator('#substeps');
  await expect(figure.locator('astro-island')).not.toHaveAttribute('ssr');
  const counts = () =>
    Promise.all(['left', 'right'].map((side) => figure.locator(`[data-side="${side}"] [data-distributor]`).count()));
  for (const [name, squares] of [
    ['Split', [5, 11]],
    ['Tidy up', [11, 11]],
    ['Gather', [5, 5]],
  ]) {
    await button(figure, name).click();
    await expect.poll(counts).toEqual(squares);
    await expect(figure.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'equivalent');
  }
});
