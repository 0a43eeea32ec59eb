import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { parseHTML } from 'linkedom';

/** Stands in for the site's origin, so that relative links resolve. */
const origin = 'https://site.invalid';

/** Its fragment holds a draft, not an anchor. */
const playground = 'playground/index.html';

function readPage(html: string): { anchors: Set<string | null>; links: string[] } {
  const { document } = parseHTML(html);
  const valuesOf = (name: string) => [...document.querySelectorAll(`[${name}]`)].map((e) => e.getAttribute(name) ?? '');
  return { anchors: new Set(valuesOf('id')), links: [...valuesOf('href'), ...valuesOf('src')] };
}

/** A line for each link within a built site that leads to no file or to no anchor. */
export function deadLinks(folder: string, base: string): string[] {
  const files = new Set(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/')),
  );
  const pages = new Map(
    [...files].filter((f) => f.endsWith('.html')).map((f) => [f, readPage(readFileSync(join(folder, f), 'utf8'))]),
  );

  function faultOf(link: string, page: string): string | undefined {
    const url = URL.parse(link, origin + base + page);
    if (!url) return 'is not an address';
    if (url.origin !== origin) return undefined;
    if (!url.pathname.startsWith(base)) return `lacks the base path ${base}`;
    const file = decodeURIComponent(url.pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
    if (!files.has(file)) return files.has(`${file}/index.html`) ? 'lacks its final slash' : 'leads to no page';
    const anchor = decodeURIComponent(url.hash.slice(1));
    const isMissing = anchor && file !== playground && pages.get(file)?.anchors.has(anchor) === false;
    return isMissing ? 'leads to no anchor' : undefined;
  }

  return [...pages].flatMap(([page, { links }]) =>
    [...new Set(links)].flatMap((link) => {
      const fault = faultOf(link, page);
      return fault ? [`${page}: ${link} ${fault}`] : [];
    }),
  );
}

/** Fails the build on a dead link or anchor. */
export const checkLinks = (base: string): AstroIntegration => ({
  name: 'check-links',
  hooks: {
    'astro:build:done': ({ dir }) => {
      const dead = deadLinks(fileURLToPath(dir), base);
      if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
    },
  },
});
