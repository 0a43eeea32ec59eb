import { quote } from '../language/diagnostic.ts';
import { filterParts } from '../language/constructs.ts';
import { channelNameFault, filterNameFault, normalName } from '../language/name.ts';
import type { Layout, Point } from './layout.ts';
import {
  distributorKey,
  duplicator,
  globalsOf,
  localsOf,
  loser,
  makeNet,
  renameChannels,
  type Distributor,
  type Net,
} from './net.ts';
import { printDistributor } from './print.ts';

/** One change to a drawing. New names may be in any spelling. `at` is where a new node stands. */
export type Edit = Readonly<
  | { kind: 'add channel'; name: string; local?: boolean; at?: Point }
  | { kind: 'rename channel'; name: string; to: string }
  /** The distributors that it feeds go with it, and so do those that had no other target. */
  | { kind: 'delete channel'; name: string }
  | { kind: 'set local' | 'set loser' | 'set duplicator'; name: string; on: boolean }
  | { kind: 'add distributor'; distributor: Distributor; at?: Point }
  /** Its channels stay, even if nothing else touches them. */
  | { kind: 'delete distributor'; distributor: Distributor }
  | { kind: 'replace distributor'; distributor: Distributor; by: Distributor }
  /** One copy of the target. A distributor that loses its last target is deleted. */
  | { kind: 'add target' | 'remove target'; distributor: Distributor; target: string }
>;

/** The refusal of an edit. Its message is for the reader, with source text between backticks. */
export class EditError extends Error {}

/** The distributor that the edit names, if any. */
function subjectOf(edit: Edit): Distributor | undefined {
  if (edit.kind === 'set loser') return loser(edit.name);
  if (edit.kind === 'set duplicator') return duplicator(edit.name);
  return 'distributor' in edit ? edit.distributor : undefined;
}

/** The distributor that the edit makes out of nothing, if any. */
export const addedBy = (edit: Edit): Distributor | undefined =>
  edit.kind === 'add distributor' || ('on' in edit && edit.on) ? subjectOf(edit) : undefined;

/** What a channel is called after the edit. */
export const channelAfter = (name: string, edit: Edit): string =>
  edit.kind === 'rename channel' && name === edit.name ? normalName(edit.to) : name;

/** What the edit makes of a distributor: nothing if it deletes it, and the very same object if it leaves it alone. */
export function distributorAfter(distributor: Distributor, edit: Edit): Distributor | undefined {
  const { source, targets } = distributor;
  const withTargets = (kept: readonly string[]) => (kept.length > 0 ? { ...distributor, targets: kept } : undefined);
  if (edit.kind === 'rename channel' || edit.kind === 'delete channel') {
    if (source !== edit.name && !targets.includes(edit.name)) return distributor;
    if (edit.kind === 'delete channel')
      return source === edit.name ? undefined : withTargets(targets.filter((target) => target !== edit.name));
    return { ...distributor, source: channelAfter(source, edit), targets: targets.map((t) => channelAfter(t, edit)) };
  }
  const subject = subjectOf(edit);
  if (subject?.source !== source || addedBy(edit) || distributorKey(subject) !== distributorKey(distributor))
    return distributor;
  if (edit.kind === 'add target') return withTargets([...targets, edit.target]);
  if (edit.kind === 'remove target') return withTargets(targets.toSpliced(targets.lastIndexOf(edit.target), 1));
  return edit.kind === 'replace distributor' ? edit.by : undefined;
}

/** Why the edit cannot be made, or nothing if it can. */
export function editFault(net: Net, edit: Edit): string | undefined {
  const names = new Set(net.channels.map(({ name }) => name));
  const missing = (...needed: string[]) => {
    const name = needed.find((name) => !names.has(name));
    return name === undefined ? undefined : `This net has no channel ${quote(name)}.`;
  };
  const unusable = (typed: string) =>
    channelNameFault(typed) ??
    (names.has(normalName(typed)) ? `This net already has a channel ${quote(normalName(typed))}.` : undefined);

  if (edit.kind === 'add channel') return unusable(edit.name);
  if (edit.kind === 'rename channel' && normalName(edit.to) !== edit.name)
    return missing(edit.name) ?? unusable(edit.to);
  if ('name' in edit) return missing(edit.name);
  if (edit.kind === 'add distributor') return missing(edit.distributor.source, ...edit.distributor.targets);
  const key = distributorKey(edit.distributor);
  const printed = quote(printDistributor(edit.distributor));
  if (!net.distributors.some((d) => distributorKey(d) === key)) return `This net has no distributor ${printed}.`;
  if (edit.kind === 'replace distributor') {
    const { source, targets, filter } = edit.by;
    return missing(source, ...targets) ?? (filter && filterNameFault(filterParts(filter).name));
  }
  if (edit.kind === 'remove target' && !edit.distributor.targets.includes(edit.target))
    return `${quote(edit.target)} is not a target of ${printed}.`;
  return edit.kind === 'add target' ? missing(edit.target) : undefined;
}

/** Throws an `EditError` if the edit cannot be made. */
export function editNet(net: Net, edit: Edit): Net {
  const fault = editFault(net, edit);
  if (fault) throw new EditError(fault);
  if (edit.kind === 'rename channel') return renameChannels(net, (name) => channelAfter(name, edit));
  let { channels } = net;
  if (edit.kind === 'add channel')
    channels = [...channels, { name: normalName(edit.name), local: edit.local ?? false }];
  if (edit.kind === 'delete channel') channels = channels.filter(({ name }) => name !== edit.name);
  if (edit.kind === 'set local') channels = channels.map((c) => (c.name === edit.name ? { ...c, local: edit.on } : c));
  const distributors = [...net.distributors.map((d) => distributorAfter(d, edit)), addedBy(edit)].filter((d) => !!d);
  return makeNet(distributors, localsOf({ channels, distributors }), globalsOf({ channels, distributors }));
}

/** The layout for the edited net; `net` is the net before the edit. Every node that stays keeps its place. */
export function editLayout(layout: Layout, net: Net, edit: Edit): Layout {
  const channels = new Map(layout.channels);
  if (edit.kind === 'delete channel' || edit.kind === 'rename channel') {
    const position = channels.get(edit.name);
    channels.delete(edit.name);
    if (position && edit.kind === 'rename channel') channels.set(normalName(edit.to), position);
  }
  if (edit.kind === 'add channel' && edit.at) channels.set(normalName(edit.name), edit.at);

  const distributors = new Map(layout.distributors);
  const present = new Set(net.distributors.map(distributorKey));
  // Where the edit makes a distributor that is already there, that one stays put.
  const place = (distributor: Distributor | undefined, position: Point | undefined) => {
    if (distributor && position && !present.has(distributorKey(distributor)))
      distributors.set(distributorKey(distributor), position);
  };
  for (const before of net.distributors) {
    const after = distributorAfter(before, edit);
    const key = distributorKey(before);
    if (after && distributorKey(after) === key) continue;
    distributors.delete(key);
    place(after, layout.distributors.get(key));
  }
  if (edit.kind === 'add distributor') place(edit.distributor, edit.at);
  return { channels, distributors };
}
