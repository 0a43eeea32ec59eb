import { expect, test } from '@playwright/test';
import { getStatement } from '../../src/loaders/claims/claims.ts';
import { decodeLink } from '../../src/engine/formats/link.ts';
import { watchForFaults } from './support/pages.ts';
import {
  awake,
  besideOf,
  downloadFrom,
  dragByMouse,
  linkTo,
  middleOf,
  openFigure,
  openSource,
} from './support/figure.ts';

const source = '# Mine\nP = new m. (a -> m | m -> b)\nQ = a -> b\ncheck P ~~ Q';
const theorem = getStatement('broadcast-via-multicast').source;

const draftInAddress = (page) => decodeLink(new URL(page.url()).hash).draft;
const pageButton = (page, name) => page.getByRole('button', { name, exact: true });

async function moveUp(page, node) {
  const from = await middleOf(node);
  await dragByMouse(page, from, await besideOf(node, 0, 1));
}

async function openFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), pageButton(page, 'Open…').click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

test.describe('keeping and sharing', () => {
  test('the address holds source, layout and options, and opens in another tab', async ({ page, context }) => {
    const figure = await openFigure(page, '/playground/');
    await expect.poll(() => draftInAddress(page)?.source).toBe(theorem);
    await figure.write(source);
    await expect(figure.node('m')).toBeVisible();
    await moveUp(page, figure.node('m'));
    await page.getByRole('radio', { name: 'strong' }).check();
    await figure.expectVerdict('different');
    await expect.poll(() => draftInAddress(page).source).toContain('check P ~ Q');

    const other = await openFigure(await context.newPage(), page.url());
    await other.expectVerdict('different');
    expect([await other.source(), await other.positions()]).toEqual([await figure.source(), await figure.positions()]);
  });

  test('a reload straight after a keystroke loses nothing', async ({ page }) => {
    for (const path of ['/playground/', '/lemmas/broadcast-via-multicast/']) {
      const figure = await openFigure(page, path);
      await figure.write('check a -> b ~~ ');
      await page.keyboard.type('a -> c');
      await page.reload();
      await awake(page);
      await figure.expectSource('check a -> b ~~ a -> c');
      await figure.expectVerdict('different');
    }
  });

  test('a figure opens its state in the playground', async ({ page }) => {
    const figure = await openFigure(page, '/lemmas/duploss-detour-collapse/');
    await figure.write(source);
    await expect(figure.node('m')).toBeVisible();
    await figure.openTool('Edit');
    await expect(figure.button('Tidy')).toBeVisible();
    await moveUp(page, figure.node('m'));
    await figure.button('Share').click();
    const positions = await figure.positions();
    await page.getByRole('link', { name: 'Open in playground' }).click();
    await page.waitForURL('/playground/#v1.*');
    const playground = await awake(page);
    await playground.expectSource(source);
    expect(await playground.positions()).toEqual(positions);
  });

  test('the link can be copied', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const figure = await openSource(page, source, 'equivalent');
    await figure.button('Share').click();
    await figure.button('Copy link').click();
    await expect(figure.root.getByText('The link is copied.')).toBeVisible();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(decodeLink(new URL(link).hash).draft.source).toBe(source);
  });

  test('a cut, oversized or newer link is explained and overwrites nothing', async ({ page }) => {
    const figure = await openSource(page, source, 'equivalent');
    const link = linkTo('check a -> b ~~ 0');
    for (const [address, message] of [
      [link.slice(0, -7), 'damaged or cut short'],
      [linkTo(' '.repeat(11_000_000)), 'more than the limit of 5 MB'],
      [link.replace('#v1', '#v99'), 'newer version'],
    ]) {
      await page.goto(address);
      await expect(page.getByRole('alert')).toContainText(message);
      expect(await figure.source()).toBe(source);
    }
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('newer version');
    expect(await figure.source()).toBe(source);

    await page.goto(link);
    await figure.expectVerdict('different');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await figure.button('Undo').click();
    await figure.expectSource(source);
  });

  for (const [state, spoil] of Object.entries({
    blocked: () => {
      const get = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      for (const name of ['sessionStorage', 'localStorage']) Object.defineProperty(window, name, { get });
    },
    full: () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('The quota is exceeded.', 'QuotaExceededError');
      };
    },
  }))
    test(`${state} storage breaks nothing`, async ({ page, baseURL }) => {
      const faults = watchForFaults(page, baseURL);
      await page.addInitScript(spoil);
      const figure = await openFigure(page, '/');
      await figure.openTool('Edit');
      await figure.write('check a -> b ~~ 0');
      await figure.expectVerdict('different');
      await expect(figure.root.getByRole('alert')).toContainText(state === 'full' ? 'is full' : 'blocks storage');

      const playground = await openFigure(page, '/playground/');
      await playground.write(source);
      await expect.poll(() => draftInAddress(page)?.source).toBe(source);
      await expect(page.getByRole('alert')).toContainText('will not keep your changes');
      await page.reload();
      await playground.expectSource(source);
      await playground.expectVerdict('equivalent');
      expect(faults).toEqual([]);
    });

  test('the gallery opens an example, and the switch changes its semantics', async ({ page }) => {
    const figure = await openFigure(page, '/playground/');
    await pageButton(page, 'Examples').click();
    await pageButton(page, 'Where the semantics matters').click();
    await figure.expectVerdict('different');
    await expect(pageButton(page, 'Examples')).toBeFocused();
    await page.getByRole('radio', { name: 'async' }).check();
    await figure.expectVerdict('equivalent');
    await figure.expectSource('semantics async');
    await figure.button('Undo').click();
    await expect(page.getByRole('radio', { name: 'sync', exact: true })).toBeChecked();
  });
});

