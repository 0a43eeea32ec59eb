import { distributorKey, globalsOf, isDuplicator, localsOf, makeNet, type Distributor, type Net } from '../net/net.ts';
import { bindingsOf, definitionOf, patternOf, type Rewrite } from './lemma.ts';
import { lookupOf } from './matching/lookup.ts';

/** One reason why a rewrite does not apply. */
export type Obstacle =
  | { readonly kind: 'no-targets' }
  /** `alike` have the source of the missing distributor, and one of its targets. */
  | { readonly kind: 'missing'; readonly distributor: Distributor; readonly alike: readonly Distributor[] }
  | { readonly kind: 'no-channel' | 'not-local' | 'not-fresh' | 'own-detour'; readonly channel: string }
  | { readonly kind: 'used-elsewhere'; readonly channel: string; readonly by: readonly Distributor[] };

/** What a rewrite does to a net. By idempotency, what the net already holds is not added again. */
export interface Change {
  readonly removed: readonly Distributor[];
  readonly added: readonly Distributor[];
}

/** The distributors of the first list that the second lacks, each once. */
export function without(distributors: readonly Distributor[], others: readonly Distributor[]): Distributor[] {
  const rest = new Map(distributors.map((d) => [distributorKey(d), d]));
  for (const other of others) rest.delete(distributorKey(other));
  return [...rest.values()];
}

/** Equal for nets with the same distributors. */
export const keyOfNet = ({ distributors }: Net): string => distributors.map(distributorKey).sort().join(' | ');

/** The channel that the rewrite removes or, backwards, makes. */
const detourOf = ({ lemma, channels }: Rewrite) => definitionOf(lemma).bound?.(channels);

const alikeIn = (net: Net, { source, targets }: Distributor) =>
  lookupOf(net)
    .touching(source)
    .filter((d) => d.source === source && !isDuplicator(d) && d.targets.some((b) => targets.includes(b)));

function sideConditions(net: Net, rewrite: Rewrite): Obstacle[] {
  if ('bs' in rewrite.channels && rewrite.channels.bs.length === 0) return [{ kind: 'no-targets' }];
  const channel = detourOf(rewrite);
  if (channel === undefined) return [];
  const lookup = lookupOf(net);
  if (bindingsOf(rewrite).filter(([, name]) => name === channel).length > 1) return [{ kind: 'own-detour', channel }];
  if (rewrite.direction === 'backward') return lookup.channel(channel) ? [{ kind: 'not-fresh', channel }] : [];
  const obstacles: Obstacle[] = lookup.channel(channel) === 'local' ? [] : [{ kind: 'not-local', channel }];
  const by = without(lookup.touching(channel), patternOf(rewrite).before);
  return by.length > 0 ? [...obstacles, { kind: 'used-elsewhere', channel, by }] : obstacles;
}

/**
 * Everything that stops the rewrite; nothing, if it applies. A net is a set of distributors, so matching is up to the
 * structural laws and idempotency. A filtering distributor matches no part of a lemma.
 */
export function obstaclesTo(net: Net, rewrite: Rewrite): Obstacle[] {
  const lookup = lookupOf(net);
  const made = rewrite.direction === 'backward' ? detourOf(rewrite) : undefined;
  const named = new Set(bindingsOf(rewrite).map(([, channel]) => channel));
  const absent = [...named].filter((channel) => channel !== made && !lookup.channel(channel));
  if (absent.length > 0) return absent.map((channel) => ({ kind: 'no-channel', channel }));
  const { context, before } = patternOf(rewrite);
  const missing = without([...before, ...context], []).filter((distributor) => !lookup.has(distributor));
  return [
    ...missing.map((distributor): Obstacle => ({ kind: 'missing', distributor, alike: alikeIn(net, distributor) })),
    ...sideConditions(net, rewrite),
  ];
}

export function applies(net: Net, rewrite: Rewrite): boolean {
  // Most candidates lack a part, and need no account of why.
  const { context, before } = patternOf(rewrite);
  return [...before, ...context].every(lookupOf(net).has) && obstaclesTo(net, rewrite).length === 0;
}

export function changeOf(net: Net, rewrite: Rewrite): Change {
  const { context, before, after } = patternOf(rewrite);
  const lookup = lookupOf(net);
  return {
    // Where variables coincide, one distributor can be both the part replaced and the context that justifies it.
    removed: without(before, [...context, ...after]),
    added: without(after, []).filter((distributor) => !lookup.has(distributor)),
  };
}

export function changes(net: Net, rewrite: Rewrite): boolean {
  const { removed, added } = changeOf(net, rewrite);
  return removed.length + added.length > 0;
}

/** The rewritten net, which is weakly bisimilar to the given one. Throws if the rewrite does not apply. */
export function applyRewrite(net: Net, rewrite: Rewrite): Net {
  if (!applies(net, rewrite)) throw new RangeError(`The lemma ${rewrite.lemma} does not apply there.`);
  const { removed, added } = changeOf(net, rewrite);
  const detour = detourOf(rewrite);
  const locals = localsOf(net).filter((name) => name !== detour);
  if (detour !== undefined && rewrite.direction === 'backward') locals.push(detour);
  return makeNet([...without(net.distributors, removed), ...added], locals, globalsOf(net));
}

export interface Replay {
  /** The first net, then the result of each rewrite that applied. */
  readonly nets: readonly Net[];
  /** What stopped rewrite number `nets.length`, counting from 1. Empty if all applied. */
  readonly obstacles: readonly Obstacle[];
}

export function replay(start: Net, rewrites: readonly Rewrite[]): Replay {
  const nets = [start];
  let net = start;
  for (const rewrite of rewrites) {
    const obstacles = obstaclesTo(net, rewrite);
    if (obstacles.length > 0) return { nets, obstacles };
    net = applyRewrite(net, rewrite);
    nets.push(net);
  }
  return { nets, obstacles: [] };
}
