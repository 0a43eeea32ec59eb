import type { Filter } from '../language/constructs.ts';
import type { Assignment } from '../net/claim.ts';
import { distributorKey, type Distributor } from '../net/net.ts';

/** Plain data. Filters see only the predicates that it satisfies. */
export interface PacketValue {
  readonly label: number;
  readonly satisfies: Assignment;
}

export interface SendProcess {
  readonly kind: 'send';
  readonly channel: string;
  readonly value: PacketValue;
}

export interface DistributorProcess extends Distributor {
  readonly kind: 'distributor';
  /** Never a memory, which distributors would share. No rule or law here has a place for that. */
  readonly filter?: Exclude<Filter, { memory: string }>;
}

/** Stands for a process that is not spelt out, like `P` in a law. */
export interface Placeholder {
  readonly kind: 'placeholder';
  readonly name: string;
}

/** A term of the Þ-calculus. Unlike a net, it keeps the order, the brackets and the scopes. */
export type Process =
  | SendProcess
  | DistributorProcess
  | Placeholder
  | { readonly kind: 'stop' }
  | { readonly kind: 'parallel'; readonly left: Process; readonly right: Process }
  | { readonly kind: 'new'; readonly channel: string; readonly body: Process };

export type ProcessOf<Kind extends Process['kind']> = Extract<Process, { kind: Kind }>;

/** The way to a subterm: `l` and `r` enter a parallel composition, and `b` the body of a restriction. */
export type ProcessPath = string;

export const stopProcess: Process = { kind: 'stop' };

export const beside = (left: Process, right: Process): Process => ({ kind: 'parallel', left, right });

export const restricted = (channel: string, body: Process): Process => ({ kind: 'new', channel, body });

/** `P | Q | R` is `P | (Q | R)`. */
export const inParallel = (parts: readonly Process[]): Process =>
  parts.length === 0 ? stopProcess : parts.reduceRight((right, left) => beside(left, right));

/** The process and all that are inside it, from left to right. */
export function subprocessesOf(root: Process): [ProcessPath, Process][] {
  const found: [ProcessPath, Process][] = [];
  (function visit(path: ProcessPath, process: Process): void {
    found.push([path, process]);
    if (process.kind === 'new') visit(`${path}b`, process.body);
    if (process.kind !== 'parallel') return;
    visit(`${path}l`, process.left);
    visit(`${path}r`, process.right);
  })('', root);
  return found;
}

export const subprocessesOfKind = <Kind extends Process['kind']>(root: Process, kind: Kind): ProcessOf<Kind>[] =>
  subprocessesOf(root).flatMap(([, process]) => (process.kind === kind ? [process as ProcessOf<Kind>] : []));

function childOf(process: Process, turn: string): Process {
  if (process.kind === 'new' && turn === 'b') return process.body;
  if (process.kind === 'parallel' && turn !== 'b') return turn === 'l' ? process.left : process.right;
  throw new RangeError('The path leads to no subterm.');
}

export const subprocessAt = (root: Process, path: ProcessPath): Process => [...path].reduce(childOf, root);

export function replaceAt(root: Process, path: ProcessPath, replacement: Process): Process {
  if (path === '') return replacement;
  const child = replaceAt(childOf(root, path[0]), path.slice(1), replacement);
  if (root.kind !== 'parallel') return { ...(root as ProcessOf<'new'>), body: child };
  return path[0] === 'l' ? beside(child, root.right) : beside(root.left, child);
}

export function freeChannelsOf(process: Process): string[] {
  switch (process.kind) {
    case 'stop':
    case 'placeholder':
      return [];
    case 'send':
      return [process.channel];
    case 'distributor':
      return [process.source, ...process.targets];
    case 'parallel':
      return [...freeChannelsOf(process.left), ...freeChannelsOf(process.right)];
    case 'new':
      return freeChannelsOf(process.body).filter((channel) => channel !== process.channel);
  }
}

export const boundChannelsOf = (process: Process): string[] =>
  subprocessesOfKind(process, 'new').map(({ channel }) => channel);

/** The process with another name for a free channel. No restriction in it may bind the new name. */
export function substitute(process: Process, old: string, fresh: string): Process {
  const name = (channel: string) => (channel === old ? fresh : channel);
  switch (process.kind) {
    case 'stop':
    case 'placeholder':
      return process;
    case 'send':
      return { ...process, channel: name(process.channel) };
    case 'distributor':
      return { ...process, source: name(process.source), targets: process.targets.map(name) };
    case 'parallel':
      return beside(substitute(process.left, old, fresh), substitute(process.right, old, fresh));
    case 'new':
      return process.channel === old ? process : restricted(process.channel, substitute(process.body, old, fresh));
  }
}

/** Equal exactly for processes that are written alike. So, unlike `distributorKey`, it heeds the order of targets. */
export function processKey(process: Process): string {
  switch (process.kind) {
    case 'stop':
      return '0';
    case 'placeholder':
      return process.name;
    case 'send':
      return `${process.channel} <| ${process.value.label}`;
    case 'distributor':
      return distributorKey({ ...process, targets: [process.targets.join(', ')] });
    case 'parallel':
      return `(${processKey(process.left)} | ${processKey(process.right)})`;
    case 'new':
      return `new ${process.channel}. ${processKey(process.body)}`;
  }
}
