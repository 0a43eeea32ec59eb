import { expect, test } from 'vitest';
import { enabledMoves, gestureOf, livelyMove, packetCount } from '../../../../src/components/player/run.ts';
import { touchProps } from '../../../../src/components/player/touch.ts';
import { moveLabel, moveStory } from '../../../../src/components/player/wording.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { emptyMarking, fire } from '../../../../src/engine/net/firing.ts';
import { readNet } from '../../../../src/engine/net/read.ts';

const inA = new Map([['a', 1]]);

function labels(source, semantics, marking) {
  const moves = enabledMoves(readNet(source), semantics, marking);
  return moves.map((move) => plainText(moveLabel(move, moves))).sort();
}

test('under sync an input names the distributor that takes it, and under async there is none', () => {
  const source = '*a | a -> b | a {p}=> [b, c]';
  expect(labels(source, 'sync', emptyMarking)).toEqual([
    'Put into a (doubled)',
    'Put into a (lost)',
    'Put into a {p}→ b and c',
    'Put into a → b',
  ]);
  expect(labels(source, 'async', emptyMarking)).toEqual(['Put into a', 'Put into b', 'Put into c']);
  expect(labels('new a. (*a | a -> b)', 'sync', inA)).toEqual(['Duplicate in a', 'Fire a → b', 'Lose from a']);
});

test('the story of a filter depends on the kind of packet', () => {
  const [move] = enabledMoves(readNet('new a. a {not p}-> b'), 'sync', inA);
  expect(plainText(moveStory(move, []))).toBe('A packet in a goes on to b.');
  expect(plainText(moveStory(move, ['p']))).toBe('A packet in a is stopped by the filter.');
});

test('marks become buttons of their own only when they are drawn as distributors', () => {
  const moves = enabledMoves(readNet('?a | a -> b | ?b'), 'sync', inA);
  const buttons = (explicit) => [...touchProps(moves, () => {}, explicit).enabled].sort();
  expect(buttons(false)).toEqual(['a', 'a => [b]']);
  expect(buttons(true)).toEqual(['a', 'a => []', 'a => [b]']);
});

test('a net that plays by itself makes every kind of move and is not buried in packets', () => {
  const net = readNet('new m. (*m | s -> m | m -> r)');
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const gestures = new Set();
  for (let step = 0, marking = emptyMarking; step < 1000; step++) {
    const move = livelyMove(enabledMoves(net, 'sync', marking), marking, [], random);
    gestures.add(gestureOf(move));
    marking = fire(marking, move);
    expect(packetCount(marking)).toBeLessThan(10);
  }
  expect(gestures).toEqual(new Set(['put', 'fire', 'duplicate', 'lose', 'take']));
});
