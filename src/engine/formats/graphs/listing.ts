// What every reader of a graph file makes: the nodes and links as the file lists them.
import { quote } from '../../language/diagnostic.ts';
import { limits, withCommas } from '../../language/limits.ts';

/** The refusal of a file. */
export class GraphFileError extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}

/** `unsaid` is left to the reader, who gets a one-way link unless they ask for more. */
export type LinkDirection = 'forward' | 'back' | 'both' | 'unsaid';

interface ListedLink {
  readonly from: string;
  readonly to: string;
  readonly direction: LinkDirection;
}

/** A name between backticks and on one line, for a message. */
export const quoteName = (name: string): string => quote(name.replace(/[\s`]+/g, ' '));

export function quoteNames(names: readonly string[]): string {
  const shown = 6;
  return (
    names.slice(0, shown).map(quoteName).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '')
  );
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** What is left of a text when it is struck out, so that the lines after it keep their numbers. */
export const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, '');

/** Past this, a graph makes more arcs than a net may have. It stops a group of nodes from making millions of links. */
const most = limits.arcs;

export class Listing {
  readonly format: string;
  /** For each node's ID, the label that the file gives it. */
  readonly nodes = new Map<string, string | undefined>();
  readonly links: ListedLink[] = [];
  readonly notes = new Set<string>();
  /** Nodes that may be the words of a header. The file is refused if the verdict turns on them. */
  doubt?: { readonly nodes: readonly string[]; readonly refusal: GraphFileError };

  constructor(format: string) {
    this.format = format;
  }

  /** An accent may be typed as one character or as two. */
  has(id: string): boolean {
    return this.nodes.has(id.normalize());
  }

  node(id: string, label?: string): void {
    if (label?.trim() || !this.has(id)) this.nodes.set(id.normalize(), label?.trim().normalize() || undefined);
    if (this.nodes.size > most) throw new GraphFileError(`The file lists more than ${withCommas(most)} nodes.`);
  }

  /** For formats that list each node once. */
  declare(id: string, label?: string, line?: number): void {
    if (this.has(id)) throw new GraphFileError(`Two nodes have the ID ${quoteName(id)}.`, line);
    this.node(id, label);
  }

  link(from: string, to: string, direction: LinkDirection): void {
    this.node(from);
    this.node(to);
    if (this.links.push({ from: from.normalize(), to: to.normalize(), direction }) > most)
      throw new GraphFileError(`The file lists more than ${withCommas(most)} links.`);
  }
}

export const severalGraphs = (count: number): GraphFileError =>
  new GraphFileError(`This file holds ${count} graphs. Save the one that you want in a file of its own.`);

export const linkToGroup = (group: string, line?: number): GraphFileError =>
  new GraphFileError(`A link ends at the group ${quoteName(group)}, and not at a node. Link its nodes instead.`, line);

/** Takes groups of nodes out of a listing in which the file had them as nodes. */
export function removeGroups(listing: Listing, groups: readonly string[]): void {
  const linked = new Set(listing.links.flatMap(({ from, to }) => [from, to]));
  for (const group of groups.map((id) => id.normalize())) {
    if (linked.has(group)) throw linkToGroup(listing.nodes.get(group) ?? group);
    listing.nodes.delete(group);
    listing.notes.add('Groups are not nodes: only their members were kept.');
  }
}

/** A flag as files write it. Nothing, if it is none. */
export function flagValue(value: unknown): boolean | undefined {
  const text = String(value).trim();
  return /^(?:true|yes|y|1|wahr|ja|vrai|oui|verdadero|sí)$/i.test(text)
    ? true
    : /^(?:false|no|n|0|falsch|nein|faux|non|falso)$/i.test(text)
      ? false
      : undefined;
}

/** What a `directed` flag says of a link, or `otherwise` if there is no flag. */
export function directionOfFlag(flag: unknown, otherwise: LinkDirection, line?: number): LinkDirection {
  if (flag === undefined || flag === null) return otherwise;
  const directed = flagValue(flag);
  if (directed === undefined)
    throw new GraphFileError(`\`directed\` must be true or false, but it is ${quoteName(String(flag))}.`, line);
  return directed ? 'forward' : 'both';
}
