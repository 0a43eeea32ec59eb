import { bridge, duplicator, isDuplicator, isLoser, localsOf, type Net } from '../net/net.ts';
import type { Direction, Rewrite } from './lemma.ts';
import { duploser } from './matching/definition.ts';
import { lookupOf } from './matching/lookup.ts';
import { adjacentTo } from './matching/places.ts';
import { renamingTo } from './renaming.ts';
import { applies, applyRewrite, changes, keyOfNet } from './rewrite.ts';

/** What a planned rewrite is for. `spoke` joins a channel to the hub; `tidy` removes what the hub makes redundant. */
type Purpose = 'untangle' | 'spoke' | 'tidy' | 'send' | 'receive' | 'collapse';

export interface PlannedRewrite {
  readonly rewrite: Rewrite;
  readonly purpose: Purpose;
  /** The local channel that is to become the medium. */
  readonly hub: string;
}

const shortcut = (direction: Direction, a: string, b: string, c: string): Rewrite => ({
  lemma: 'bridge-shortcut-redundancy',
  direction,
  channels: { a, b, c },
});

/** The paper's method for any hub: what would help, most pressing first, whether or not it applies. */
function* wishes(net: Net, hub: string): Generator<[Purpose, Rewrite]> {
  const { has, channel } = lookupOf(net);
  const direction = 'forward';
  const links = localsOf(net).filter((name) => name !== hub);
  const drawn = net.distributors.filter((d) => !isLoser(d) && !isDuplicator(d));
  const bridges = drawn.filter((d) => d.targets.length === 1).map((d) => [d.source, d.targets[0]]);
  const isLink = (name: string) => name !== hub && channel(name) === 'local';
  const detours = bridges.filter(([b]) => isLink(b));
  const collapse = ([b, a]: string[]): Rewrite => ({ lemma: 'duploss-detour-collapse', direction, channels: { a, b } });

  // A detour that holds another channel's duploser goes first: the other lemmas need it back.
  const bare = new Set(net.channels.flatMap(({ name }) => (duploser(name).every(has) ? [] : name)));
  for (const detour of detours) if (bare.has(detour[1])) yield ['collapse', collapse(detour)];

  for (const { source: a, targets: bs } of drawn)
    if (bs.length > 1) yield ['untangle', { lemma: 'distributor-split', direction, channels: { a, bs } }];

  for (const link of links.filter((link) => !has(bridge(link, hub)) || !has(bridge(hub, link))))
    for (const via of [...adjacentTo(net, link)].filter(isLink)) {
      yield ['spoke', shortcut('backward', link, via, hub)];
      yield ['spoke', shortcut('backward', hub, via, link)];
    }

  for (const [a, c] of bridges) if (isLink(a) && isLink(c)) yield ['tidy', shortcut(direction, a, hub, c)];

  for (const { source: a, targets: bs } of drawn) {
    if (a === hub || (bs.length === 1 && bs[0] === hub)) continue;
    yield ['send', { lemma: 'distributor-target-fusion', direction, channels: { a, bs, c: hub } }];
    // Fusion asks for bridges between the hub and every target, even if that target is the hub.
    if (bs.includes(hub) && has(duplicator(hub)))
      for (const via of links) yield ['send', shortcut('backward', hub, via, hub)];
    if (bs.length === 1 && channel(a) === 'global') {
      yield ['tidy', shortcut(direction, a, hub, bs[0])];
      yield ['send', shortcut('backward', a, bs[0], hub)];
    }
  }

  for (const [a1, b] of bridges)
    if (b !== hub) yield ['receive', { lemma: 'bridge-source-switch', direction, channels: { a1, a2: hub, b } }];

  if (has(bridge(hub, hub))) for (const via of links) yield ['tidy', shortcut(direction, hub, via, hub)];

  for (const detour of detours) yield ['collapse', collapse(detour)];
}

function nextRewrite(net: Net, hub: string): PlannedRewrite | undefined {
  for (const [purpose, rewrite] of wishes(net, hub))
    if (applies(net, rewrite) && changes(net, rewrite)) return { rewrite, purpose, hub };
  return undefined;
}

function planAround(net: Net, goal: Net, hub: string): PlannedRewrite[] | undefined {
  const plan: PlannedRewrite[] = [];
  const seen = new Set<string>();
  while (!renamingTo(net, goal)) {
    const key = keyOfNet(net);
    const next = seen.has(key) ? undefined : nextRewrite(net, hub);
    if (!next) return undefined;
    seen.add(key);
    plan.push(next);
    net = applyRewrite(net, next.rewrite);
  }
  return plan;
}

/** Of a net with more local channels, only so many of the busiest are tried as the hub, until one works. */
const mostHubs = 6;

/**
 * Rewrites that turn `net` into a `goal` with one local channel, by the paper's method around the best hub. The method
 * can fail where a proof exists.
 */
export function planProof(net: Net, goal: Net): PlannedRewrite[] | undefined {
  const hubs = localsOf(net);
  if (hubs.length <= mostHubs)
    return hubs
      .map((hub) => planAround(net, goal, hub))
      .filter((plan) => plan !== undefined)
      .sort((p, q) => p.length - q.length)[0];
  for (const hub of hubs.sort((a, b) => adjacentTo(net, b).size - adjacentTo(net, a).size).slice(0, mostHubs)) {
    const plan = planAround(net, goal, hub);
    if (plan) return plan;
  }
  return undefined;
}
