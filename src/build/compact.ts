import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

/**
 * The same page in fewer bytes. An island's props are JSON, and over a third of their length is `&quot;`, which an
 * attribute in single quotes does not need.
 */
export const compacted = (html: string): string =>
  html.replace(
    /(<astro-island(?: [\w-]+="[^"]*")*? props=)"([^"]*)"/g,
    (_, start: string, props: string) => `${start}'${props.replaceAll("'", '&#39;').replaceAll('&quot;', '"')}'`,
  );

export const compactPages = (): AstroIntegration => ({
  name: 'compact-pages',
  hooks: {
    'astro:build:done': ({ dir }) => {
      const folder = fileURLToPath(dir);
      for (const page of globSync('**/*.html', { cwd: folder })) {
        const file = join(folder, page);
        writeFileSync(file, compacted(readFileSync(file, 'utf8')));
      }
    },
  },
});
