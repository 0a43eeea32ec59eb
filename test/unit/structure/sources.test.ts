import { globSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const sources = globSync('**/*.{ts,svelte,astro,mdx}', { cwd: 'src' }).map((file) => ({
  file: file.replaceAll(sep, '/'),
  text: readFileSync(`src/${file}`, 'utf8'),
}));

const importsOf = ({ file, text }) =>
  [...text.matchAll(/(?:\bfrom |\bimport[ (]|new URL\()'(\.[^'?]+)/g)].map(([, path]) => [
    file,
    posix.join(posix.dirname(file), path),
  ]);

/**
 * An import joins the two files or folders at which its paths part, so a cycle of files shows at some level too.
 * content/ counts as its folders: page components read data/, and the chapters use page components.
 */
function cyclesIn(imports) {
  const edges = Map.groupBy(
    imports.map((paths) => {
      const [from, to] = paths.map((path) => path.match(/^content\/[^/]+|[^/]+/g));
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      return [from, to].map((names) => names.slice(0, depth).join('/'));
    }),
    ([from]) => from,
  );
  const [cycles, done] = [new Set(), new Set([''])];
  function visit(node, path) {
    if (path.includes(node)) cycles.add([...path.slice(path.indexOf(node)), node].join(' → '));
    else if (!done.has(node)) {
      for (const [, to] of edges.get(node) ?? []) visit(to, [...path, node]);
      done.add(node);
    }
  }
  for (const node of edges.keys()) visit(node, []);
  return [...cycles];
}

test('cycles are found among files and among folders', () => {
  const cycles = (...imports) => cyclesIn(imports.map((pair) => pair.split(' ')));
  expect(cycles('a/x.ts a/y.ts', 'a/y.ts a/x.ts')).toEqual(['a/x.ts → a/y.ts → a/x.ts']);
  expect(cycles('a/x.ts b/x.ts', 'b/y.ts a/y.ts')).toEqual(['a → b → a']);
});

test('no file or folder is in an import cycle', () => {
  const imports = sources.flatMap(importsOf);
  expect(imports).toContainEqual(['engine/index.ts', 'engine/check.ts']);
  expect(cyclesIn(imports)).toEqual([]);
});
