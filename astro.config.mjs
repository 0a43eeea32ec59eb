import { unified } from '@astrojs/markdown-remark';
import starlight from '@astrojs/starlight';
import svelte from '@astrojs/svelte';
import { defineConfig, fontProviders } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { site as about } from './src/components/site/about.ts';
import { addressFrom } from './src/build/address.ts';
import { checkLinks } from './src/build/links.ts';
import { rehypeBase, rehypeFailOnBadTex, rehypeGlue, rehypeRankTerms } from './src/build/markdown/markdown.ts';
import { netGrammar } from './src/components/source/grammar.ts';
import { katexOptions } from './src/components/ui/tex.ts';

const { site, base } = addressFrom(process.env);

/** The Latin subset of a variable font. Astro sizes the fallback to match, so that text stays put as it loads. */
const font = (cssVariable, name, fallback, files) => {
  const id = name.toLowerCase().replaceAll(' ', '-');
  const variants = files.map((file) => ({
    src: [`@fontsource-variable/${id}/files/${id}-latin-${file}.woff2`],
    style: file.split('-')[1],
    weight: '200 800',
  }));
  return { provider: fontProviders.local(), name, cssVariable, fallbacks: [fallback], options: { variants } };
};

const overridden =
  'Head ThemeProvider PageFrame Header TwoColumnContent ContentPanel PageTitle MarkdownContent Footer'.split(' ');

export default defineConfig({
  site,
  base,
  prefetch: false,
  devToolbar: { enabled: false },
  server: { port: Number(process.env.PORT ?? 4321) },
  fonts: [
    font('--font-serif', 'Source Serif 4', 'serif', ['opsz-normal', 'opsz-italic']),
    font('--font-sans', 'Inter', 'sans-serif', ['wght-normal']),
    font('--font-mono', 'JetBrains Mono', 'monospace', ['wght-normal']),
  ],
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath],
      rehypePlugins: [rehypeGlue, [rehypeKatex, katexOptions], rehypeFailOnBadTex, rehypeRankTerms, [rehypeBase, base]],
    }),
    shikiConfig: { theme: 'css-variables', langs: [netGrammar] },
  },
  integrations: [
    starlight({
      title: about.title,
      description: about.description,
      titleDelimiter: '·',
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
    checkLinks(base),
  ],
  vite: { worker: { format: 'es' } },
});
