// What becomes of the paper's proof on a claim that the reader has changed.
import { joined, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { netsOf, type Claim } from '../../../engine/net/claim.ts';
import { localsOf, renameChannels, type Net } from '../../../engine/net/net.ts';
import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
import { planProof } from '../../../engine/rewriting/plan.ts';
import { distributorsPhrase } from '../../../engine/rewriting/matching/phrases.ts';
import { renamingTo } from '../../../engine/rewriting/renaming.ts';
import { replay, without, type Obstacle } from '../../../engine/rewriting/rewrite.ts';
import { isDrawable } from '../../../engine/layout/nodes.ts';
import { hub, moves, rewrites, type NumberedMove } from '../../../content/data/paper-proof.ts';

/** `nets` are the reader's net and the result of each move that applied. `astray`: all did, but not to the goal. */
export type Replayed = { readonly nets: readonly Net[]; readonly goal: Net } & (
  | { readonly kind: 'proved' | 'astray' }
  | { readonly kind: 'stuck'; readonly move: NumberedMove; readonly obstacles: readonly Obstacle[] }
);

/** The lemmas say nothing about a `strong` claim, and a `large` one cannot be shown. */
export type Outcome = Replayed | { readonly kind: 'strong' } | { readonly kind: 'large' };

function replayed(start: Net, goal: Net): Replayed {
  const { nets, obstacles } = replay(start, rewrites);
  if (obstacles.length > 0) return { kind: 'stuck', nets, goal, move: moves[nets.length - 1], obstacles };
  return { kind: renamingTo(nets.at(-1)!, goal) ? 'proved' : 'astray', nets, goal };
}

/** The moves start from the left net, unless they get further from the right one. */
export function outcomeOf(claim: Claim): Outcome {
  if (claim.relation === 'strong') return { kind: 'strong' };
  const { left, right } = netsOf(claim);
  if (!isDrawable(left) || !isDrawable(right)) return { kind: 'large' };
  const [fromLeft, fromRight] = [replayed(left, right), replayed(right, left)];
  return fromRight.nets.length > fromLeft.nets.length ? fromRight : fromLeft;
}

/** The fate of the proof, in a few words. */
export function headlineOf(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'proved':
      return 'goes through';
    case 'stuck':
      return `breaks at move ${outcome.move.number}`;
    case 'astray':
      return 'ends at another net';
    case 'strong':
      return 'does not apply';
    case 'large':
      return 'is not replayed';
  }
}

/** How the last net of a replay compares with the goal. */
export function endingOf({ kind, nets, goal }: Replayed): Phrase {
  if (kind === 'proved')
    return phrase`Every move applies, and the result is the goal, up to the names of local channels.`;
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
