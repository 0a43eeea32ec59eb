import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replayOf } from '../../../../src/components/figure/panels/explain/replay.ts';
import { sharpened } from '../../../../src/engine/game/challenge.ts';
import * as defending from '../../../../src/engine/game/defending.ts';
import { afterMoves, positionAfter, repeatedRound, startPosition } from '../../../../src/engine/game/position.ts';
import { enabledMoves } from '../../../../src/components/player/run.ts';
import { check } from '../../../../src/engine/check.ts';
import { depthOf } from '../../../../src/engine/explanation/formula.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { differenceOf } from '../../../../src/engine/findings.ts';
import { playRound } from '../../../../src/engine/game/tactics.ts';
import { assignmentsOf, hasMemory, otherSide, playableNets, sides } from '../../../../src/engine/net/claim.ts';
import { actionOf, fire, movesOf } from '../../../../src/engine/net/firing.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { paperGraph } from '../../../../src/engine/topology/families.ts';
import { readCorpus } from '../../../corpus/read.ts';
import { arbitraryClaim, arbitraryMemoryClaim } from '../../arbitraries.ts';

const claimOf = (source) => readClaims(source).claims[0];
const theorem = broadcastClaim(paperGraph);
const choices = fc.array(fc.nat(), { minLength: 100, maxLength: 100 });
function picker(numbers) {
  let used = 0;
  return (items) => items[numbers[used++ % numbers.length] % items.length];
}
const movesAt = (claim, position, side) => enabledMoves(playableNets(claim)[side], claim.semantics, position[side]);
const seen = (claim, moves) => moves.map(actionOf).filter((action) => claim.relation === 'strong' || action !== 'tau');

/** Replays rounds with nothing but the firing rule. */
function expectLegal({ claim, assignment }, rounds) {
  let position = startPosition;
  for (const round of rounds) {
    for (const [side, moves] of [
      [round.attacked, round.attack],
      [otherSide(round.attacked), round.answer],
    ]) {
      for (const move of moves) expect(movesOf(playableNets(claim)[side], claim.semantics)).toContainEqual(move);
      position = afterMoves(position, side, moves, assignment);
    }
    expect(seen(claim, round.answer)).toEqual(seen(claim, round.attack));
    expect(round.position).toEqual(position);
  }
}

/** One packet's way to the action passes each channel once, so short runs are enough. */
function canShowWithMemory(claim, assignment, marking, side, action, passed = []) {
  const moves = movesAt(claim, { [side]: marking }, side);
  if (moves.some((move) => actionOf(move) === action)) return true;
  const onward = ({ kind, distributor }) =>
    kind === 'fire' && !passed.includes(distributor.source) && (passed.at(-1)?.includes(distributor.source) ?? true);
  return (
    claim.relation === 'weak' &&
    moves.filter(onward).some((move) => {
      const { source, targets } = move.distributor;
      return canShowWithMemory(claim, assignment, fire(marking, move, assignment), side, action, [
        ...passed,
        source,
        targets,
      ]);
    })
  );
}

/** Whether any answer exists. For one action, it is enough to know which channels could come to hold a packet. */
function canShow({ claim, assignment }, position, side, action) {
  if (hasMemory(claim)) return canShowWithMemory(claim, assignment, position[side], side, action);
  let marking = position[side];
  const options = () => movesAt(claim, { [side]: marking }, side);
  for (let pass = 0; claim.relation === 'weak' && pass < playableNets(claim)[side].channels.length; pass++)
    for (const move of options().filter(({ kind }) => kind === 'fire'))
      marking = new Map([...fire(marking, move, assignment), ...marking]);
  return options().some((move) => actionOf(move) === action);
}

/** A replay fires real moves, both nets show the same until one is stuck, and that one really is. */
function expectHonestReplay(arena, edge) {
  const { claim, assignment } = arena;
  const { script, stuck } = replayOf(arena, edge, { left: 'M', right: 'D' });
  let position = startPosition;
  for (const { side, move } of script) {
    expect(movesAt(claim, position, side)).toContainEqual(move);
    position = afterMoves(position, side, [move], assignment);
  }
  const shownOn = (shown) =>
    seen(
      claim,
      script.flatMap(({ side, move }) => (side === shown ? move : [])),
    );
  const [short, full] = [shownOn(stuck.side), shownOn(otherSide(stuck.side))];
  if (stuck.endless) return expect(short).toEqual(full);
  expect(full.slice(0, short.length + 1)).toEqual([...short, stuck.action]);
  expect(canShow(arena, position, stuck.side, stuck.action)).toBe(false);
}

