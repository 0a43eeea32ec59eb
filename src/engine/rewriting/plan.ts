import { bridge, distributorKey, duplicator, isDuplicator, isLoser, localsOf, type Net } from '../net/net.ts';
import type { Direction, Rewrite } from './lemma.ts';
import { lookupOf } from './matching/lookup.ts';
import { renamingTo } from './renaming.ts';
import { applies, applyRewrite, changeOf, changes } from './rewrite.ts';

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
  const detours = bridges
    .filter(([b]) => links.includes(b))
    .map(([b, a]): Rewrite => ({ lemma: 'duploss-detour-collapse', direction, channels: { a, b } }));

  // A detour that holds another channel's duploser goes first: the other lemmas need it back.
  for (const detour of detours) if (changeOf(net, detour).added.length > 0) yield ['collapse', detour];

  for (const { source: a, targets: bs } of drawn)
    yield ['untangle', { lemma: 'distributor-split', direction, channels: { a, bs } }];

  for (const link of links)
    for (const via of links) {
      yield ['spoke', shortcut('backward', link, via, hub)];
      yield ['spoke', shortcut('backward', hub, via, link)];
    }

  for (const [a, c] of bridges)
    if (links.includes(a) && links.includes(c)) yield ['tidy', shortcut(direction, a, hub, c)];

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

  for (const detour of detours) yield ['collapse', detour];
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
    const key = net.distributors.map(distributorKey).sort().join('|');
    const next = seen.has(key) ? undefined : nextRewrite(net, hub);
    if (!next) return undefined;
    seen.add(key);
    plan.push(next);
    net = applyRewrite(net, next.rewrite);
  }
  return plan;
}

/**
 * Rewrites that turn `net` into a `goal` with one local channel, by the paper's method around the best hub. The method
 * can fail where a proof exists. After the first rewrite of a plan the best plan is shorter, so taking first rewrites
 * again and again reaches the goal.
 */
export function planProof(net: Net, goal: Net): PlannedRewrite[] | undefined {
  const plans = localsOf(net).map((hub) => planAround(net, goal, hub));
  return plans.filter((plan) => plan !== undefined).sort((p, q) => p.length - q.length)[0];
}
