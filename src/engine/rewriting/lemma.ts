import { bridgeShortcutRedundancy } from './lemmas/bridge-shortcut-redundancy.ts';
import { bridgeSourceSwitch } from './lemmas/bridge-source-switch.ts';
import { distributorSplit } from './lemmas/distributor-split.ts';
import { distributorTargetFusion } from './lemmas/distributor-target-fusion.ts';
import { duplossDetourCollapse } from './lemmas/duploss-detour-collapse.ts';
import type { LemmaDefinition, Pattern } from './matching/definition.ts';

/** By the ID of its statement, in the order of Figure 4. */
const definitions = {
  'distributor-split': distributorSplit,
  'bridge-shortcut-redundancy': bridgeShortcutRedundancy,
  'distributor-target-fusion': distributorTargetFusion,
  'bridge-source-switch': bridgeSourceSwitch,
  'duploss-detour-collapse': duplossDetourCollapse,
};

export type Lemma = keyof typeof definitions;

export const lemmas = Object.keys(definitions) as readonly Lemma[];

/** The channels that each lemma's variables stand for. */
type Variables = { [L in Lemma]: Readonly<ReturnType<(typeof definitions)[L]['variables']>> };

export const definitionOf = (lemma: Lemma): LemmaDefinition<Variables[Lemma]> => definitions[lemma];

/** `forward` replaces the left side of Figure 4 with the right. */
export type Direction = 'forward' | 'backward';

export interface RewriteRule {
  readonly lemma: Lemma;
  readonly direction: Direction;
}

export const directions: readonly Direction[] = ['forward', 'backward'];

export const rules: readonly RewriteRule[] = lemmas.flatMap((lemma) =>
  directions.map((direction) => ({ lemma, direction })),
);

/**
 * A rule at one place of a net. Two variables may stand for one channel, since bisimilarity in an asynchronous
 * calculus survives substitution. The exception is a channel that the lemma binds.
 */
export type Rewrite = {
  [L in Lemma]: { readonly lemma: L; readonly direction: Direction; readonly channels: Variables[L] };
}[Lemma];

/** `channels` must come from the definition of the rule's own lemma. */
export const rewriteAt = ({ lemma, direction }: RewriteRule, channels: Variables[Lemma]): Rewrite =>
  ({ lemma, direction, channels }) as Rewrite;

/** The rule applied to its own picture with n targets, where each variable stands for itself. */
export const ownRewrite = (rule: RewriteRule, n: number): Rewrite =>
  rewriteAt(rule, definitionOf(rule.lemma).variables(Array.from({ length: n }, (_, i) => `b${i + 1}`)));

export function patternOf(rewrite: Rewrite): Pattern {
  const { context, before, after } = definitionOf(rewrite.lemma).pattern(rewrite.channels);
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
