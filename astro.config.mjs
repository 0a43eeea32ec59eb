import { unified } from '@astrojs/markdown-remark';
import sitemap from '@astrojs/sitemap';
import starlight from '@astrojs/starlight';
import svelte from '@astrojs/svelte';
import { defineConfig, envField, fontProviders } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { site as about } from './src/components/site/about.ts';
import { addressFrom } from './src/integrations/address.ts';
import { lateStyles } from './src/integrations/late-styles.ts';
import { checkLinks } from './src/integrations/links.ts';
import { rehypeBase, rehypeFailOnBadTex, rehypeGlue, rehypeRankTerms } from './src/integrations/markdown/markdown.ts';
import { remarkReadingTime } from './src/integrations/markdown/reading-time.ts';
import { netGrammar } from './src/components/editor/grammar.ts';
import { katexOptions } from './src/components/maths/tex.ts';

const { site, base } = addressFrom(process.env);

/** The Latin subset of a font, in the few cuts that we use. Astro sizes the fallback so that text stays put as it loads. */
const font = (cssVariable, name, fallback, cuts) => {
  const id = name.toLowerCase().replaceAll(' ', '-');
  const variants = cuts.map((cut) => {
    const [weight, style] = cut.split('-');
    const isVariable = weight === 'wght';
    const src = [`@fontsource${isVariable ? '-variable' : ''}/${id}/files/${id}-latin-${cut}.woff2`];
    return { src, style, weight: isVariable ? '200 800' : weight };
  });
  return { provider: fontProviders.local(), name, cssVariable, fallbacks: [fallback], options: { variants } };
};

const overridden =
  'Head ThemeProvider PageFrame Header TwoColumnContent ContentPanel PageTitle MarkdownContent Footer'.split(' ');

const clientTouched = {
  name: 'client-touched',
  hooks: {
    'astro:config:setup': ({ addClientDirective }) =>
      addClientDirective({ name: 'touched', entrypoint: './src/components/widgets/playground/client-touched.ts' }),
  },
};

export default defineConfig({
  site,
  base,
  env: {
    schema: {
      SOURCE_URL: envField.string({
        context: 'server',
        access: 'public',
        optional: true,
        url: true,
        startsWith: 'http',
      }),
    },
  },
  prefetch: false,
  devToolbar: { enabled: false },
  server: { port: Number(process.env.PORT ?? 4321) },
  fonts: [
    font('--font-serif', 'Source Serif 4', 'serif', ['400-normal', '600-normal', '400-italic']),
    font('--font-sans', 'Inter', 'sans-serif', ['wght-normal']),
    font('--font-mono', 'JetBrains Mono', 'monospace', ['400-normal']),
  ],
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath, remarkReadingTime],
      rehypePlugins: [rehypeGlue, [rehypeKatex, katexOptions], rehypeFailOnBadTex, rehypeRankTerms, [rehypeBase, base]],
    }),
    shikiConfig: { theme: 'css-variables', langs: [netGrammar] },
  },
  integrations: [
    starlight({
      title: about.title,
      description: about.description,
      titleDelimiter: '·',
      // Reference managers take Starlight's `article` for one in a journal.
      head: [{ tag: 'meta', attrs: { property: 'og:type', content: 'website' } }],
      customCss: ['./src/components/styles/site.css'],
      components: Object.fromEntries(overridden.map((name) => [name, `./src/components/site/frame/${name}.astro`])),
      expressiveCode: false,
      disable404Route: true,
      sidebar: [],
      pagefind: {
        index: {
          excludeSelectors: ['.not-content', 'astro-island', 'pre', '.katex-display', '.katex-html', 'annotation'],
        },
      },
    }),
    svelte(),
    clientTouched,
    sitemap({ filter: (page) => page !== new URL(`${base.replace(/\/$/, '')}/embed/`, page).href }),
    checkLinks(base),
  ],
  vite: { worker: { format: 'es' }, plugins: [lateStyles()] },
});
