import { expect, test } from '@playwright/test';
import { expectAccessible, phone } from './support/opened.ts';
import { awake, dragByFinger, dragByMouse, middleOf } from './support/figure.ts';

test.use({ reducedMotion: 'reduce' });

async function openLab(page, address = '/topologies/') {
  await page.goto(address);
  const { root, button, expectVerdict } = await awake(page, page.locator('.topologies'));
  const list = root.getByRole('textbox', { name: 'Graph as text' });
  return {
    root,
    button,
    list,
    expectVerdict,
    node: (node) => root.locator(`[data-node="${node}"]`),
    link: (from, to) => root.getByRole('switch', { name: `Link from ${from} to ${to}`, exact: true }),
    marked: (standing) =>
      root.locator(`[data-standing=${standing}]`).evaluateAll((nodes) => nodes.map(({ dataset }) => +dataset.node)),
    async paste(text) {
      await list.fill(text);
      await button('Use this graph').click();
    },
    pick: (family) => root.getByRole('combobox', { name: 'Network' }).selectOption(family),
    tick: (name) => root.getByRole('checkbox', { name }).click(),
  };
}

test('a cut link shows who cannot reach whom, and a new link repairs the network', async ({ page }) => {
  const lab = await openLab(page);
  await lab.expectVerdict('equivalent');
  await lab.link(1, 3).click();
  await lab.expectVerdict('different');
  await expect(lab.root).toContainText('Node 1 cannot reach 0, 2 or 3.');
  expect([await lab.marked('sender'), await lab.marked('unreached')]).toEqual([[1], [0, 2, 3]]);
  await expect(lab.node(0)).toHaveAccessibleName('Node 0, not reached');
  await expectAccessible(page, '.topologies');

  await dragByMouse(page, await middleOf(lab.node(1)), await middleOf(lab.node(2)));
  await expect(lab.link(1, 2)).toBeChecked();
  await lab.expectVerdict('equivalent');
  expect(await lab.marked('unreached')).toEqual([]);
  await lab.button('Undo').click();
  await lab.expectVerdict('different');

  await page.reload();
  await lab.root.scrollIntoViewIfNeeded();
  await expect(lab.link(1, 3)).not.toBeChecked();
  await lab.expectVerdict('different');
});

test('a graph is drawn by keyboard, and its verdict is not a test of connectivity', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Add node').press('Enter');
  await lab.root.getByRole('radio', { name: 'Nodes 0, 1, 2 and 3 cannot reach 4.' }).press('Space');
  expect(await lab.marked('unreached')).toEqual([4]);
  for (const node of [4, 0, 0, 4]) await lab.node(node).press('Enter');
  await lab.expectVerdict('equivalent');
  await lab.link(4, 0).press('Space');
  await lab.expectVerdict('different');

  for (const node of [4, 3, 2, 1]) await lab.node(node).press('Delete');
  await expect(lab.root).toContainText('A lone node has no link');
  await lab.expectVerdict('different');
  await lab.node(0).press('Delete');
  await expect(lab.root).toContainText('A network needs at least one node.');
});

test('each family is built and judged, up to sizes that are too large to draw', async ({ page }) => {
  const lab = await openLab(page);
  for (const [family, links] of Object.entries({ Ring: 6, Star: 10, Grid: 14, Complete: 30 })) {
    await lab.pick(family);
    await expect(lab.root).toContainText(`6 nodes, ${links} links`);
    await lab.expectVerdict('equivalent');
  }
  await lab.pick('Random');
  await expect(lab.root.locator('[data-verdict]')).toHaveText(/equivalent|different/);
  await lab.pick('Ring');
  await lab.root.getByRole('spinbutton').fill('300');
  await page.keyboard.press('Enter');
  await expect(lab.root.locator('[data-node]')).toHaveCount(300);
  const width = async () => (await lab.node(0).boundingBox()).width;
  const small = await width();
  await lab.button('Zoom in on the graph').click();
  await expect.poll(width).toBeGreaterThan(1.3 * small);

  await lab.root.getByRole('spinbutton').fill('1000');
  await page.keyboard.press('Enter');
  await expect(lab.root).toContainText(/1,?000 nodes.*too large to draw/s);
  await lab.expectVerdict('equivalent');

  await lab.button('Open your own').click();
  await lab.paste((await lab.list.inputValue()).replace('999 -> 0', ''));
  await expect(lab.root).toContainText('Node 999 cannot reach 0, 1, 2');
});

