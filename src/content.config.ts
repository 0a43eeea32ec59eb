import { docsLoader, i18nLoader } from '@astrojs/starlight/loaders';
import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { entrySchema } from './loaders/claims/schema.ts';

export const collections = {
  docs: defineCollection({
    loader: docsLoader(),
    schema: docsSchema({
      extend: z.object({
        // The small line above a page's title. It starts with a link to the parent page, if there is one.
        eyebrow: z.string().optional(),
        parent: z.string().optional(),
        // A link after the description.
        shortcut: z.object({ label: z.string(), href: z.string() }).optional(),
      }),
    }),
  }),
  i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
  claims: defineCollection({ loader: glob({ base: 'src/content/claims', pattern: '*.mdx' }), schema: entrySchema }),
};
