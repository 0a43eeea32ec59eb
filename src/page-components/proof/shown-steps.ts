import { check, type Result } from '../../engine/check.ts';
import type { Net } from '../../engine/net/net.ts';
import { applies, applyRewrite, keyOfNet } from '../../engine/rewriting/rewrite.ts';
import type { NumberedRewrite, ShownStep } from '../../components/widgets/proof/step.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import { getDerivation, paperLayoutsOf } from './derivation.ts';

/** All the steps, among the computers, or the one with this ID, in the paper's layouts. */
export function getShownSteps(only?: string): ShownStep[] {
  const { steps } = getDerivation();
  const anchors = ['m', ...steps.slice(0, -1).map(({ figure }) => figure), 'd'].map((name) => `figure-${name}`);
  let made = 0;
  const shown = steps.map((step, index) => ({
    ...step,
    number: index + 1,
    rewrites: step.rewrites.map((one) => ({ ...one, number: ++made })),
    layouts: only ? paperLayoutsOf(index) : undefined,
    anchors: { start: only || index === 0 ? anchors[index] : undefined, end: anchors[index + 1] },
  }));
  const wanted = shown.filter(({ id }) => !only || id === only);
  if (wanted.length === 0) throw new Error(`The proof has no step ${only}.`);
  return wanted;
}

const verdicts = new Map<string, Result['verdict']>();

/** The kernel's verdict on M, with its lossy inboxes, and this net. Throws unless they are equivalent. */
export function verdictAgainstStart(net: Net): Result['verdict'] {
  const key = keyOfNet(net);
  if (!verdicts.has(key)) {
    const { claim } = getStatement('broadcast-via-multicast');
    verdicts.set(key, check({ ...claim, left: getDerivation().start, right: net, lossy: [] }).verdict);
  }
  const verdict = verdicts.get(key)!;
  if (verdict !== 'equivalent') throw new Error(`A net of the proof is ${verdict} from M: ${key}`);
  return verdict;
}

/** Checks every net that the rewrites lead to, in any order. Throws if some order leaves a rewrite that does not apply. */
function checkEveryOrder(net: Net, rewrites: readonly NumberedRewrite[]): void {
  verdictAgainstStart(net);
  const offered = rewrites.filter(({ rewrite }) => applies(net, rewrite));
  if (rewrites.length > 0 && offered[0] !== rewrites[0])
    throw new Error('A reader could make the rewrites in an order that fails.');
  for (const next of offered)
    checkEveryOrder(
      applyRewrite(net, next.rewrite),
      rewrites.filter((other) => other !== next),
    );
}

/** The verdict on every net that a reader can reach in these steps. */
export function verdictOnSteps(steps: readonly ShownStep[]): Result['verdict'] {
  const { figures } = getDerivation();
  for (const { number, rewrites } of steps) checkEveryOrder(figures[number - 1], rewrites);
  return verdictAgainstStart(figures[steps.at(-1)!.number]);
}