test('a pasted list keeps its names as text, and a bad one changes nothing', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Open your own').click();
  await lab.paste('Source,Target\r\nOslo,New York\r\nNew York,"<b>Rome</b>"\r\n');
  await expect(lab.root).toContainText('Node <b>Rome</b> cannot reach Oslo or New York.');

  await lab.button('Open your own').click();
  await lab.list.fill('a -> b\nb ->');
  await expect(lab.root).toContainText('Line 2: A list of links needs a node');
  await expect(lab.button('Use this graph')).toBeDisabled();
  await expect(lab.list).toHaveValue('a -> b\nb ->');
  await expect(lab.root).toContainText('3 nodes, 2 links');
  await expectAccessible(page, '.topologies');
});

const long = 'Amsterdam Science Park';
const table = `from;to\r\nKöln;${long}\r\n${long};Bonn\r\n`;

test('a file is described before it replaces the graph, and its names last through a link and into the nets', async ({
  page,
  context,
}) => {
  const lab = await openLab(page);
  await lab.button('Open your own').click();
  const choosing = page.waitForEvent('filechooser');
  await lab.button('Choose a file').click();
  await (await choosing).setFiles({ name: 'links.csv', mimeType: 'text/csv', buffer: Buffer.from(table, 'latin1') });
  await expect(lab.root).toContainText(/CSV, 3 nodes, 2 one-way links.*does not say which way/s);
  await lab.tick('Links go both ways');
  await expect(lab.root).toContainText('CSV, 3 nodes, 2 two-way links');
  await expect(lab.root).toContainText('4 nodes, 5 links');
  await lab.button('Use this graph').click();
  await expect(lab.root.locator('svg text')).toHaveText(['Köln', long, 'Bonn']);
  await lab.link('Bonn', long).press('Space');
  await lab.tick('Nodes remember');
  await lab.button('Share').click();
  const link = await lab.root.getByRole('textbox', { name: 'Link' }).inputValue();

  const other = await openLab(await context.newPage(), link);
  await expect(other.link('Bonn', long)).not.toBeChecked();
  await expect(other.root.getByRole('checkbox', { name: 'Nodes remember' })).toBeChecked();
  await expect(other.root).toContainText(`Node Bonn cannot reach Köln or ${long}.`);
  await other.button('Show the nets').click();
  await expect(other.root.locator('[data-channel="s_Amsterdam_Science_Park"]')).toHaveCount(2);

  const damaged = await openLab(await context.newPage(), link.slice(0, -9));
  await expect(damaged.root.getByRole('alert')).toContainText('This link is damaged');
  await expect(damaged.root).toContainText('4 nodes, 5 links');
});

test('what was assumed stands beside the verdict, and can be changed there, also after a reload', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Open your own').click();
  await lab.paste('source,target,weight\na,b,1\nb,c,0');
  await expect(lab.list).toBeHidden();
  await expect(lab.root).toContainText(/read as one-way.*has the weight 0/s);
  await lab.expectVerdict('different');
  await lab.tick('Links go both ways');
  await lab.expectVerdict('equivalent');
  await expectAccessible(page, '.topologies');

  await page.reload();
  await lab.root.scrollIntoViewIfNeeded();
  await expect(lab.root.getByRole('checkbox', { name: 'Links go both ways' })).toBeChecked();
  await lab.tick('Leave out links of weight 0 or less');
  await expect(lab.root).toContainText('3 nodes, 2 links');
  await lab.expectVerdict('different');
  await lab.link('a', 'b').press('Space');
  await expect(lab.root, 'the graph is no longer the file’s').not.toContainText('read as two-way');
  await lab.button('Undo').click();
  await expect(lab.root).toContainText('read as two-way');
});

