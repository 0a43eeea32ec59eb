import { marks, markSigns, nameInFilter, printFilter, type Filter, type Mark } from '../language/constructs.ts';

export interface Channel {
  /** Unique within its net: where two channels are written alike, the local one gains primes. */
  readonly name: string;
  readonly local: boolean;
}

/** Bridges, losers and duplicators are distributors too. Targets are a multiset. */
export interface Distributor {
  readonly source: string;
  readonly targets: readonly string[];
  readonly filter?: Filter;
}

/** A process up to the structural laws. It lists every channel and every distributor once. */
export interface Net {
  readonly channels: readonly Channel[];
  readonly distributors: readonly Distributor[];
}

export const loser = (channel: string): Distributor => ({ source: channel, targets: [] });

export const duplicator = (channel: string): Distributor => ({ source: channel, targets: [channel, channel] });

export const bridge = (source: string, target: string): Distributor => ({ source, targets: [target] });

export const isLoser = ({ targets, filter }: Distributor): boolean => !filter && targets.length === 0;

export const isDuplicator = ({ source, targets, filter }: Distributor): boolean =>
  !filter && targets.length === 2 && targets[0] === source && targets[1] === source;

/** The distributors that a mark stands for. */
export const expandMark = <Name>(mark: Mark, source: Name): { source: Name; targets: Name[] }[] =>
  marks[mark].copies.map((copies) => ({ source, targets: Array<Name>(copies).fill(source) }));

const markByCopies = new Map(markSigns.map((mark) => [marks[mark].copies.join(), mark]));

/** The mark that stands for this distributor alone, if any. */
export const markOf = ({ source, targets, filter }: Distributor): Mark | undefined =>
  !filter && targets.every((target) => target === source) ? markByCopies.get(`${targets.length}`) : undefined;

/** For each marked channel, the one mark that stands for all of its marks among these distributors. */
export function marksByChannel(distributors: readonly Distributor[]): Map<string, Mark> {
  const copies = new Map<string, Set<number>>();
  for (const { source, targets } of distributors.filter(markOf))
    copies.set(source, (copies.get(source) ?? new Set<number>()).add(targets.length));
  return new Map([...copies].map(([name, all]) => [name, markByCopies.get([...all].sort().join())!]));
}

/** The names that the filters of a net use as predicates, or as memories, in order. */
export const filterNamesOf = ({ distributors }: Net, namespace: 'predicate' | 'memory'): string[] =>
  [...new Set(distributors.map(({ filter }) => nameInFilter(filter, namespace)))]
    .filter((name) => name !== undefined)
    .sort();

/** Equal exactly for equal distributors. Stored layouts use it, so its form is fixed. */
export function distributorKey({ source, targets, filter }: Distributor): string {
  return `${source} ${printFilter(filter)}=> [${targets.toSorted().join(', ')}]`;
}

/** The net of these distributors. `locals` and `globals` may name channels that no distributor touches. */
export function makeNet(
  distributors: Iterable<Distributor>,
  locals: Iterable<string> = [],
  globals: Iterable<string> = [],
): Net {
  const unique = new Map<string, Distributor>();
  const names = new Set<string>();
  for (const distributor of distributors) {
    const key = distributorKey(distributor);
    if (!unique.has(key)) unique.set(key, distributor);
    names.add(distributor.source);
    for (const target of distributor.targets) names.add(target);
  }
  const hidden = new Set(locals);
  for (const name of [...hidden, ...globals]) names.add(name);
  return {
    channels: [...names].map((name) => ({ name, local: hidden.has(name) })),
    distributors: [...unique.values()],
  };
}

export const localsOf = (net: Net): string[] => net.channels.filter((c) => c.local).map((c) => c.name);

export const globalsOf = (net: Net): string[] => net.channels.filter((c) => !c.local).map((c) => c.name);

export function renameChannels(net: Net, rename: (name: string) => string): Net {
  return makeNet(
    net.distributors.map((d) => ({ ...d, source: rename(d.source), targets: d.targets.map(rename) })),
    localsOf(net).map(rename),
    globalsOf(net).map(rename),
  );
}

/** The net with these global channels too. A local channel that has one of their names gains primes. */
export function withGlobals(net: Net, globals: readonly string[]): Net {
  const wanted = new Set(globals);
  const taken = new Set([...net.channels.map((c) => c.name), ...globals]);
  const moved = new Map<string, string>();
  for (const name of localsOf(net)
    .filter((local) => wanted.has(local))
    .sort()) {
    let fresh = name;
    while (taken.has(fresh)) fresh += "'";
    taken.add(fresh);
    moved.set(name, fresh);
  }
  const apart = moved.size > 0 ? renameChannels(net, (name) => moved.get(name) ?? name) : net;
  const present = new Set(globalsOf(apart));
  const added = [...wanted].filter((name) => !present.has(name)).map((name) => ({ name, local: false }));
  return { channels: [...apart.channels, ...added], distributors: apart.distributors };
}

/** `?r1 | … | ?rn | net`, as in the paper's Definition 1. */
export function withLoss(net: Net, lossy: readonly string[]): Net {
  if (lossy.length === 0) return net;
  const { channels, distributors } = withGlobals(net, lossy);
  const losing = new Set(distributors.filter(isLoser).map((d) => d.source));
  const added = [...new Set(lossy)].filter((name) => !losing.has(name)).map(loser);
  return { channels, distributors: [...distributors, ...added] };
}
