import { expect, test } from 'vitest';
import { Budget } from '../../../../src/engine/kernel/budget.ts';
import { certify } from '../../../../src/engine/kernel/kernel.ts';
import { buildSystem } from '../../../../src/engine/net/system.ts';
import { dropUnseen, findErasures, mergeCycles } from '../../../../src/engine/search/bridges.ts';
import { proveEquations } from '../../../../src/engine/search/equations.ts';
import { reachableActionsOf } from '../../../../src/engine/search/reachable-actions.ts';
import { Prover } from '../../../../src/engine/search/prover.ts';
import { withinSlice } from '../../../../src/engine/search/slice.ts';
import { readCorpus } from '../../../corpus/read.ts';

// The real search only tries pairs that no short formula separates, which would hide an unsound kind of step.
// This one takes all states to be alike, so it finds whatever the steps allow.
function proveBlindly(claim) {
  const prover = new Prover(buildSystem(claim, []), new Budget(Infinity));
  dropUnseen(prover, reachableActionsOf(prover.system, prover.budget));
  mergeCycles(prover, findErasures(prover));
  const alike = { ofPlace: prover.system.places.map(() => 0), times: () => 0 };
  withinSlice(prover.budget, 50_000, () => {
    for (const pair of [1, 2])
      while (!prover.finished && proveEquations(prover, alike, { pair, slack: 3, states: 30 }));
  });
  return prover;
}

test('the steps prove no false claim, even for a search that believes everything', () => {
  const verdicts = readCorpus('random').map(({ id, claim, expected }) => {
    const { finished, steps } = proveBlindly(claim);
    if (!finished) return `no proof of ${expected}`;
    expect(expected, id).not.toBe('different');
    certify(claim, { verdict: 'equivalent', cases: [{ assignment: [], steps }] });
    return JSON.stringify(steps).includes('spares') ? 'proof with spares' : 'proof';
  });
  const count = (verdict) => verdicts.filter((one) => one === verdict).length;
  expect(count('no proof of different')).toBeGreaterThan(150);
  expect(count('proof with spares')).toBeGreaterThan(15);
});