test('typed text lasts through Share and a reload, and a selection ends with its graph', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Open your own').click();
  await lab.list.fill('x -> y\ny ->');
  await lab.button('Share').click();
  await lab.button('Open your own').click();
  await expect(lab.list).toHaveValue('x -> y\ny ->');
  await page.reload();
  await lab.root.scrollIntoViewIfNeeded();
  await expect(lab.list).toHaveValue('x -> y\ny ->');
  await lab.button('Discard').click();
  await expect(lab.list).toHaveValue(/^0 -> 1/);

  await lab.node(0).press('Enter');
  await lab.node(0).press('ArrowDown');
  await expect(lab.node(0)).toHaveAttribute('aria-pressed', 'true');
  await lab.pick('Ring');
  await expect(lab.root).toContainText('6 nodes, 6 links');
  await lab.node(3).press('Enter');
  await expect(lab.node(3)).toHaveAttribute('aria-pressed', 'true');
  await expect(lab.root).toContainText('6 nodes, 6 links');
});

test('a file can be dropped on the page, and a text pasted on it', async ({ page }) => {
  const lab = await openLab(page);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['graph { a -- b }'], 'pair.dot'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(lab.root).toContainText(/pair\.dot\s*DOT, 2 nodes, 1 two-way link/);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'graph LR\n a --> b --> c');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(lab.root).toContainText('Mermaid, 3 nodes, 2 one-way links');
});

test('each of the reader’s graphs is in Recent after the tab is closed', async ({ page, context }) => {
  const lab = await openLab(page);
  await lab.link(1, 3).click();
  await lab.button('Open your own').click();
  await lab.paste(table);
  await expect(lab.link('Köln', long)).toBeChecked();
  await lab.button('Undo').click();
  await lab.pick('Ring');
  await expect(lab.root).toContainText('6 nodes');
  await page.close();

  const next = await context.newPage();
  await next.goto('/playground/');
  await awake(next);
  await next.getByRole('button', { name: 'Recent', exact: true }).click();
  await expect(next.getByRole('link', { name: /\d nodes/ })).toHaveText([/3 nodes, 2 links: Köln/, /4 nodes, 4 links/]);
  await next.getByRole('link', { name: /Köln/ }).click();
  await expect(next.getByRole('switch', { name: `Link from Köln to ${long}` })).toBeChecked();
});

test('memory is invisible until a message is resent, and a large graph says that it is too large for it', async ({
  page,
}) => {
  const lab = await openLab(page);
  await lab.tick('Nodes remember');
  await expect(lab.root).toContainText('dies out by itself');
  await lab.expectVerdict('equivalent');
  await lab.tick('Messages may be resent');
  await lab.expectVerdict('different');
  await expect(lab.root).toContainText('sending it again');
  await lab.tick('Messages may be resent');
  await lab.pick('Complete');
  await expect(lab.root).toContainText('too large to check with nodes that remember', { timeout: 20_000 });
  await lab.expectVerdict('unknown');
});

test('the nets of a graph follow it, and explain its verdict', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Show the nets').click();
  await lab.root.getByRole('radio', { name: 'async' }).check();
  await lab.link(3, 0).click();
  const nets = lab.root.getByRole('region', { name: 'The two nets' });
  await expect(nets.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'different');
  await expect(nets.locator('[data-channel^=l]')).toHaveCount(4);
  await expect(nets.locator('svg.net').first(), 'styles come with the lazy part').toHaveCSS('fill', 'none');
  await nets.getByRole('button', { name: 'Explain', exact: true }).click();
  await expect(nets).toContainText(/In D\s*, a packet sent at s\d\s+can come out at r\d\s*\. In M\s+it never can\./);
});

test.describe('on a phone', () => {
  test.use(phone);

  test('links are cut and drawn by touch, with the verdict in sight', async ({ page }) => {
    const lab = await openLab(page);
    await lab.link(3, 0).tap();
    await lab.expectVerdict('different');
    for (const node of [3, 1]) await lab.node(node).tap();
    await expect(lab.link(3, 1)).toBeChecked();
    await lab.root.locator('.sheet').scrollIntoViewIfNeeded();
    await dragByFinger(page, await middleOf(lab.node(1)), await middleOf(lab.node(0)));
    await lab.expectVerdict('equivalent');
    await expect(lab.root.locator('[data-verdict]')).toBeInViewport();
    await lab.pick('Complete');
    await lab.button('Open your own').tap();
    await expect(lab.list).toBeVisible();
    await expectAccessible(page, '.topologies');
  });
});
