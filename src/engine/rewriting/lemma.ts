import { bridge, duplicator, loser, type Distributor } from '../net/net.ts';

/** The channels that each lemma's variables stand for, named as in Figure 4. `bs` is b₁ to bₙ. */
interface Variables {
  'distributor-split': { readonly a: string; readonly bs: readonly string[] };
  'bridge-shortcut-redundancy': { readonly a: string; readonly b: string; readonly c: string };
  'distributor-target-fusion': { readonly a: string; readonly bs: readonly string[]; readonly c: string };
  'bridge-source-switch': { readonly a1: string; readonly a2: string; readonly b: string };
  'duploss-detour-collapse': { readonly a: string; readonly b: string };
}

export type Lemma = keyof Variables;

export const lemmas: readonly Lemma[] = [
  'distributor-split',
  'bridge-shortcut-redundancy',
  'distributor-target-fusion',
  'bridge-source-switch',
  'duploss-detour-collapse',
];

/** `forward` replaces the left side of Figure 4 with the right. */
export type Direction = 'forward' | 'backward';

export interface RewriteRule {
  readonly lemma: Lemma;
  readonly direction: Direction;
}

/**
 * A rule at one place of a net. Two variables may stand for one channel, since bisimilarity in an asynchronous
 * calculus survives substitution. The exception is the detour's `b`, which the lemma binds.
 */
export type Rewrite = {
  [L in Lemma]: { readonly lemma: L; readonly direction: Direction; readonly channels: Variables[L] };
}[Lemma];

/** The two sides of a lemma, in the order in which a rewrite uses them. */
interface Pattern {
  /** On both sides: it must be there, and it stays. */
  readonly context: readonly Distributor[];
  readonly before: readonly Distributor[];
  readonly after: readonly Distributor[];
}

const duploser = (a: string) => [loser(a), duplicator(a)];

const bothWays = (a: string, b: string) => [bridge(a, b), bridge(b, a)];

function forwardPattern({ lemma, channels }: Rewrite): Pattern {
  switch (lemma) {
    case 'distributor-split': {
      const { a, bs } = channels;
      const context = [duplicator(a), ...bs.map(loser)];
      return { context, before: [{ source: a, targets: bs }], after: bs.map((b) => bridge(a, b)) };
    }
    case 'bridge-shortcut-redundancy': {
      const { a, b, c } = channels;
      return { context: [bridge(a, b), bridge(b, c)], before: [bridge(a, c)], after: [] };
    }
    case 'distributor-target-fusion': {
      const { a, bs, c } = channels;
      const context = [...duploser(c), ...bs.flatMap((b) => bothWays(b, c))];
      return { context, before: [{ source: a, targets: bs }], after: [bridge(a, c)] };
    }
    case 'bridge-source-switch': {
      const { a1, a2, b } = channels;
      return { context: bothWays(a1, a2), before: [bridge(a1, b)], after: [bridge(a2, b)] };
    }
    case 'duploss-detour-collapse': {
      const { a, b } = channels;
      return { context: [], before: [...bothWays(a, b), ...duploser(b)], after: duploser(a) };
    }
  }
}

export function patternOf(rewrite: Rewrite): Pattern {
  const { context, before, after } = forwardPattern(rewrite);
  return rewrite.direction === 'forward' ? { context, before, after } : { context, before: after, after: before };
}

/** Each variable with the channel that it stands for. The members of `bs` are `b1`, `b2` and so on. */
export function bindingsOf({ channels }: Rewrite): [variable: string, channel: string][] {
  return Object.entries<string | readonly string[]>(channels).flatMap(([variable, value]): [string, string][] =>
    typeof value === 'string' ? [[variable, value]] : value.map((channel, i) => [`b${i + 1}`, channel]),
  );
}

/** Whether two variables stand for one channel, so that the match does not look like the lemma's picture. */
export function hasCoincidence(rewrite: Rewrite): boolean {
  const channels = bindingsOf(rewrite).map(([, channel]) => channel);
  return new Set(channels).size < channels.length;
}
