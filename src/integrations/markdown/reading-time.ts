/** Slow, as a reader also plays with the figures. */
const wordsPerMinute = 130;

/** What matters here of a node of MDX's syntax tree. */
interface MdxNode {
  readonly type: string;
  readonly name?: string | null;
  readonly value?: string;
  readonly attributes?: unknown;
  readonly children?: readonly MdxNode[];
}

/** An attribute is a string, or the source of an expression that may hold some. */
function sentencesIn({ value }: { value?: string | { value: string } | null }): string[] {
  return (typeof value === 'string' ? value.match(/^.*[.?!]$/s) : value?.value.match(/'[^'\n]*[.?!]'/g)) ?? [];
}

/** Prose, and the sentences that a figure gets as attributes. Fine print is not part of a first reading. */
function textOf({ type, name, value = '', attributes, children = [] }: MdxNode): string {
  if (type === 'text' || type === 'inlineCode') return value;
  if (name === 'Fold') return '';
  const sentences = Array.isArray(attributes) ? attributes.flatMap(sentencesIn) : [];
  return [...sentences, ...children.map(textOf)].join(' ');
}

/** Gives each page `minutes` in its front matter. */
export const remarkReadingTime = () => (tree: MdxNode, file: { data: { astro?: { frontmatter?: object } } }) => {
  const words = textOf(tree).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  Object.assign(file.data.astro?.frontmatter ?? {}, { minutes: Math.ceil(words / wordsPerMinute) });
};
