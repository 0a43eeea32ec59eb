import { expect, test } from 'vitest';
import { afterMoves, startPosition } from '../../../../src/engine/game/position.ts';
import { enabledMoves } from '../../../../src/components/player/run.ts';
import { defenderOf } from '../../../../src/engine/game/tactics.ts';
import { check } from '../../../../src/engine/check.ts';
import { otherSide, sides } from '../../../../src/engine/net/claim.ts';
import { actionOf } from '../../../../src/engine/net/firing.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';

const visible = (moves) => moves.map(actionOf).filter((action) => action !== 'tau');

/** Every attack of up to so many rounds that leaves the defender stuck, as its sides and actions. */
function wins(claim, defender, rounds, position = startPosition) {
  if (rounds === 0) return [];
  return sides.flatMap((side) =>
    enabledMoves(claim[side], 'sync', position[side]).flatMap((move) => {
      const attack = `${side} ${actionOf(move)}`;
      const answer = defender.answer(side, move);
      if (!answer) return [attack];
      expect(visible(answer.moves)).toEqual(visible([move]));
      const next = afterMoves(afterMoves(position, side, [move], []), otherSide(side), answer.moves, []);
      return wins(claim, answer.next, rounds - 1, next).map((rest) => `${attack}, ${rest}`);
    }),
  );
}

test('an imitating defender loses only to an attacker who lets it choose first', () => {
  const [claim] = readClaims('check a -> b | a -> c ~~ new m. (a -> m | m -> b | m -> c)').claims;
  expect(wins(claim, defenderOf(claim, 'imitation'), 3)).toEqual([
    'right a?, right tau, left b!',
    'right a?, right tau, right c!',
  ]);
});

test('a defender with a certificate is never stuck', () => {
  const [claim] = readClaims('check new m. (*m | a -> m | m -> b) ~~ new m. (*m | a => [m, m] | m -> b)').claims;
  expect(wins(claim, defenderOf(claim, check(claim).certificate), 4)).toEqual([]);
});
