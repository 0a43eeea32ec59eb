import { bridge, duplicator, loser, type Distributor, type Net } from '../net/net.ts';
import { hasCoincidence, type Rewrite, type RewriteRule } from './lemma.ts';
import { lookupOf } from './lookup.ts';
import { applies, changes, obstaclesTo, type Obstacle } from './rewrite.ts';

const isBridge = ({ targets, filter }: Distributor) => !filter && targets.length === 1;

function successors(net: Net, channel: string): string[] {
  return lookupOf(net)
    .touching(channel)
    .flatMap((d) => (isBridge(d) && d.source === channel ? d.targets : []));
}

function neighbours(net: Net, channel: string): Set<string> {
  const touching = lookupOf(net).touching(channel);
  return new Set(touching.flatMap((d) => (d.source === channel ? d.targets : d.source)));
}

function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = from; i + size <= items.length; i++)
    for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/** Every non-empty subset of every pool, smallest first, so that a limit cuts off only the widest. */
function* choices<P extends { pool: string[] }>(places: P[]): Generator<[P, string[]]> {
  for (let size = 1; places.length > 0; size++) {
    for (const place of places) for (const bs of subsets(place.pool, size)) yield [place, bs];
    places = places.filter(({ pool }) => pool.length > size);
  }
}

function freshName(net: Net): string {
  let number = 1;
  while (lookupOf(net).channel(`d${number}`)) number++;
  return `d${number}`;
}

/** Every match of the rule, among places that come close. */
function* candidates(net: Net, { lemma, direction }: RewriteRule): Generator<Rewrite> {
  const { has } = lookupOf(net);
  const names = net.channels.map(({ name }) => name);
  const forward = direction === 'forward';
  const plain = net.distributors.filter(({ targets, filter }) => !filter && targets.length > 0);
  const bridges = plain.filter(isBridge).map(({ source, targets }) => [source, targets[0]]);
  switch (lemma) {
    case 'distributor-split': {
      if (forward) {
        for (const { source: a, targets: bs } of plain) yield { lemma, direction, channels: { a, bs } };
        return;
      }
      const places = names.map((a) => {
        const all = successors(net, a);
        return { a, all, pool: has(duplicator(a)) ? all.filter((b) => has(loser(b))) : [] };
      });
      for (const [{ a }, bs] of choices(places)) yield { lemma, direction, channels: { a, bs } };
      for (const { a, all, pool } of places)
        if (pool.length < all.length) yield { lemma, direction, channels: { a, bs: all } };
      return;
    }
    case 'bridge-shortcut-redundancy':
      for (const [a, b] of bridges)
        for (const c of successors(net, b)) yield { lemma, direction, channels: { a, b, c } };
      return;
    case 'distributor-target-fusion': {
      if (forward) {
        for (const { source: a, targets: bs } of plain)
          for (const c of neighbours(net, bs[0])) yield { lemma, direction, channels: { a, bs, c } };
        return;
      }
      const places = bridges.map(([a, c]) => {
        const duplosing = has(loser(c)) && has(duplicator(c));
        return { a, c, pool: duplosing ? successors(net, c).filter((b) => has(bridge(b, c))) : [] };
      });
      for (const [{ a, c }, bs] of choices(places)) yield { lemma, direction, channels: { a, bs, c } };
      for (const { a, c, pool } of places)
        if (pool.length === 0)
          for (const b of neighbours(net, c)) yield { lemma, direction, channels: { a, bs: [b], c } };
      return;
    }
    case 'bridge-source-switch':
      for (const [from, b] of bridges)
        for (const to of neighbours(net, from))
          yield { lemma, direction, channels: forward ? { a1: from, a2: to, b } : { a1: to, a2: from, b } };
      return;
    case 'duploss-detour-collapse':
      if (forward)
        for (const b of names) for (const a of neighbours(net, b)) yield { lemma, direction, channels: { a, b } };
      else {
        const b = freshName(net);
        for (const a of names) yield { lemma, direction, channels: { a, b } };
      }
  }
}

/**
 * The places where the rule applies and changes the net; `complete` is false if there are more than `limit`.
 * Backwards, split and fusion could repeat a target without end. They are listed with each target at most once.
 */
export function matchesOf(net: Net, rule: RewriteRule, limit = 200): { matches: Rewrite[]; complete: boolean } {
  const matches: Rewrite[] = [];
  for (const rewrite of candidates(net, rule)) {
    if (!applies(net, rewrite) || !changes(net, rewrite)) continue;
    if (matches.length === limit) return { matches, complete: false };
    matches.push(rewrite);
  }
  return { matches, complete: true };
}

interface NearMiss {
  readonly rewrite: Rewrite;
  readonly obstacles: readonly Obstacle[];
}

/** What other rewrites may well clear away weighs less than what is simply not there. */
function weightOf(obstacle: Obstacle): number {
  if (obstacle.kind === 'used-elsewhere') return obstacle.by.length;
  return obstacle.kind === 'missing' && obstacle.alike.length > 0 ? 1 : 4;
}

const distance = ({ obstacles }: NearMiss) => obstacles.reduce((sum, obstacle) => sum + weightOf(obstacle), 0);

/** The place where the rule comes closest to applying without doing so, among the first `limit` looked at. */
export function nearestMiss(net: Net, rule: RewriteRule, limit = 2000): NearMiss | undefined {
  let nearest: NearMiss | undefined;
  for (const rewrite of candidates(net, rule)) {
    if (limit-- === 0) break;
    if (hasCoincidence(rewrite) || !changes(net, rewrite)) continue;
    const miss = { rewrite, obstacles: obstaclesTo(net, rewrite) };
    if (miss.obstacles.length > 0 && (!nearest || distance(miss) < distance(nearest))) nearest = miss;
  }
  return nearest;
}
