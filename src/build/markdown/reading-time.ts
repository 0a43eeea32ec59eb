import type { Nodes, Root } from 'mdast';

/** Slow, as a reader also plays with the figures. */
const wordsPerMinute = 130;

/** Prose, and the sentences that a figure gets as attributes. Fine print is not part of a first reading. */
function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  if (!('children' in node) || ('name' in node && node.name === 'Fold')) return '';
  const attributes = node.type === 'mdxJsxFlowElement' ? node.attributes.map(({ value }) => value) : [];
  const sentences = attributes.flatMap((value): string[] =>
    typeof value === 'string' ? (value.match(/^.*[.?!]$/s) ?? []) : (value?.value.match(/'[^'\n]*[.?!]'/g) ?? []),
  );
  return [...sentences, ...node.children.map(textOf)].join(' ');
}

/** Gives each page `minutes` in its front matter. */
export const remarkReadingTime = () => (tree: Root, file: { data: { astro?: { frontmatter?: object } } }) => {
  const words = textOf(tree).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  Object.assign(file.data.astro?.frontmatter ?? {}, { minutes: Math.ceil(words / wordsPerMinute) });
};
