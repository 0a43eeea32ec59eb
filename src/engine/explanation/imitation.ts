import { netsOf, otherSide, sides, type Claim, type Side } from '../net/claim.ts';
import { distributorKey, type Distributor, type Net } from '../net/net.ts';

/** A distributor that only the net on `side` has, and firings of the other net that together have the same effect. */
export interface Imitation {
  readonly side: Side;
  readonly distributor: Distributor;
  readonly firings: readonly Distributor[];
}

const limits = { differences: 6, states: 2000, sparePackets: 2 };

/** A shortest way from one packet in the distributor's source to one in each of its targets. */
function firingsLike({ source, targets }: Distributor, net: Net): Distributor[] | undefined {
  const leaving = Map.groupBy(
    net.distributors.filter(({ filter }) => !filter),
    ({ source }) => source,
  );
  const keyOf = (packets: readonly string[]) => packets.toSorted().join();
  const ways = new Map([[source, { packets: [source], firings: [] as Distributor[] }]]);
  for (const { packets, firings } of ways.values()) {
    if (ways.size > limits.states) break;
    for (const [index, name] of packets.entries())
      for (const fired of leaving.get(name) ?? []) {
        const next = { packets: packets.toSpliced(index, 1, ...fired.targets), firings: [...firings, fired] };
        const key = keyOf(next.packets);
        if (key === keyOf(targets)) return next.firings;
        if (next.packets.length <= targets.length + limits.sparePackets && !ways.has(key)) ways.set(key, next);
      }
  }
  return undefined;
}

/** If the nets have the same channels and differ in a few distributors, each of which the other net can imitate: how. */
export function imitationsIn(claim: Claim): Imitation[] | undefined {
  const nets = netsOf(claim);
  const [left, right] = sides.map((side) => nets[side].channels.map(({ name, local }) => `${name} ${local}`).sort());
  if (left.join() !== right.join()) return undefined;
  const own = sides.flatMap((side) => {
    const shared = new Set(nets[otherSide(side)].distributors.map(distributorKey));
    return nets[side].distributors.filter((d) => !shared.has(distributorKey(d))).map((d) => [side, d] as const);
  });
  if (own.length > (claim.relation === 'weak' ? limits.differences : 0)) return undefined;
  const imitations: Imitation[] = [];
  for (const [side, distributor] of own) {
    const firings = distributor.filter ? undefined : firingsLike(distributor, nets[otherSide(side)]);
    if (!firings) return undefined;
    imitations.push({ side, distributor, firings });
  }
  return imitations;
}
