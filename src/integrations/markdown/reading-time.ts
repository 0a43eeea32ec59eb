const wordsPerMinute = 170;

/** Our estimate of the minutes that a newcomer spends on each figure that sets a task, beyond reading its words. */
const minutesPerTask: Record<string, number> = {
  Beat: 0.6,
  InboxSets: 1.5,
  NetPlayer: 0.6,
  Puzzle: 1,
  Program: 1,
  Game: 1,
  Lemma: 1.5,
  ProofStep: 0.6,
  BreakIt: 3,
  Exercises: 3,
};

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

const taskMinutesIn = ({ name, children = [] }: MdxNode): number =>
  name === 'Fold' ? 0 : children.reduce((sum, child) => sum + taskMinutesIn(child), minutesPerTask[name ?? ''] ?? 0);

/** Gives each page `minutes` in its front matter. */
export const remarkReadingTime = () => (tree: MdxNode, file: { data: { astro?: { frontmatter?: object } } }) => {
  const words = textOf(tree).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  Object.assign(file.data.astro?.frontmatter ?? {}, {
    minutes: Math.ceil(words / wordsPerMinute + taskMinutesIn(tree)),
  });
};
