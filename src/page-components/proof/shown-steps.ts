import { check, type Result } from '../../engine/check.ts';
import { computerLayout } from '../../engine/layout/computers.ts';
import { distributorKey, type Net } from '../../engine/net/net.ts';
import { applies, applyRewrite } from '../../engine/rewriting/rewrite.ts';
import type { ProofMove } from '../../components/widgets/proof/derivation.ts';
import type { ShownStep } from '../../components/widgets/proof/walkthrough.svelte.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import { getDerivation, getProofDrawings } from './derivation.ts';

/** All the steps, among the computers, or the one with this ID, in the paper's layouts. */
export function getShownSteps(only?: string): ShownStep[] {
  const { steps, workspaces, figures } = getDerivation();
  const anchors = ['m', ...steps.slice(0, -1).map(({ figure }) => figure), 'd'].map((name) => `figure-${name}`);
  let made = 0;
  const shown = steps.map((step, index) => ({
    ...step,
    number: index + 1,
    moves: step.moves.map((move) => ({ ...move, number: ++made })),
    workspace: only ? workspaces[index] : computerLayout,
    arrival: only ? figures[index + 1] : computerLayout,
    anchors: { start: only || index === 0 ? anchors[index] : undefined, end: anchors[index + 1] },
  }));
  const wanted = shown.filter(({ id }) => !only || id === only);
  if (wanted.length === 0) throw new Error(`The proof has no step ${only}.`);
  return wanted;
}

const verdicts = new Map<string, Result['verdict']>();

/** The kernel's verdict on M, with its lossy inboxes, and this net. Throws unless they are equivalent. */
export function verdictAgainstStart(net: Net): Result['verdict'] {
  const key = net.distributors.map(distributorKey).sort().join(' | ');
  if (!verdicts.has(key)) {
    const { claim } = getStatement('broadcast-via-multicast');
    verdicts.set(key, check({ ...claim, left: getDerivation().start, right: net, lossy: [] }).verdict);
  }
  const verdict = verdicts.get(key)!;
  if (verdict !== 'equivalent') throw new Error(`A net of the proof is ${verdict} from M: ${key}`);
  return verdict;
}

/** Checks every net that the moves lead to, in any order. Throws if some order leaves a move that does not apply. */
function checkEveryOrder(net: Net, moves: readonly ProofMove[]): void {
  verdictAgainstStart(net);
  const offered = moves.filter(({ rewrite }) => applies(net, rewrite));
  if (moves.length > 0 && offered[0] !== moves[0])
    throw new Error('A reader could make the moves in an order that fails.');
  for (const move of offered)
    checkEveryOrder(
      applyRewrite(net, move.rewrite),
      moves.filter((other) => other !== move),
    );
}

/** The verdict on every net that a reader can reach in these steps. */
export function verdictOnSteps(steps: readonly ShownStep[]): Result['verdict'] {
  const { figures } = getProofDrawings();
  for (const { number, moves } of steps) checkEveryOrder(figures[number - 1].net, moves);
  return verdictAgainstStart(figures[steps.at(-1)!.number].net);
}
