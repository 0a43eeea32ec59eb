import { expect, test } from '@playwright/test';
import { expectAccessible, phone } from './support/opened.ts';
import { awake, dragByFinger, dragByMouse, middleOf } from './support/workbench.ts';

test.use({ reducedMotion: 'reduce' });

async function openLab(page) {
  await page.goto('/topologies/');
  const { root, button, expectVerdict } = await awake(page, page.locator('.topologies'));
  const list = root.getByRole('textbox', { name: 'Edge list' });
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
      await button('Use this list').click();
    },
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
    await lab.button(family).click();
    await expect(lab.root).toContainText(`6 nodes, ${links} links`);
    await lab.expectVerdict('equivalent');
  }
  await lab.button('Random').click();
  await expect(lab.root.locator('[data-verdict]')).toHaveText(/equivalent|different/);
  await lab.button('Ring').click();
  await lab.root.getByRole('spinbutton').fill('1000');
  await page.keyboard.press('Enter');
  await expect(lab.root).toContainText(/1,?000 nodes.*too large to draw/s);
  await lab.expectVerdict('equivalent');

  await lab.button('Paste a list').click();
  await lab.paste((await lab.list.inputValue()).replace('999 -> 0', ''));
  await expect(lab.root).toContainText('Node 999 cannot reach 0, 1, 2');
});

test('a pasted list keeps its names as text, and a bad one changes nothing', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Paste a list').click();
  await lab.paste('Source,Target\r\nOslo,New York\r\nNew York,"<b>Rome</b>"\r\n');
  await expect(lab.root).toContainText('Node <b>Rome</b> cannot reach Oslo or New York.');
  await expect(lab.root).toContainText('The first row was read as a header.');

  await lab.paste('a -> b\nb ->');
  await expect(lab.root.getByRole('alert')).toContainText('Line 2: An arrow needs a node on each side');
  await expect(lab.list).toHaveValue('a -> b\nb ->');
  await expect(lab.root).toContainText('3 nodes, 2 links');
  await expectAccessible(page, '.topologies');
});

test('the nets of a graph follow it, and explain its verdict', async ({ page }) => {
  const lab = await openLab(page);
  await lab.button('Show the nets').click();
  await lab.button('async').click();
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
    await lab.button('Complete').tap();
    await lab.button('Paste a list').tap();
    await expect(lab.list).toBeVisible();
    await expectAccessible(page, '.topologies');
  });
});
