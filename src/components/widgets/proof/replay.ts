// What becomes of the paper's proof on a claim that the reader has changed.
import { joined, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { netsOf, type Claim } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import { localsOf, renameChannels, type Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { planProof } from '../../../engine/rewriting/plan.ts';
import { distributorsPhrase } from '../../../engine/explanation/distributor.ts';
import { renamingTo } from '../../../engine/rewriting/renaming.ts';
import { replay, without, type Obstacle } from '../../../engine/rewriting/rewrite.ts';
import { reasonsFor, rewritePhrase } from '../../../engine/rewriting/reasons.ts';
import { carry, type Drawing } from '../../../engine/layout/carry.ts';
import { isDrawable } from '../../../engine/layout/nodes.ts';
import { placed } from './placing.ts';

/** The paper's moves, step by step, each step with the layout that it is played on. */
export interface ProofScript {
  /** The link that ends up as the medium. */
  readonly hub: string;
  readonly steps: readonly { readonly rewrites: readonly Rewrite[]; readonly layout: Layout }[];
}

export const rewritesOf = ({ steps }: ProofScript): Rewrite[] => steps.flatMap(({ rewrites }) => rewrites);

/** `nets` are the reader's net and the result of each move that applied. `astray`: all did, but not to the goal. */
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

/** The moves start from the left net, unless they get further from the right one. */
export function replayOn(claim: Claim, script: ProofScript): ReplayOutcome {
  if (claim.relation === 'strong') return { kind: 'strong' };
  const { left, right } = netsOf(claim);
  if (!isDrawable(left) || !isDrawable(right)) return { kind: 'large' };
  const rewrites = rewritesOf(script);
  const [fromLeft, fromRight] = [replayed(left, right, rewrites), replayed(right, left, rewrites)];
  return fromRight.nets.length > fromLeft.nets.length ? fromRight : fromLeft;
}

/** The reader's net after some moves, placed as the paper's is at that point. `start` is the paper's first net. */
export function drawingAfter(made: number, { nets }: Replayed, script: ProofScript, start: Net): Drawing {
  const layouts = script.steps.flatMap(({ rewrites, layout }) => rewrites.map(() => layout));
  const layout = layouts[made] ?? layouts.at(-1)!;
  const papers = replay(start, rewritesOf(script).slice(0, made)).nets[made];
  return placed(nets[made], carry({ net: papers, layout }, nets[made], layout));
}

/** What became of the proof, in a few words. */
export function headlineOf(outcome: ReplayOutcome): string {
  switch (outcome.kind) {
    case 'proved':
      return 'goes through';
    case 'stuck':
      return `breaks at move ${outcome.nets.length}`;
    case 'astray':
      return 'ends at another net';
    case 'strong':
      return 'does not apply';
    case 'large':
      return 'is not replayed';
  }
}

/** Why the replay stopped, or how its last net compares with the goal. */
export function endingOf(outcome: Replayed, { hub }: ProofScript): Phrase {
  if (outcome.kind === 'stuck')
    return phrase`We cannot ${rewritePhrase(outcome.rewrite)}. ${reasonsFor(outcome.obstacles)}`;
  if (outcome.kind === 'proved') return phrase`Every move applies, and the result is the goal.`;
  const { nets, goal } = outcome;
  const [medium, ...others] = localsOf(goal);
  const renamable = others.length === 0 && goal.channels.every(({ name }) => name !== hub);
  const wanted = renameChannels(goal, (name) => (renamable && name === medium ? hub : name)).distributors;
  const { distributors } = nets.at(-1)!;
  const [extra, lacking] = [without(distributors, wanted), without(wanted, distributors)];
  const differences = [
    ...(extra.length > 0 ? [phrase`The goal does not have ${distributorsPhrase(extra)}.`] : []),
    ...(lacking.length > 0 ? [phrase`This net lacks ${distributorsPhrase(lacking)}.`] : []),
  ];
  const difference = differences.length > 0 ? joined(differences, ' ') : phrase`Other channels are local there.`;
  return phrase`Every move applies, but the result is not the goal. ${difference}`;
}

/** Planning runs between two keystrokes, and its cost grows fast with these. */
const plannable = { locals: 7, distributors: 48 };

/** Other moves with the same lemmas that reach the goal, if the paper's method finds some. */
export function mendOf({ nets: [start], goal }: Replayed): Rewrite[] | undefined {
  if (localsOf(start).length > plannable.locals || start.distributors.length > plannable.distributors) return undefined;
  return planProof(start, goal)?.map(({ rewrite }) => rewrite);
}
