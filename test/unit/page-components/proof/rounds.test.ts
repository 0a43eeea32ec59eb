import { expect, test } from 'vitest';
import { roundsOf } from '../../../../src/page-components/proof/rounds.ts';
import { getStatement } from '../../../../src/loaders/claims/claims.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { writtenRounds } from '../../../../src/content/data/rounds.ts';

test.each(Object.keys(writtenRounds))(
  '%s has an attack in each net, with an answer that restores the match',
  (lemma) => {
    expect(roundsOf(lemma, getStatement(lemma).claim).map(({ side }) => side)).toEqual(['left', 'right']);
  },
);

test('an answer is refused if its net cannot make it, or if it leaves other packets', () => {
  const { left } = getStatement('distributor-split').claim;
  const right = readNet('?b1 | ?b2 | a -> b1 | a -> b2');
  expect(() => roundsOf('distributor-split', { left, right })).toThrow('has no +a');
  const exposed = { left: readNet('*b | a <-> b'), right: readNet('*a') };
  expect(() => roundsOf('duploss-detour-collapse', exposed)).toThrow('leaves other packets');
});
