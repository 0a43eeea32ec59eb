import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { getStatement } from '../../../../src/loaders/claims/claims.ts';
import { lemmas, ownRewrite } from '../../../../src/engine/rewriting/lemma.ts';
import { matchesOf } from '../../../../src/engine/rewriting/matches.ts';
import { applyRewrite } from '../../../../src/engine/rewriting/rewrite.ts';
import { sortedNet } from '../../arbitraries.ts';

test('every file in lemmas/ is listed under its name', () =>
  expect(lemmas.map((lemma) => `${lemma}.ts`).sort()).toEqual(readdirSync('src/engine/rewriting/lemmas').sort()));

test.each(lemmas)('%s is found on the left of its statement, and gives the right', (lemma) => {
  const { left, right } = getStatement(lemma, 2).claim;
  const rule = { lemma, direction: 'forward' };
  expect(matchesOf(left, rule).matches).toContainEqual(ownRewrite(rule, 2));
  expect(sortedNet(applyRewrite(left, ownRewrite(rule, 2))).distributors).toEqual(sortedNet(right).distributors);
});
