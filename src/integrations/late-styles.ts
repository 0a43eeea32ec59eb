import type { Plugin, Rollup } from 'vite';

/** A chunk and all that it imports statically, in the order in which they run. */
function withImports(chunk: Rollup.OutputChunk, bundle: Rollup.OutputBundle, seen = new Set<string>()) {
  seen.add(chunk.fileName);
  const imported = chunk.imports.flatMap((name): Rollup.OutputChunk[] => {
    const file = bundle[name];
    return file?.type === 'chunk' && !seen.has(name) ? withImports(file, bundle, seen) : [];
  });
  return [...imported, chunk];
}

/**
 * Puts into each script that comes by `import()` the styles of all that it draws, so that it cannot arrive without them.
 * Astro leaves out a component's stylesheet if any chapter has it, although the chapter at hand may not.
 */
export const lateStyles = (): Plugin => ({
  name: 'late-styles',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle: {
    // Before Astro deletes the stylesheets.
    order: 'pre',
    handler(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const late = new Set(chunks.flatMap((chunk) => chunk.dynamicImports));
      for (const chunk of chunks.filter(({ fileName }) => late.has(fileName))) {
        const sheets = withImports(chunk, bundle).flatMap((part) => [...(part.viteMetadata?.importedCss ?? [])]);
        const css = sheets.map((name) => (bundle[name] as Rollup.OutputAsset).source).join('');
        const style = `Object.assign(document.createElement('style'),{textContent:${JSON.stringify(css)}})`;
        // First in the head, so that a second copy of a rule changes nothing that is already on the page.
        if (css) chunk.code += `\ndocument.head.prepend(${style});`;
      }
    },
  },
});
