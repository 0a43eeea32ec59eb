import { FreshNames, normalName } from '../language/name.ts';
import { linkKey, type Graph, type Link, type NodeNames } from './graph.ts';

export const sendChannel = (node: number): string => `s${node}`;

export const receiveChannel = (node: number): string => `r${node}`;

export const medium = 'm';

/** A longer name is repeated too often in a large net. */
const longestWord = 80;

/** As much of a name as a channel's name can hold: `St. Louis` is `St_Louis`. */
const wordOf = (name: string): string =>
  [...(name.match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).join('_')].slice(0, longestWord).join('');

/**
 * What the nets call a graph's channels. As in the paper, `s0`, `r0` and `l01`, or `l1_10` where that could be
 * read in two ways. Nodes with names have `s_Oslo`, `r_Oslo` and `l_Oslo_Rome`.
 */
export function channelsOf({ nodes, links }: Graph, names: NodeNames = new Map()) {
  if (names.size === 0) {
    const gap = nodes.every((node) => node < 10) ? '' : '_';
    return { send: sendChannel, receive: receiveChannel, link: ({ from, to }: Link) => `l${from}${gap}${to}` };
  }
  const fresh = new FreshNames([]);
  const take = (...words: string[]) => fresh.take(normalName(words.join('_')));
  const words = new Map(nodes.map((node) => [node, wordOf(names.get(node) ?? '') || String(node)]));
  const sends = new Map(nodes.map((node) => [node, take('s', words.get(node)!)]));
  const ofLinks = new Map(links.map((link) => [linkKey(link), take('l', words.get(link.from)!, words.get(link.to)!)]));
  return {
    send: (node: number) => sends.get(node)!,
    receive: (node: number) => `r${sends.get(node)!.slice(1)}`,
    link: (link: Link) => ofLinks.get(linkKey(link))!,
  };
}
