import { fileURLToPath } from 'node:url';
import { compileModule } from 'svelte/compiler';
import { defineConfig, type Plugin } from 'vitest/config';

/** Runes behave as in a browser. Svelte's own plugin would compile them for a server, where no effect runs. */
const runes: Plugin = {
  name: 'runes',
  enforce: 'post',
  transform: (code, filename) => (filename.endsWith('.svelte.ts') ? compileModule(code, { filename }).js : undefined),
};
const svelteInBrowser = fileURLToPath(new URL('node_modules/svelte/src/index-client.js', import.meta.url));

export default defineConfig({
  plugins: [runes],
  resolve: { alias: [{ find: /^svelte$/, replacement: svelteInBrowser }] },
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 120_000 },
});
