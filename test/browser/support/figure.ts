// @ts-nocheck: tests have no annotations, and the type check reaches this file through bench/.
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { encodeLink } from '../../../src/engine/formats/link.ts';
import { unit } from '../../../src/components/drawing/notation.ts';
import { draftOf } from '../../../src/components/figure/state/snapshot.ts';

export const linkTo = (source) => `/playground/#${encodeLink(draftOf(source))}`;

/** The parts of a figure, as a reader finds them. */
export function partsOf(page, root = page.locator('.claim-figure').first()) {
  const editor = root.getByRole('textbox', { name: 'Source' });
  const verdict = root.locator('[data-verdict]').first();
  const side = (name) => root.locator(`[data-side="${name}"]`);
  const source = () =>
    editor.evaluate(
      (box) => box.value ?? [...box.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n'),
    );
  return {
    root,
    editor,
    verdict,
    side,
    source,
    button: (name) => root.getByRole('button', { name, exact: true }),
    /** Opens a tool, from behind Tools if need be. */
    async openTool(name) {
      const button = (name) => root.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true });
      await expect(button(name).or(button('Tools')).first()).toBeVisible();
      if (!(await button(name).isVisible())) await button('Tools').click();
      if ((await button(name).getAttribute('aria-expanded')) !== 'true') await button(name).click();
    },
    /** A channel's name or a distributor's key, such as `a => [b]`. */
    node: (id, where = 'left') => side(where).locator(`[data-channel="${id}"], [data-distributor="${id}"]`),
    expectVerdict: (word) => expect(verdict).toHaveAttribute('data-verdict', word),
    expectSource: (text) => expect.poll(source).toContain(text),

    /** Where each node of a net stands in its drawing. */
    positions: (where = 'left') =>
      side(where)
        .locator('[data-channel], [data-distributor]')
        .evaluateAll((nodes) =>
          Object.fromEntries(
            nodes.map((n) => [n.dataset.channel ?? n.dataset.distributor, n.getAttribute('transform')]),
          ),
        ),

    /** Puts the caret in the source, and waits for CodeMirror to take over. */
    async enterEditor() {
      await editor.focus();
      await expect(root.locator('.cm-content')).toBeFocused();
    },

    /** Selects a piece of the source, for the next keys to replace. */
    async select(piece) {
      await this.enterEditor();
      const before = (await source()).split(piece)[0].split('\n');
      await page.keyboard.press('ControlOrMeta+Home');
      await editor.evaluate(
        (box, [row, start, end]) => {
          const locate = (offset) => {
            const texts = document.createTreeWalker(box.querySelectorAll('.cm-line')[row], NodeFilter.SHOW_TEXT);
            while ((texts.nextNode() as Text).length < offset) offset -= (texts.currentNode as Text).length;
            return [texts.currentNode, offset] as const;
          };
          const noticed = new Promise((done) => document.addEventListener('selectionchange', done, { once: true }));
          getSelection()!.setBaseAndExtent(...locate(start), ...locate(end));
          return noticed.then(() => new Promise(requestAnimationFrame));
        },
        [before.length - 1, before.at(-1).length, before.at(-1).length + piece.length],
      );
    },

    async write(text) {
      await this.enterEditor();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
  };
}

/** Goes to a page, and returns once its first figure is awake. */
export async function openFigure(page, path, root = page.locator('.claim-figure').first()) {
  await page.goto(path);
  return awake(page, root);
}

export async function awake(page, root = page.locator('.claim-figure').first()) {
  await root.scrollIntoViewIfNeeded();
  // On a touch screen the playground waits for the reader, even where there was no need to scroll.
  await page.evaluate(() => dispatchEvent(new Event('scroll')));
  await expect(root.locator('xpath=ancestor::astro-island[1]')).not.toHaveAttribute('ssr');
  return partsOf(page, root);
}

/** The playground, once it shows this source. */
export async function openSource(page, source, verdict) {
  const figure = await openFigure(page, linkTo(source));
  await figure.expectSource(source);
  await figure.expectVerdict(verdict);
  await expect(figure.button('Tidy')).toBeVisible();
  return figure;
}

/** The middle of a node's shape, without its label. */
export async function middleOf(node) {
  const { x, y, width, height } = await node.locator('circle').first().boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point on the screen, so many units of the layout to the right of a node and above it. */
export const besideOf = (node, right, up) =>
  node.evaluate(
    (shape, [x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(shape.getScreenCTM());
      return { x: point.x, y: point.y };
    },
    [right * unit, -up * unit],
  );

export async function dragByMouse(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  // D3 swallows clicks until its next timer, which no hand would notice.
  await page.evaluate(() => new Promise((done) => setTimeout(done)));
}

/** Real touches, so that the browser may take them for scrolling. */
export async function dragByFinger(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  for (const t of [0.25, 0.5, 0.75, 1])
    await touch('touchMove', { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
  await touch('touchEnd');
  await session.detach();
}

/** The file that a button hands over. */
export async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), text: bytes.toString(), bytes };
}
