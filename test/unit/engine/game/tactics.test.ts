import { expect, test } from 'vitest';
import { positionAfter } from '../../../../src/engine/game/position.ts';
import { enabledMoves } from '../../../../src/components/player/run.ts';
import { playRound } from '../../../../src/engine/game/tactics.ts';
import { check } from '../../../../src/engine/check.ts';
import { sides } from '../../../../src/engine/net/claim.ts';
import { actionOf } from '../../../../src/engine/net/firing.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';

const visible = (moves) => moves.map(actionOf).filter((action) => action !== 'tau');

/** Every attack of up to so many rounds that leaves the defender stuck, as its sides and actions. It backtracks, as Undo does. */
function wins(claim, tactic, most, rounds = []) {
  if (rounds.length === most) return [];
  const position = positionAfter(rounds);
  return sides.flatMap((side) =>
    enabledMoves(claim[side], 'sync', position[side]).flatMap((move) => {
      const attack = `${side} ${actionOf(move)}`;
      const round = playRound({ claim, assignment: [] }, tactic, rounds, position, { side, move });
      if (round.stuck) return [attack];
      expect(visible(round.answer)).toEqual(visible([move]));
      return wins(claim, tactic, most, [...rounds, round]).map((rest) => `${attack}, ${rest}`);
    }),
  );
}

test('an imitating defender loses only to an attacker who lets it choose first', () => {
  const [claim] = readClaims('check a -> b | a -> c ~~ new m. (a -> m | m -> b | m -> c)').claims;
  expect(wins(claim, 'imitation', 3)).toEqual(['right a?, right tau, left b!', 'right a?, right tau, right c!']);
});

test('a defender with a certificate is never stuck', () => {
  const [claim] = readClaims('check new m. (*m | a -> m | m -> b) ~~ new m. (*m | a => [m, m] | m -> b)').claims;
  expect(wins(claim, check(claim).certificate, 4)).toEqual([]);
});
