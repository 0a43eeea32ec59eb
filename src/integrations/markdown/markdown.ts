import type { RehypePlugin } from '@astrojs/markdown-remark';
import { glueClass, leading, lengthOfTex, trailing } from './line-breaks.ts';

type Plugin<Options extends unknown[] = []> = RehypePlugin<Options>;

interface Node {
  type: string;
  children?: Node[];
  /** Of a text. */
  value?: string;
  /** Of a Markdown element. */
  tagName?: string;
  properties?: { href?: unknown; className?: string[]; dataPagefindWeight?: number };
  /** Of an element written as a tag in MDX. */
  name?: string | null;
  attributes?: { name?: string; value?: unknown }[];
}

/** Puts the base path before every link that starts at the site's root. */
export const rehypeBase: Plugin<[base: string]> = (base) => {
  const prefixed = (href: unknown) =>
    typeof href === 'string' && /^\/(?!\/)/.test(href) ? base.replace(/\/$/, '') + href : href;
  const visit = (node: Node): void => {
    if (node.properties?.href) node.properties.href = prefixed(node.properties.href);
    const href = node.name === 'a' && node.attributes?.find(({ name }) => name === 'href');
    if (href) href.value = prefixed(href.value);
    node.children?.forEach(visit);
  };
  return (tree) => visit(tree as Node);
};

function glue(code: Node, before: Node | undefined, after: Node | undefined): Node {
  const take = (neighbour: Node | undefined, pattern: RegExp): Node => {
    if (neighbour?.type !== 'text' || !neighbour.value) return { type: 'text', value: '' };
    const [value] = pattern.exec(neighbour.value) ?? [''];
    neighbour.value = neighbour.value.replace(pattern, '');
    return { type: 'text', value };
  };
  const text = code.children?.[0]?.value ?? '';
  const length = code.properties?.className?.includes('math-inline') ? lengthOfTex(text) : text.length;
  return {
    type: 'element',
    tagName: 'span',
    properties: { className: glueClass(length).split(' ') },
    children: [take(before, leading), code, take(after, trailing)],
  };
}

/** Keeps inline code and maths with their punctuation. Goes before rehype-katex, where maths is still code. */
export const rehypeGlue: Plugin = () => {
  const visit = ({ tagName, children = [] }: Node): void => {
    if (tagName === 'pre') return;
    children.forEach((child, i) => {
      if (child.tagName === 'code') children[i] = glue(child, children[i - 1], children[i + 1]);
      else visit(child);
    });
  };
  return (tree) => visit(tree as Node);
};

/** A term is bold where it is defined, and a search for it should lead there first. */
export const rehypeRankTerms: Plugin = () => {
  const visit = (node: Node): void => {
    if (node.tagName === 'strong') node.properties = { ...node.properties, dataPagefindWeight: 10 };
    node.children?.forEach(visit);
  };
  return (tree) => visit(tree as Node);
};

/** Goes after rehype-katex, which only takes a note of bad TeX and carries on. */
export const rehypeFailOnBadTex: Plugin = () => (_, file) => {
  const fault = file.messages.find(({ source }) => source === 'rehype-katex');
  if (fault) file.fail(`Bad TeX. ${fault.cause}`, { place: fault.place });
};
