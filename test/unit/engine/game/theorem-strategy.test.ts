import { expect, test } from 'vitest';
import { theorem } from '../../../../src/loaders/claims/sources.ts';
import { answerStory } from '../../../../src/components/widgets/scripted-game/story.ts';
import { answer } from '../../../../src/engine/game/theorem-strategy.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { netsOf, otherSide, sides } from '../../../../src/engine/net/claim.ts';
import { actionOf, fire, isEnabled, movesOf } from '../../../../src/engine/net/firing.ts';
import { distributorKey, globalsOf, localsOf } from '../../../../src/engine/net/net.ts';

const nets = netsOf(theorem.claim);

const nameOf = (move) => (move.kind === 'fire' ? distributorKey(move.distributor) : actionOf(move));

const visible = (moves) => moves.map(actionOf).filter((action) => action !== 'tau');

/** What the defender keeps equal. */
const summary = (side, marking) => ({
  inboxes: globalsOf(nets.left).map((name) => marking.get(name) ?? 0),
  inTransit: localsOf(nets[side]).some((name) => marking.has(name)),
});

function round(position, side, attack) {
  const other = otherSide(side);
  const attacked = fire(position[side], attack);
  const reply = answer(attack, { net: nets[side], marking: attacked }, { net: nets[other], marking: position[other] });
  const defended = reply.reduce((marking, move) => fire(marking, move), position[other]);
  return { reply, next: { [side]: attacked, [other]: defended } };
}

test('the defender answers every attack of up to five rounds legally, and keeps both conditions', () => {
  const names = Object.fromEntries(sides.map((side) => [side, new Set(movesOf(nets[side], 'sync').map(nameOf))]));
  const faults = [];
  const seen = new Set();
  let positions = [{ left: new Map(), right: new Map() }];
  for (let depth = 0; depth < 5; depth++)
    positions = positions.flatMap((position) =>
      sides.flatMap((side) =>
        movesOf(nets[side], 'sync')
          .filter((move) => isEnabled(position[side], move))
          .flatMap((attack) => {
            const { reply, next } = round(position, side, attack);
            const [left, right] = sides.map((own) => JSON.stringify(summary(own, next[own])));
            const legal = reply.every((move) => names[otherSide(side)].has(nameOf(move)));
            if (!legal || left !== right || visible(reply).join() !== visible([attack]).join())
              faults.push({ position, attack, reply });
            const key = JSON.stringify(sides.map((own) => [...next[own]].sort()));
            return seen.has(key) ? [] : (seen.add(key), [next]);
          }),
      ),
    );
  expect(faults).toEqual([]);
  expect(seen.size).toBeGreaterThan(1000);
});

test.each([
  ['left', 's1?', 'puts one in too'],
  ['left', 'l01 => []', 'need not move'],
  ['left', 'l01 => [l13, r1]', 'copies its packet and gets one to r1'],
  ['right', 'm => []', 'loses copies from l01 and l02'],
  ['right', 'm => [r3]', 'gets one to r3, loses the footprint in r1 and loses copies from l02 and l30'],
  ['right', 'r2 => []', 'loses the packet in r2'],
])('an attack on the %s by %s is told as “%s”', (side, name, story) => {
  const position = {
    left: new Map(Object.entries({ l01: 1, l02: 1, r2: 1 })),
    right: new Map(Object.entries({ m: 1, r2: 1 })),
  };
  const attack = movesOf(nets[side], 'sync').find((move) => nameOf(move) === name);
  expect(plainText(answerStory(round(position, side, attack).reply, nets[otherSide(side)]))).toBe(story);
});
