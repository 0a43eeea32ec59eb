import { distributorKey, type Distributor, type Net } from '../../net/net.ts';

/** The questions that matching asks of a net, each answered without a scan. */
interface Lookup {
  has(distributor: Distributor): boolean;
  channel(name: string): 'local' | 'global' | undefined;
  /** The distributors that take packets from the channel or put packets into it. */
  touching(channel: string): readonly Distributor[];
}

const lookups = new WeakMap<Net, Lookup>();

function makeLookup(net: Net): Lookup {
  const keys = new Set(net.distributors.map(distributorKey));
  const kinds = new Map(net.channels.map(({ name, local }) => [name, local ? 'local' : 'global'] as const));
  const users = new Map(net.channels.map(({ name }): [string, Distributor[]] => [name, []]));
  for (const distributor of net.distributors)
    for (const name of new Set([distributor.source, ...distributor.targets])) users.get(name)?.push(distributor);
  return {
    has: (distributor) => keys.has(distributorKey(distributor)),
    channel: (name) => kinds.get(name),
    touching: (channel) => users.get(channel) ?? [],
  };
}

export function lookupOf(net: Net): Lookup {
  const lookup = lookups.get(net) ?? makeLookup(net);
  lookups.set(net, lookup);
  return lookup;
}