function playAsDefender(claim, certificate, pick) {
  const { assignment, ...edge } = differenceOf(certificate);
  const arena = { claim, assignment };
  expectHonestReplay(arena, edge);
  let game = defending.challenge(arena, [], edge);
  while (game.state === 'answering') {
    expect(game.rounds.length).toBeLessThan(depthOf(edge.formula) + defending.mostDeliveries);
    for (let moves = pick([0, 1, 3, 8]); moves > 0 && defending.answeringMoves(game).length > 0; moves--) {
      const next = defending.withAnswer(game, [pick(defending.answeringMoves(game))]);
      if (defending.completion(next)) game = next;
      else expect(canShow(arena, next.position, otherSide(game.attacked), game.action)).toBe(false);
    }
    game = defending.finishRound(defending.withAnswer(game, defending.completion(game)));
  }
  expectLegal(arena, game.rounds);
  if (game.state === 'beaten') {
    expect(seen(claim, game.attack)).toEqual([game.action]);
    expect(canShow(arena, game.position, otherSide(game.attacked), game.action)).toBe(false);
  }
  return game;
}

function playAsAttacker(claim, certificate, pick) {
  const arena = { claim, assignment: pick(assignmentsOf(claim)) };
  const rounds = [];
  for (let round = 0; round < 15; round++) {
    const [side, position] = [pick(sides), positionAfter(rounds)];
    const moves = movesAt(claim, position, side);
    if (moves.length > 0) rounds.push(playRound(arena, certificate, rounds, position, { side, move: pick(moves) }));
  }
  expectLegal(arena, rounds);
}

describe('the checker never loses a game that its verdict says it wins', () => {
  async function play(claims, numRuns, budget) {
    const verdicts = [];
    const property = fc.property(claims, choices, (claim, numbers) => {
      const { verdict, certificate } = check(claim, { budget });
      verdicts.push(verdict);
      if (verdict === 'equivalent') playAsAttacker(claim, certificate, picker(numbers));
      if (verdict === 'different') playAsDefender(claim, certificate, picker(numbers));
    });
    await fc.assert(property, { seed: 45, numRuns });
    return (verdict) => verdicts.filter((found) => found === verdict).length;
  }

  test('on random claims', async () => {
    const count = await play(fc.oneof(arbitraryClaim(), arbitraryClaim({ predicates: ['p'] })), 400, 300_000);
    expect(count('equivalent')).toBeGreaterThan(40);
    expect(count('different')).toBeGreaterThan(40);
  });

  test('on random claims with a memory', async () => {
    const count = await play(arbitraryMemoryClaim, 300, 100_000);
    expect(count('equivalent')).toBeGreaterThan(40);
    expect(count('different')).toBeGreaterThan(40);
  });

  test('on random claims with a memory whose channels may grow', async () => {
    const count = await play(arbitraryClaim({ memories: ['m', 'k'], maxDistributors: 8 }), 250, 200_000);
    expect(count('equivalent')).toBeGreaterThan(25);
    expect(count('different')).toBeGreaterThan(25);
  });

  test('on three nodes that remember', async () => {
    const claims = readCorpus('memory').filter(({ id }) => id.includes('ring3'));
    const both = claims.flatMap(({ claim }) => [claim, { ...claim, semantics: 'async' }]);
    const count = await play(fc.constantFrom(...both), 30);
    expect([count('equivalent') > 0, count('different') > 0, count('unknown')]).toEqual([true, true, 0]);
  });

  test('on claims that need version 3', async () => {
    const frozen = readFileSync('test/fixtures/certificates-v3.jsonl', 'utf8').trim().split('\n');
    for (const certificate of frozen.map((line) => JSON.parse(line))) {
      const play = certificate.verdict === 'equivalent' ? playAsAttacker : playAsDefender;
      for (const numbers of await fc.sample(choices, { seed: 46, numRuns: 6 }))
        play(claimOf(certificate.claim), certificate, picker(numbers));
    }
  });

  // Their certificates relate states of several packets, or their formulas branch, which random claims seldom need.
  test.each([
    ['equivalent', '+a | ?b | ?c | ?d | a => [b, c, d] ~~ +a | ?b | ?c | ?d | a -> b | a -> c | a -> d'],
    ['equivalent', 'new x. (a -> x | x => [x, b]) ~~ new x. (a -> x | x => [x, b, b])'],
    ['equivalent', 'new x. (a -> x | x => [x, b] | ?x) ~~ new x. (a -> x | *x | x -> b)'],
    [
      'equivalent',
      'new s, r. (?b | a -> s | r => [b, s] | s -> m | m -> r | r => [s, m] | ?r | *m) ~~ ?b | a -> m | m -> b | *m',
    ],
    ['different', 'new x. (a -> x | x -> b | x -> c) ~~ a -> b | a -> c'],
    ['different', 'new x. (a -> x | x => [x, b] | ?x) ~~ new x. (a -> x | x => [x, b, b] | ?x)'],
    ['different', 'new x. (a -> x | x => [x, b] | ?x) ~~ new x, z. (a -> x | x => [x, b] | ?x | x -> z | z => [z, b])'],
  ])('on the %s nets %s', async (verdict, source) =>
    expect((await play(fc.constant(claimOf(`check ${source}`)), 8))(verdict)).toBe(8),
  );

  test.each(['sync', 'async'])("on the paper's networks, with and without loss (%s)", async (semantics) => {
    expect((await play(fc.constant({ ...theorem, semantics }), 15))('equivalent')).toBe(15);
    expect((await play(fc.constant({ ...theorem, semantics, lossy: [] }), 15))('different')).toBe(15);
  });
});

