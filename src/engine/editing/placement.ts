// Where new text looks most at home.
import { localsOf, markOf, type Distributor } from '../net/net.ts';
import { printDistributor } from '../net/print.ts';
import { canName, type Instance, type TracedSide } from './instance.ts';
import type { SideChange } from './change-side.ts';
import { commentsIn } from './text.ts';

const longLine = 80;

/** The `|` to put after an instance: on a new line if its neighbours have one each, or if its line is full. */
function barAfter(text: string, { term, parent }: Instance): string {
  const parts = parent?.term.kind === 'parallel' ? parent.term.parts : [];
  const gaps = parts.slice(1).map((part, i) => text.slice(parts[i].end, part.start));
  const plain = gaps.filter((gap) => commentsIn(gap).length === 0);
  const breaks = (gap: string) => /[\r\n]/.test(gap);
  const full = term.end - text.lastIndexOf('\n', term.end - 1) > longLine;
  return plain.findLast((gap) => breaks(gap) === (full || gaps.every(breaks))) ?? ' | ';
}

/** Puts a process after the text that has most to do with its channels, of which the first matters most. */
function insertNear({ text, net, instances }: TracedSide, process: string, channels: readonly string[]): SideChange {
  const locals = new Set(localsOf(net));
  const affinity = ({ term, mentioned, shared }: Instance) => {
    const isLeaf = term.kind !== 'for' && mentioned.length > 0;
    const closeness = isLeaf && mentioned[0] === channels[0] ? 3 : mentioned.includes(channels[0]) ? 2 : 0;
    const isPart = !['parallel', 'group', 'use', 'new'].includes(term.kind);
    return (shared ? 0 : 10) + closeness + (isPart ? 1 : 0);
  };
  const after = instances
    .toSorted((a, b) => affinity(a) - affinity(b))
    .findLast((instance) => canName(instance, channels, locals));
  return after ? { insert: { after, text: barAfter(text, after) + process } } : {};
}

/** A loser joins a duplicator, or the other way round, as `*a`. */
export function addDistributor(side: TracedSide, distributor: Distributor): SideChange {
  const printed = printDistributor(distributor);
  const mark = side.instances.find(
    ({ term, mentioned, shared }) =>
      !shared && term.kind === 'mark' && markOf(distributor) && mentioned[0] === distributor.source,
  );
  if (mark) return { distributors: (before, instance) => (instance === mark ? [...before, distributor] : before) };
  return insertNear(side, printed, [distributor.source, ...distributor.targets]);
}

export const addGlobals = (side: TracedSide, channels: readonly string[]): SideChange =>
  insertNear(side, `channel ${channels.join(', ')}`, channels);

/** Adds to a restriction that already spans every mention of the channels, or else restricts the whole side. */
export function addLocals({ instances }: TracedSide, channels: readonly string[]): SideChange {
  const users = instances.filter(({ mentioned }) => mentioned.some((channel) => channels.includes(channel)));
  const isInside = (inner: Instance | undefined, outer: Instance): boolean =>
    inner !== undefined && (inner === outer || isInside(inner.parent, outer));
  let at = instances.find(
    (instance) => instance.term.kind === 'new' && !instance.shared && users.every((user) => isInside(user, instance)),
  );
  at ??= instances[0];
  while (at.term.kind === 'use' && !at.children[0].shared) [at] = at.children;
  return { bind: { at, channels } };
}
