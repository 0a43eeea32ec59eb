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

const shown = 12;

let loaded: Pagefind | undefined;

async function load(): Promise<Pagefind> {
  // eslint-disable-next-line commnet/layers -- the build writes this file after the site is bundled
  const pagefind: Pagefind = await import(/* @vite-ignore */ withBase('/pagefind/pagefind.js'));
  // By default a short page that mentions a term outranks the long chapter that defines it.
  await pagefind.options({ ranking: { pageLength: 0.1, termSaturation: 2 } });
  return pagefind;
}

/** Links to the section with the most matches, unless the page's own title is one. */
function itemOf(hit: Hit, query: string): HTMLLIElement {
  const { title } = hit.meta;
  const plain = (text: string) => text.toLowerCase().replaceAll('-', ' ').trim();
  const [section] = hit.sub_results.toSorted((a, b) => b.locations.length - a.locations.length);
  const best = !section || plain(title).includes(plain(query)) ? { ...hit, title } : section;
  const item = document.createElement('li');
  item.append(
    Object.assign(document.createElement('a'), {
      href: best.url,
      textContent: best.title === title ? title : `${title} › ${best.title}`,
    }),
    Object.assign(document.createElement('p'), { innerHTML: best.excerpt }),
  );
  return item;
}

export async function search(query: string): Promise<{ summary: string; items: HTMLLIElement[] }> {
  if (!query.trim()) return { summary: '', items: [] };
  if (import.meta.env.DEV) return { summary: 'Search needs a built site: run npm start.', items: [] };
  loaded ??= await load();
  const { results } = await loaded.search(query);
  const hits = await Promise.all(results.slice(0, shown).map((result) => result.data()));
  const count = results.length === 1 ? '1 page' : `${results.length || 'No'} pages`;
  return {
    summary: `${count} found for “${query.trim()}”${results.length > shown ? `; here are the best ${shown}` : ''}.`,
    items: hits.map((hit) => itemOf(hit, query)),
  };
}
