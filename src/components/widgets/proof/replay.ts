// What becomes of the paper's proof on a claim that the reader has changed.
import { joined, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { netsOf, type Claim } from '../../../engine/net/claim.ts';
import { distributorKey, isDuplicator, localsOf, renameChannels, type Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { distributorsPhrase } from '../../../engine/explanation/distributor.ts';
import { renamingTo } from '../../../engine/rewriting/renaming.ts';
import { replay, without, type Obstacle } from '../../../engine/rewriting/rewrite.ts';
import { reasonsFor, rewritePhrase } from '../../../engine/rewriting/reasons.ts';
import { isDrawable, isMark } from '../../../engine/layout/nodes.ts';

/** `nets` are the reader's net and the result of each rewrite that applied. `astray`: all did, but not to the goal. */
export type Replayed = { readonly nets: readonly Net[]; readonly goal: Net } & (
  | { readonly kind: 'proved' | 'astray' }
  | { readonly kind: 'stuck'; readonly rewrite: Rewrite; readonly obstacles: readonly Obstacle[] }
);

/** The lemmas say nothing about a `strong` claim, and a `large` one cannot be shown. */
export type ReplayOutcome = Replayed | { readonly kind: 'strong' } | { readonly kind: 'large' };

function replayed(start: Net, goal: Net, rewrites: readonly Rewrite[]): Replayed {
  const { nets, obstacles } = replay(start, rewrites);
  if (obstacles.length > 0) return { kind: 'stuck', nets, goal, rewrite: rewrites[nets.length - 1], obstacles };
  return { kind: renamingTo(nets.at(-1)!, goal) ? 'proved' : 'astray', nets, goal };
}

/** The rewrites start from the left net, unless they get further from the right one. */
export function replayOn(claim: Claim, rewrites: readonly Rewrite[]): ReplayOutcome {
  if (claim.relation === 'strong') return { kind: 'strong' };
  const { left, right } = netsOf(claim);
  if (!isDrawable(left) || !isDrawable(right)) return { kind: 'large' };
  const [fromLeft, fromRight] = [replayed(left, right, rewrites), replayed(right, left, rewrites)];
  return fromRight.nets.length > fromLeft.nets.length ? fromRight : fromLeft;
}

/** What became of the proof, in a few words. */
export function headlineOf(outcome: ReplayOutcome): string {
  switch (outcome.kind) {
    case 'proved':
      return 'goes through';
    case 'stuck':
      return `breaks at rewrite ${outcome.nets.length}`;
    case 'astray':
      return 'ends at another net';
    case 'strong':
      return 'does not apply';
    case 'large':
      return 'is not replayed';
  }
}

/** Why the replay stopped, or how its last net compares with the goal. */
export function endingOf(outcome: ReplayOutcome): Phrase {
  if (outcome.kind === 'strong') return phrase`The lemmas are weak bisimilarities. They cannot prove a strong one.`;
  if (outcome.kind === 'large') return phrase`The nets are too large to draw.`;
  if (outcome.kind === 'stuck')
    return phrase`We cannot ${rewritePhrase(outcome.rewrite)}. ${reasonsFor(outcome.obstacles)}`;
  if (outcome.kind === 'proved') return phrase`Every rewrite applies, and the result is the goal.`;
  const { nets, goal } = outcome;
  const { distributors } = nets.at(-1)!;
  const [[medium, ...others], hub] = [localsOf(goal), distributors.find(isDuplicator)?.source];
  const renamable = hub && others.length === 0 && goal.channels.every(({ name }) => name !== hub);
  const wanted = renameChannels(goal, (name) => (renamable && name === medium ? hub : name)).distributors;
  const [extra, lacking] = [without(distributors, wanted), without(wanted, distributors)];
  const differences = [
    ...(extra.length > 0 ? [phrase`The goal does not have ${distributorsPhrase(extra)}.`] : []),
    ...(lacking.length > 0 ? [phrase`This net lacks ${distributorsPhrase(lacking)}.`] : []),
  ];
  const difference = differences.length > 0 ? joined(differences, ' ') : phrase`Other channels are local there.`;
  return phrase`Every rewrite applies, but the result is not the goal. ${difference}`;
}

/** The squares that are new in `net`, and the channels that are new or have other marks or another ring. */
export function changedNodes(original: Net, net: Net): string[] {
  const added = without(net.distributors, original.distributors);
  const marks = [...added, ...without(original.distributors, net.distributors)].filter(isMark);
  const channels = net.channels.filter((c) => !original.channels.some((o) => o.name === c.name && o.local === c.local));
  return [...added.map(distributorKey), ...marks.map(({ source }) => source), ...channels.map(({ name }) => name)];
}
