import { withBase } from '../../ui/url.ts';

/** The part of Pagefind's interface that we use. An excerpt is escaped HTML with its matches marked. */
interface Hit {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: { url: string; title: string; excerpt: string; locations: number[] }[];
}

interface Pagefind {
  options(options: { ranking: Record<string, number> }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

/** A place that a query finds by one of its exact names. /search-names.json lists them. */
export interface Named {
  names: string[];
  title: string;
  href: string;
  text: string;
}

const shown = 12;

let loaded: [Pagefind, Named[]] | undefined;

async function load(): Promise<[Pagefind, Named[]]> {
  // eslint-disable-next-line commnet/layers -- the build writes this file after the site is bundled
  const pagefind: Pagefind = await import(/* @vite-ignore */ withBase('/pagefind/pagefind.js'));
  // By default a short page that mentions a term outranks the long chapter that defines it.
  await pagefind.options({ ranking: { pageLength: 0.1, termSaturation: 2 } });
  return [pagefind, await (await fetch(withBase('/search-names.json'))).json()];
}

const plain = (text: string) =>
  text
    .toLowerCase()
    .replace(/[\s_().-]+/g, ' ')
    .trim();

/** The query as the site would spell it. */
const respelt = (query: string) =>
  query
    .replace(/\blicense/gi, 'licence')
    .replace(/(behavi|neighb|col)or/gi, '$1our')
    .replace(/\bfig\b\.? ?/gi, 'figure ');

function itemOf(href: string, title: string, excerpt: Partial<HTMLParagraphElement>): HTMLLIElement {
  const item = document.createElement('li');
  item.append(
    Object.assign(document.createElement('a'), { href, textContent: title }),
    Object.assign(document.createElement('p'), excerpt),
  );
  return item;
}

/** Links to the section with the most matches, unless the page's own title is one. */
function itemOfHit(hit: Hit, query: string): HTMLLIElement {
  const { title } = hit.meta;
  const [section] = hit.sub_results.toSorted((a, b) => b.locations.length - a.locations.length);
  const best = !section || plain(title).includes(plain(query)) ? { ...hit, title } : section;
  return itemOf(best.url, best.title === title ? title : `${title} › ${best.title}`, { innerHTML: best.excerpt });
}

export async function search(typed: string): Promise<{ summary: string; items: HTMLLIElement[] }> {
  if (!typed.trim()) return { summary: '', items: [] };
  if (import.meta.env.DEV) return { summary: 'Search needs a built site: run npm start.', items: [] };
  const [pagefind, places] = (loaded ??= await load());
  const query = respelt(typed);
  const named = places.filter(({ names }) => names.some((name) => plain(name) === plain(query)));
  const { results } = await pagefind.search(query);
  const hits = await Promise.all(results.slice(0, shown).map((result) => result.data()));
  const others = hits.filter(({ url }) => !named.some(({ href }) => href === url));
  const byName = named.map(({ href, title, text }) => itemOf(href, title, { textContent: text }));
  const byText = others.map((hit) => itemOfHit(hit, query));
  // A single word, such as "duplicator", more likely asks for its meaning than for its namesake in Coq.
  const items = plain(query).includes(' ') ? [...byName, ...byText] : [...byText, ...byName];
  const total = items.length + results.length - hits.length;
  const count = total === 1 ? '1 page' : `${total || 'No'} pages`;
  return {
    summary: `${count} found for “${typed.trim()}”${total > items.length ? `; here are the best ${items.length}` : ''}.`,
    items,
  };
}
