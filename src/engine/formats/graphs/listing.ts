// What every reader of a graph file makes: the nodes and links as the file lists them.
import { limits, withCommas } from '../../language/limits.ts';
import { FileError, quoteName } from '../refusal.ts';

/** `unsaid` is left to the reader, who gets a one-way link unless they ask for more. */
export type LinkDirection = 'forward' | 'back' | 'both' | 'unsaid';

/** What a file holds that may be no part of the graph. It is kept, with a note, unless the reader leaves it out. */
export type Doubt = 'the first row' | 'links of weight 0 or less' | 'invisible links' | 'missing values';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** What is left of a text when it is struck out, so that the lines after it keep their numbers. */
export const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, '');

/** Past this, a graph makes more arcs than a net may have. It stops a group of nodes from making millions of links. */
export function refuseTooMany(count: number, what: 'nodes' | 'links'): void {
  if (count > limits.arcs) throw new FileError(`The file lists more than ${withCommas(limits.arcs)} ${what}.`);
}

export class Listing {
  readonly format: string;
  /** For each node's ID, the label that the file gives it. */
  readonly nodes = new Map<string, string | undefined>();
  readonly links: { from: string; to: string; direction: LinkDirection; doubt?: Doubt }[] = [];
  readonly notes = new Set<string>();
  /** The names of the columns, keys and attributes that were passed over, each as a note shows it. */
  readonly unread = new Map<string, string>();
  /** `refusal` is thrown if the verdict turns on the doubted nodes. */
  readonly doubts = new Map<Doubt, { note: string; nodes?: readonly string[]; refusal?: FileError }>();

  constructor(format: string) {
    this.format = format;
  }

  /** An accent may be typed as one character or as two. */
  has(id: string): boolean {
    return this.nodes.has(id.normalize());
  }

  node(id: string, label?: string): void {
    if (label?.trim() || !this.has(id)) this.nodes.set(id.normalize(), label?.trim().normalize() || undefined);
    refuseTooMany(this.nodes.size, 'nodes');
  }

  passOver(...parts: string[]): this {
    for (const part of parts) if (!this.unread.has(part)) this.unread.set(part, part);
    return this;
  }

  /** Takes groups of nodes out, where the file has them as nodes. */
  removeGroups(groups: readonly string[]): void {
    const linked = new Set(this.links.flatMap(({ from, to }) => [from, to]));
    for (const group of groups.map((id) => id.normalize())) {
      const name = quoteName(this.nodes.get(group) ?? group);
      if (linked.has(group))
        throw new FileError(`A link ends at the group ${name}, and not at a node. Link its nodes instead.`);
      if (this.nodes.delete(group)) this.notes.add('Groups are not nodes: only their members were kept.');
    }
  }

  /** For formats that list each node once. */
  declare(id: string, label?: string, line?: number): void {
    if (this.has(id)) throw new FileError(`Two nodes have the ID ${quoteName(id)}.`, line);
    this.node(id, label);
  }

  link(from: string, to: string, direction: LinkDirection, doubt?: Doubt): void {
    this.node(from);
    this.node(to);
    refuseTooMany(this.links.push({ from: from.normalize(), to: to.normalize(), direction, doubt }), 'links');
  }
}

export const severalGraphs = (): FileError =>
  new FileError('This file holds several graphs. Save the one that you want in a file of its own.');

/** What a drawing shows: one arrowhead is one way, and two or none are both ways. */
export const drawnDirection = (atSource: boolean, atTarget: boolean): LinkDirection =>
  atSource === atTarget ? 'both' : atTarget ? 'forward' : 'back';