test.describe('files', () => {
  test('a saved .net file opens with its text and layout, also as Windows saves it', async ({ page }) => {
    const figure = await openSource(page, source, 'equivalent');
    await moveUp(page, figure.node('m'));
    const positions = await figure.positions();
    const { name, text } = await downloadFrom(page, pageButton(page, 'Save'));
    expect(name).toBe('claim.net');
    for (const content of [text, Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')]) {
      await figure.button('Reset').click();
      await figure.expectSource(theorem);
      await openFile(page, name, content);
      await figure.expectSource(source);
      expect(await figure.positions()).toEqual(positions);
    }
  });

  test('SVG, TikZ and LaTeX show the claim on the screen', async ({ page }) => {
    const figure = await openSource(page, source, 'equivalent');
    await figure.button('Share').click();
    const exported = async (label) => (await downloadFrom(page, figure.button(label))).text;
    const shapes = await page.evaluate(
      (svg) => {
        const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
        return [picture.querySelector('title').textContent, picture.querySelectorAll('circle').length];
      },
      await exported('SVG'),
    );
    expect(shapes).toEqual(['P ≈ Q', 6]);
    expect((await exported('TikZ')).match(/\\node \[place/g)).toHaveLength(5);
    expect(await exported('LaTeX')).toMatch(/P\s*&?\s*\\approx\s*Q/);
  });

  test('every export shows the conditions of its sign, and strikes a false one through', async ({ page }) => {
    const figure = await openSource(page, 'semantics async\ncheck a -> a ~~ 0 up to loss in b', 'equivalent');
    await figure.button('Share').click();
    const exported = async (label) => (await downloadFrom(page, figure.button(label))).text;
    expect(await exported('SVG')).toMatch(/<text[^>]*>[^<]*loss in b[^<]*async/);
    for (const label of ['TikZ', 'LaTeX']) expect(await exported(label)).toContain('asynchronous');
    await figure.write('check a -> b ~~ 0');
    await figure.expectVerdict('different');
    for (const label of ['TikZ', 'LaTeX']) expect(await exported(label)).toContain('\\not\\approx');
  });

  test('a file that another page reads is refused, with the way there', async ({ page }) => {
    const figure = await openSource(page, source, 'equivalent');
    await openFile(page, 'ring.dot', 'digraph { a -> b; b -> a }');
    await expect(page.locator('.news .error').getByRole('link')).toHaveAttribute('href', '/topologies/');
    expect(await figure.source()).toBe(source);
  });

  test('a net exported as PNML can be imported on either side', async ({ page }) => {
    const figure = await openFigure(page, '/playground/');
    await figure.button('Share').click();
    const { name, text } = await downloadFrom(page, figure.button('PNML of M'));
    await openFile(page, name, text);
    await pageButton(page, 'The right net').click();
    await expect(figure.node('l30', 'right')).toBeVisible();
    await figure.expectVerdict('equivalent');
    expect(await figure.positions('right')).toEqual(await figure.positions('left'));
  });

  test('PNML that does not fit is refused by name, and a marking is not dropped in silence', async ({ page }) => {
    const pnml = (more) => `<pnml><net id="n" type="ptnet"><page id="g">
      <place id="p"><initialMarking><text>2</text></initialMarking></place><place id="q"/><transition id="join"/>
      <arc id="x" source="p" target="join"/>${more}</page></net></pnml>`;
    const figure = await openSource(page, source, 'equivalent');
    await openFile(page, 'two-inputs.pnml', pnml('<arc id="y" source="q" target="join"/>'));
    await expect(page.locator('.notice.error')).toHaveText(/two-inputs\.pnml was not opened.*join/s);
    expect(await figure.source()).toBe(source);

    await openFile(page, 'marked.pnml', pnml('<arc id="y" source="join" target="q"/>'));
    await pageButton(page, 'The left net').click();
    await expect(page.locator('.news')).toContainText(/marking/);
    await expect(figure.node('p => [q]')).toBeVisible();
  });
});
