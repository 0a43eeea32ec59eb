import type { Phrase } from '../../explanation/phrase.ts';
import { bridge, duplicator, loser, type Distributor, type Net } from '../../net/net.ts';

/** The two sides of a lemma, in the order in which a rewrite uses them. */
export interface Pattern {
  /** On both sides: it must be there, and it stays. */
  readonly context: readonly Distributor[];
  readonly before: readonly Distributor[];
  readonly after: readonly Distributor[];
}

/**
 * All that makes a lemma a rewrite rule. `Channels` has its variables, named as in its statement: each stands for a
 * channel, and `bs` for b₁ to bₙ, of which there must be at least one.
 */
export interface LemmaDefinition<Channels> {
  /** One word, for a button. */
  readonly name: string;
  /** One sentence on what it is good for. */
  readonly gist: string;
  /** Words for the two directions, unless it reads the same both ways. */
  readonly verbs?: { readonly forward: string; readonly backward: string };
  /** Each variable standing for itself, as in the lemma's picture. */
  variables(bs: readonly string[]): Channels;
  /** From left to right. */
  pattern(channels: Channels): Pattern;
  /** A channel that is local to the left side. Forwards it goes, so nothing else may use it; backwards it is new. */
  bound?(channels: Channels): string;
  /** Every match, among places that come close. Those that do not fit are sorted out, and explain a near miss. */
  candidates(net: Net, forward: boolean): Iterable<Channels>;
  /** What a rewrite does, to follow “we can”. By default, it turns `before` into `after`. */
  action?(channels: Channels, forward: boolean, pattern: Pattern): Phrase;
  /** The channel to click for a match, where that is not the distributor that it replaces. */
  handle?(channels: Channels, forward: boolean): string | undefined;
}

export const duploser = (a: string): Distributor[] => [loser(a), duplicator(a)];

export const bridgesBetween = (a: string, b: string): Distributor[] => [bridge(a, b), bridge(b, a)];