describe('against a net that can deliver without limit', () => {
  const arena = { claim: claimOf('check +b ~~ channel b'), assignment: [] };
  const edge = { side: 'left', formula: { op: 'unbounded', channel: 'b' } };
  const withStock = (stock) => [{ position: { left: new Map([['b', 1]]), right: new Map([['b', stock]]) } }];

  test('the checker drains a small stock of packets and then wins', () => {
    let game = defending.challenge(arena, withStock(3), edge);
    while (game.state === 'answering')
      game = defending.finishRound(defending.withAnswer(game, defending.completion(game)));
    expect(game).toMatchObject({ state: 'beaten', action: 'b!' });
    expect(game.rounds).toHaveLength(1 + 3);
  });

  test('a large stock ends the game with the reason, and no pretence of a last move', () => {
    expect(defending.challenge(arena, withStock(500), edge)).toMatchObject({ state: 'outlasted', channel: 'b' });
  });
});

test('a repeated position is noticed, with the round in which it first came up', () => {
  const at = (left, right) => ({
    position: { left: new Map(Object.entries(left)), right: new Map(Object.entries(right)) },
  });
  const [one, two] = [at({ a: 1, b: 1 }, { a: 1 }), at({ a: 1, b: 1 }, { a: 2 })];
  expect(repeatedRound([])).toBeUndefined();
  expect(repeatedRound([one, two])).toBeUndefined();
  expect(repeatedRound([one, two, at({ b: 1, a: 1 }, { a: 1 })])).toBe(1);
  expect(repeatedRound([one, at({}, {})])).toBe(0);
});

describe('a replay', () => {
  const can = (action, after = { op: 'true' }) => ({ op: 'can', action, after });
  function replay(claim, side, formula) {
    const arena = { claim, assignment: [] };
    const edge = sharpened(arena, startPosition, { side, formula });
    const { script, ending } = replayOf(arena, edge, { left: 'M', right: 'D' });
    const shownOn = (shown) => script.filter(({ side }) => side === shown).map(({ move }) => move);
    return [
      ...[edge.side, otherSide(edge.side)].map((side) => seen(claim, shownOn(side)).join(' ')),
      plainText(ending),
    ];
  }

  test('follows the other net as far as it can go', () => {
    expect(replay(claimOf('check a -> b ~~ a -> c'), 'right', { op: 'not', of: can('a?', can('b!')) })).toEqual([
      'a? b!',
      'a?',
      expect.stringMatching(/^D .* deliver .* b /),
    ]);
    expect(replay(claimOf('check a -> b ~~ 0'), 'left', can('a?'))).toEqual([
      'a?',
      '',
      expect.stringMatching(/^D .* accept .* a\b/),
    ]);
  });

  test("shows the trace that a packet leaves in the paper's M", () => {
    const nothingAt = (channel) => ({ op: 'not', of: can(`${channel}!`) });
    const formula = can('s0?', can('r3!', { op: 'and', of: [nothingAt('r1'), nothingAt('r2')] }));
    expect(replay({ ...theorem, lossy: [] }, 'right', formula)).toEqual([
      's0? r3!',
      expect.stringMatching(/^s0\? r3! r[12]!$/),
      expect.stringMatching(/^D .* deliver .* r[12] /),
    ]);
  });
});
