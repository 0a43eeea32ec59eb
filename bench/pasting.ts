// Whether a page stays responsive while a large source or graph is pasted, read, drawn, checked and kept.
import type { Browser, Page } from '@playwright/test';
import { wakeFigures } from '../test/browser/support/pages.ts';
import { awake } from '../test/browser/support/figure.ts';

/** A sparse net of `count` channels: a tree, and a further bridge from every third channel. */
function sparse(count: number): string[] {
  const bridges = Array.from({ length: count - 1 }, (_, i) => `c${i >> 1} -> c${i + 1}`);
  for (let i = 2; i < count - 1; i += 3) bridges.push(`c${i + 1} -> c${i}`);
  return bridges;
}

const twins = (bridges: string[]) =>
  `P = ${bridges.join('\n  | ')}\nQ = ${bridges.slice(1).join('\n  | ')}\ncheck P ~~ Q`;
const chain = (count: number, gap: string) =>
  `check ${Array.from({ length: count - 1 }, (_, i) => `c${i} -> c${i + 1}`).join(gap)} ~~ c0 -> c1`;

/** `drawn` is a channel to wait for. `under` is the goal, in milliseconds. */
export const pastes: { name: string; source: string; drawn?: string; under: number }[] = [
  { name: 'A chain of 30 channels', source: chain(30, ' | '), drawn: 'c29', under: 100 },
  { name: 'Two sparse nets of 30 channels', source: twins(sparse(30)), drawn: 'c29', under: 100 },
  { name: 'A chain of 30,000 channels, a line each', source: chain(30_000, '\n  | '), under: 100 },
  { name: 'The same in one line', source: chain(30_000, ' | '), under: 100 },
  { name: 'Two sparse nets of 300 circles and squares', source: twins(sparse(129)), drawn: 'c128', under: 250 },
];

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds: by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** The longest task on the page's own thread, in milliseconds, during `act` and for a second after it. Closes the page. */
async function longestDuring(browser: Browser, page: Page, act: () => Promise<unknown>) {
  await browser.startTracing(page, { categories: ['toplevel'] });
  await act();
  await page.waitForTimeout(1000);
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  await page.close();

  const threadOf = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name.endsWith('RunTask') && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  const longest = (time: 'dur' | 'tdur') => tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000;
  return { clock: longest('dur'), processor: longest('tdur') };
}

// Playwright's own locators would be the longest tasks, so the page is polled by hand.
const polling = { polling: 100, timeout: 120_000 };

/** From the paste until the verdict is there and the address holds the source. */
export async function pasteSource(browser: Browser, origin: string, { source, drawn }: (typeof pastes)[number]) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(`${origin}/playground/`);
  const bench = await awake(page);
  await bench.enterEditor();
  await page.keyboard.press('ControlOrMeta+a');
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.waitForLoadState('networkidle');
  const address = await page.evaluate(() => location.hash);
  return longestDuring(browser, page, async () => {
    await page.keyboard.press('ControlOrMeta+v');
    await page.waitForFunction(
      ([address, drawn]) =>
        location.hash !== address &&
        document.querySelector('[data-verdict="different"], [data-verdict="unknown"]') &&
        (!drawn || document.querySelector(`[data-channel="${drawn}"]`)),
      [address, drawn],
      polling,
    );
  });
}

/** From the choice of a sparse graph in the topology lab until all of its nodes are drawn. */
export async function drawGraph(browser: Browser, origin: string, nodes: number) {
  const page = await browser.newPage();
  await page.goto(`${origin}/topologies/`);
  await wakeFigures(page);
  await page.getByRole('button', { name: 'Open your own' }).click();
  await page.getByRole('textbox', { name: 'Graph as text' }).fill(sparse(nodes).join('\n'));
  const use = page.getByRole('button', { name: 'Use this graph' });
  await use.click({ trial: true });
  await use.focus();
  return longestDuring(browser, page, async () => {
    await page.keyboard.press('Enter');
    await page.waitForFunction((nodes) => document.querySelectorAll('[data-node]').length === nodes, nodes, polling);
  });
}
