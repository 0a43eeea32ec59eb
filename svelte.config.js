import { vitePreprocess } from '@astrojs/svelte';

export default {
  preprocess: vitePreprocess(),
  // Every shape of a drawing carries its component's class, so a short one counts.
  compilerOptions: { cssHash: ({ hash, filename }) => `s${hash(filename.split(/[\\/]src[\\/]/).at(-1))}` },
};
