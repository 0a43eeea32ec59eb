import { getCollection, getEntry, render } from 'astro:content';
import { withBase } from '../ui/url.ts';

/** The chapters in reading order, each with its section of the paper. */
const sectionOf = new Map([
  ['introduction', '1'],
  ['language', '2'],
  ['equivalence', '3'],
  ['proof', '4.1'],
  ['formal-proof', '4.2'],
  ['related-work', '5'],
  ['conclusion', '6'],
  ['future-work', '7'],
]);

const parts = [
  { title: 'The paper, explained', slugs: [...sectionOf.keys()] },
  { title: 'Explore', slugs: ['lemmas', 'playground', 'topologies'] },
  { title: 'Look up', slugs: ['coq', 'checker', 'reference', 'about'] },
];

export interface Page {
  readonly slug: string;
  readonly title: string;
  readonly href: string;
  readonly section: string | undefined;
}

/** The table of contents. A page's title in it is its `sidebar.label`, if it has one. */
export async function getContents(): Promise<{ title: string; pages: Page[] }[]> {
  const docs = await getCollection('docs', ({ id }) => id !== 'index');
  const stray = docs.find(({ id }) => !parts.some(({ slugs }) => slugs.includes(id)));
  if (stray) throw new Error(`The page "${stray.id}" has no place in src/components/site/contents.ts.`);
  return parts.map(({ title, slugs }) => ({
    title,
    pages: docs
      .filter(({ id }) => slugs.includes(id))
      .sort((a, b) => slugs.indexOf(a.id) - slugs.indexOf(b.id))
      .map(({ id, data }) => ({
        slug: id,
        title: data.sidebar.label ?? data.title,
        href: withBase(`/${id}/`),
        section: sectionOf.get(id),
      })),
  }));
}

export const getPages = async (): Promise<Page[]> => (await getContents()).flatMap(({ pages }) => pages);

export interface Chapter extends Page {
  readonly minutes: number;
}

/** The newcomer's path: the chapters up to the proof. */
export async function getChapters(): Promise<Chapter[]> {
  const pages = await getPages();
  const path = pages.slice(0, pages.findIndex(({ slug }) => slug === 'proof') + 1);
  return Promise.all(
    path.map(async (page) => {
      const { remarkPluginFrontmatter } = await render((await getEntry('docs', page.slug))!);
      return { ...page, minutes: remarkPluginFrontmatter.minutes };
    }),
  );
}
