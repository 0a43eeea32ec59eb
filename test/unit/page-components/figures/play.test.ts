import { expect, test } from 'vitest';
import { readPair } from '../../../../src/components/player/pair.ts';
import { isTrueAt } from '../../../../src/engine/game/challenge.ts';
import { afterMoves } from '../../../../src/engine/game/position.ts';
import { yieldOf } from '../../../../src/engine/game/tactics.ts';
import { otherSide } from '../../../../src/engine/net/claim.ts';
import { getStatements } from '../../../../src/loaders/claims/claims.ts';
import { withReplacements } from '../../../../src/loaders/claims/source.ts';
import { playOf } from '../../../../src/page-components/figures/play.ts';

const lemmas = getStatements().filter(({ kind }) => kind === 'lemma');

test.each(lemmas)('without its hypothesis, the attack on $id beats every answer', ({ source, game }) => {
  const { packet, without } = game;
  const changed = withReplacements(source, without.replace);
  const { nets, start, script } = playOf({ ...without, source: changed, packet, expect: 'different' });
  const [{ attacked, attack }] = script;
  expect(attack).toEqual(playOf({ ...game, source, expect: 'equivalent' }).script[0].attack);

  const arena = { claim: readPair(nets).claim, assignment: [] };
  const after = yieldOf(arena, afterMoves(start, attacked, attack, []), attacked);
  const canMatch = isTrueAt(arena, start, otherSide(attacked), { op: 'can', action: 'tau', after });
  expect(canMatch).toBe(false);
});

test.each([
  ['a move that the net lacks', { move: 'a -> d' }, /no move/],
  ['a move without a packet', { move: 'b -> c' }, /holds no packet/],
  ['a defender who plays badly', { move: 'a -> c', answer: ['a -> b'] }, /better answer/],
])('the build refuses %s', (_, round, message) => {
  const source = 'check a -> b | b -> c | a -> c ~~ a -> b | b -> c';
  const script = [{ side: 'left', say: '', ...round }];
  expect(() => playOf({ source, expect: 'equivalent', packet: 'a', script })).toThrow(message);
});

test('the build refuses a script that does not win on different nets', () => {
  const script = [{ side: 'left', move: 'a?', say: '' }];
  expect(() => playOf({ source: 'check a -> b ~~ a -> c', expect: 'different', script })).toThrow(/end in a win/);
});
