// What a reader waits for: the JavaScript of each page, the verdict after a keystroke, and a large paste.
// SKIP_BUILD=1 reuses dist/.
import { chromium, type Browser } from '@playwright/test';
import { launchOptions } from '../test/browser/support/browser.ts';
import { build } from '../test/browser/support/build.ts';
import { chapterPaths, wakeFigures, weighScripts } from '../test/browser/support/pages.ts';
import { serve } from '../test/browser/support/serve.ts';
import { partsOf } from '../test/browser/support/figure.ts';
import { percentile, report } from './measure.ts';
import { drawGraph, pastes, pasteSource } from './pasting.ts';

const keystrokes = 40;
const runs = 5;

/** Gzipped bytes, after scrolling past every figure and touching none. */
async function weigh(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  const weight = weighScripts(page);
  await page.goto(url);
  await wakeFigures(page);
  const bytes = await weight();
  await page.close();
  return bytes;
}

/** Runs in the page: milliseconds from the next key going down until the frame that shows this verdict is painted. */
function timeUntil(verdict: string) {
  let start: number;
  addEventListener('keydown', (event) => (start = event.timeStamp), { once: true, capture: true });
  const elapsed = new Promise<number>((done, fail) => {
    setTimeout(() => fail(new Error(`The verdict did not become "${verdict}".`)), 30_000);
    const poll = () => {
      if (document.querySelector('[data-verdict]')?.getAttribute('data-verdict') !== verdict)
        requestAnimationFrame(poll);
      else setTimeout(() => done(performance.now() - start));
    };
    poll();
  });
  return { elapsed };
}

/** Takes the duplicator off D's medium and puts it back, a key at a time. Every key flips the verdict. */
async function timeKeystrokes(browser: Browser, url: string): Promise<number[]> {
  const page = await browser.newPage();
  await page.goto(url);
  await wakeFigures(page);
  await partsOf(page).openTool('Edit');
  await partsOf(page).select('*m');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowRight');
  await page.waitForLoadState('networkidle');

  const times: number[] = [];
  for (let i = 0; i < keystrokes; i++) {
    const [key, verdict] = i % 2 === 0 ? ['?', 'different'] : ['*', 'equivalent'];
    await page.keyboard.press('Shift+ArrowLeft');
    const timer = await page.evaluateHandle(timeUntil, verdict);
    await page.keyboard.type(key);
    times.push(await timer.evaluate(({ elapsed }) => elapsed));
    await page.waitForTimeout(200);
  }
  return times;
}

async function reportLongest(
  name: string,
  measure: () => Promise<{ clock: number; processor: number }>,
  under: number,
) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await measure());
  const clocks = times.map(({ clock }) => clock);
  report(name, percentile(clocks, 0.5), 'ms', { under });
  report('  in the worst run', Math.max(...clocks), 'ms');
  report(
    '  in processor time',
    percentile(
      times.map(({ processor }) => processor),
      0.5,
    ),
    'ms',
  );
}

if (!process.env.SKIP_BUILD) build('dist');
const server = await serve('dist');
const browser = await chromium.launch(launchOptions());
try {
  console.log('Gzipped JavaScript before the reader touches anything (goal for a chapter: at most 120 kB)');
  for (const path of [...chapterPaths, '/lemmas/broadcast-via-multicast/', '/lemmas/untangling/'])
    console.log(
      `  ${path.padEnd(34)} ${((await weigh(browser, server.origin + path)) / 1000).toFixed(1).padStart(6)} kB`,
    );

  const times = await timeKeystrokes(browser, `${server.origin}/`);
  const sorted = times.toSorted((a, b) => a - b);
  const [first, median, high] = [times[0], sorted[keystrokes * 0.5], sorted[keystrokes * 0.95]].map(Math.round);
  console.log(`From a keystroke to its verdict on the theorem, in Chromium ${browser.version()} (goal: under 100 ms)`);
  console.log(`  first ${first} ms, median ${median} ms, 95th percentile ${high} ms, of ${keystrokes}`);

  console.log(`The longest task of the page after a paste into the playground, as the median of ${runs} runs`);
  for (const paste of pastes)
    await reportLongest(paste.name, () => pasteSource(browser, server.origin, paste), paste.under);
  await reportLongest(
    'The topology lab draws a sparse graph of 300 nodes',
    () => drawGraph(browser, server.origin, 300),
    100,
  );
} finally {
  await browser.close();
  server.close();
}
