import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { netsOf } from '../../../../src/engine/net/claim.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { hintFor } from '../../../../src/engine/rewriting/hint.ts';
import { matchesOf } from '../../../../src/engine/rewriting/matches.ts';
import { planProof } from '../../../../src/engine/rewriting/plan.ts';
import { renamingTo } from '../../../../src/engine/rewriting/renaming.ts';
import { applyRewrite, replay } from '../../../../src/engine/rewriting/rewrite.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { complete, paperGraph, ring, star } from '../../../../src/engine/topology/families.ts';
import { rules } from './planted.ts';

const exercise = (graph) => netsOf(broadcastClaim(graph));

test.each([
  ['a ring of two', ring(2), 5],
  ['a ring of three', ring(3), 12],
  ['the paper’s network', paperGraph, 22],
])('the plan for %s is a proof, as long as the paper’s method makes it', (_, graph, length) => {
  const { left, right } = exercise(graph);
  const { nets } = replay(
    left,
    planProof(left, right).map(({ rewrite }) => rewrite),
  );
  expect(nets).toHaveLength(length + 1);
  expect(renamingTo(nets.at(-1), right)).toBeDefined();
});

test.each([star(3), complete(3)])('the method also proves other strongly connected networks', (graph) => {
  const { left, right } = exercise(graph);
  expect(planProof(left, right)).toBeDefined();
});

test('there is no hint towards a goal that is out of reach', () => {
  expect(hintFor([readNet('new x. (*x | a -> x)')], readNet('new m. (*m | a -> m | m -> b)'))).toBeUndefined();
});

test.each([
  [ring(2), 40],
  [ring(3), 15],
  [paperGraph, 3],
])(
  'after any moves, following the hints reaches the goal, by moves that the reader is offered',
  async (graph, numRuns) => {
    const { left, right } = exercise(graph);
    const wandering = fc.array(fc.tuple(fc.constantFrom(...rules), fc.nat()), { minLength: 2, maxLength: 12 });
    await fc.assert(
      fc.property(wandering, (choices) => {
        const attempt = [left];
        for (const [rule, choice] of choices) {
          const { matches } = matchesOf(attempt.at(-1), rule);
          if (matches.length > 0) attempt.push(applyRewrite(attempt.at(-1), matches[choice % matches.length]));
        }
        let hint = hintFor(attempt, right);
        if (hint?.kind === 'undo') {
          attempt.length -= hint.moves;
          hint = hintFor(attempt, right);
        }
        while (hint) {
          const { rewrite, moves } = hint;
          expect(matchesOf(attempt.at(-1), rewrite).matches).toContainEqual(rewrite);
          attempt.push(applyRewrite(attempt.at(-1), rewrite));
          hint = hintFor(attempt, right);
          expect(hint?.moves ?? 0).toBeLessThan(moves);
        }
        expect(renamingTo(attempt.at(-1), right)).toBeDefined();
      }),
      { seed: 5, numRuns },
    );
  },
  60_000,
);
