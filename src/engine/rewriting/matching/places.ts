// Where in a net a lemma may look for its matches. A filtering distributor matches no part of a lemma.
import type { Distributor, Net } from '../../net/net.ts';
import { lookupOf } from './lookup.ts';

const isPlainBridge = ({ targets, filter }: Distributor) => !filter && targets.length === 1;

export const channelNames = (net: Net): string[] => net.channels.map(({ name }) => name);

/** Those with a target and no filter. */
export const plainDistributors = (net: Net): Distributor[] =>
  net.distributors.filter(({ targets, filter }) => !filter && targets.length > 0);

export const bridgeEnds = (net: Net): [source: string, target: string][] =>
  net.distributors.filter(isPlainBridge).map(({ source, targets }) => [source, targets[0]]);

/** The channels that a bridge leads to from this one. */
export function bridgedFrom(net: Net, channel: string): string[] {
  return lookupOf(net)
    .touching(channel)
    .flatMap((d) => (isPlainBridge(d) && d.source === channel ? d.targets : []));
}

export function adjacentTo(net: Net, channel: string): Set<string> {
  const touching = lookupOf(net).touching(channel);
  return new Set(touching.flatMap((d) => (d.source === channel ? d.targets : d.source)));
}

function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = from; i + size <= items.length; i++)
    for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/** Every non-empty subset of every pool, smallest first, so that a limit cuts off only the widest. */
export function* targetChoices<P extends { pool: string[] }>(places: P[]): Generator<[P, string[]]> {
  for (let size = 1; places.length > 0; size++) {
    for (const place of places) for (const bs of subsets(place.pool, size)) yield [place, bs];
    places = places.filter(({ pool }) => pool.length > size);
  }
}

export function freshChannel(net: Net): string {
  let number = 1;
  while (lookupOf(net).channel(`d${number}`)) number++;
  return `d${number}`;
}
