// @ts-nocheck: tests have no annotations, and the type check reaches this file through bench/.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { getCoqFiles, pathOfCoqFile } from '../../../src/loaders/coq/development.ts';

const slugsIn = (folder) =>
  readdirSync(`src/content/${folder}`)
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => file.replace('.mdx', ''));

export const chapterPaths = slugsIn('docs').map((slug) => (slug === 'index' ? '/' : `/${slug}/`));

export const statementPaths = slugsIn('claims').map((id) => `/lemmas/${id}/`);

export const coqPaths = getCoqFiles().map(pathOfCoqFile);

export const otherPaths = readdirSync('src/pages')
  .filter((file) => file.endsWith('.astro'))
  .map((file) => (file === '404.astro' ? '/404.html' : `/${file.replace('.astro', '')}/`));

/** Every page of its own kind, and enough of those from a template to show each of the template's components. */
export const samplePaths = [
  ...chapterPaths,
  ...otherPaths,
  '/lemmas/distributor-split/',
  '/lemmas/untangling/',
  '/lemmas/resending-is-visible/',
  '/coq/definitions/',
];

export const builtHtml = (path) => readFileSync(`dist${path.replace(/\/$/, '/index.html')}`, 'utf8');

/** Scrolls past every figure, as a reader would, and returns once each has woken. */
export const wakeFigures = (page) =>
  page.evaluate(async () => {
    for (const island of document.querySelectorAll('astro-island')) {
      const shown = [...island.children].find((child) => child.checkVisibility());
      while (shown?.isConnected && island.hasAttribute('ssr')) {
        shown.scrollIntoView();
        await new Promise(requestAnimationFrame);
      }
    }
    scrollTo(0, 0);
  });

/** Starts to count a page's JavaScript. The function it returns gives the gzipped bytes so far, inline scripts included. */
export function weighScripts(page) {
  const bodies = new Map();
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) bodies.set(response.url(), response.body());
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    const inline = await page.locator('script:not([src])').allTextContents();
    const scripts = [inline.join(''), ...(await Promise.all(bodies.values()))];
    return scripts.reduce((bytes, script) => bytes + gzipSync(script).length, 0);
  };
}

/** The list that it returns grows by each error, failed request and request to another origin. */
export function watchForFaults(page, origin) {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  page.on('response', (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`));
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith('http') && new URL(url).origin !== origin) faults.push(`request to ${url}`);
  });
  return faults;
}
