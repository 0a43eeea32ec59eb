import { test as base, expect } from '@playwright/test';
import { decodeLink } from '../../src/engine/formats/link.ts';
import { linkTo } from '../browser/support/figure.ts';
import { drivers } from './drivers.ts';

const editor = '[aria-label="Source"]';

const verdictIn = (tab, within = 'body') =>
  expect.poll(() =>
    tab.evaluate((query) => document.querySelector(query)?.dataset.verdict, `${within} [data-verdict]`),
  );

const sourceIn = (tab) =>
  expect.poll(() =>
    tab.evaluate((query) => document.querySelector(query)?.value ?? document.querySelector(query)?.innerText, editor),
  );

for (const [name, launch] of Object.entries(drivers)) {
  // Each test has a browser of its own, so that nothing reaches it through storage.
  const test = base.extend({
    async tab({ baseURL }, use) {
      const tab = await launch();
      await use({ ...tab, goto: (path) => tab.goto(new URL(path, baseURL).href) });
      await tab.close();
    },
  });

  test(`${name}: the figures of the front page wake, and the theorem holds`, async ({ tab }) => {
    await tab.goto('/');
    await tab.evaluate(() => {
      window.faults = [];
      addEventListener('error', ({ message }) => window.faults.push(message));
      addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
    });
    const wakeNext = () => {
      const asleep = [...document.querySelectorAll('astro-island[ssr] > *')].filter((part) => part.checkVisibility());
      asleep[0]?.scrollIntoView({ behavior: 'instant' });
      return asleep.length;
    };
    await expect.poll(() => tab.evaluate(wakeNext), { intervals: [100] }).toBe(0);
    await verdictIn(tab, '#theorem').toBe('equivalent');
    expect(await tab.evaluate(() => window.faults)).toEqual([]);
  });

  test(`${name}: a link opens, an edit changes its verdict, and the address follows`, async ({ tab }) => {
    // The playground opens on equivalent nets, so this verdict can only come from the worker.
    const source = 'check a -> b | c -> d ~~ a -> b';
    await tab.goto(linkTo(source));
    await sourceIn(tab).toContain(source);
    await verdictIn(tab).toBe('different');

    const caretAtEnd = (query) => {
      const box = document.querySelector(query);
      box.focus();
      if (box.isContentEditable) getSelection().collapse(box.lastChild, box.lastChild.childNodes.length);
      return box.isContentEditable;
    };
    await expect.poll(() => tab.evaluate(caretAtEnd, editor)).toBe(true);
    await tab.type(' | c -> d');
    await sourceIn(tab).toContain(`${source} | c -> d`);
    await verdictIn(tab).toBe('equivalent');

    const linked = async () => decodeLink(await tab.evaluate(() => location.hash)).draft?.source;
    await expect.poll(linked).toBe(`${source} | c -> d`);
  });
}
