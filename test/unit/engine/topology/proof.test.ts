// The written proof of strongly-connected-broadcast gives the defender a strategy. This plays it, word for word.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { otherSide, playableNets, sides } from '../../../../src/engine/net/claim.ts';
import { actionOf, emptyMarking, fire, isEnabled, movesOf } from '../../../../src/engine/net/firing.ts';
import { isDuplicator, isLoser } from '../../../../src/engine/net/net.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { arbitraryGraph, unconnectedPairs } from './graphs.ts';

const isLocal = (channel) => /^[lm]/.test(channel);
const isLive = (marking) => [...marking.keys()].some(isLocal);
const globalPart = (marking) => new Map([...marking].filter(([channel]) => !isLocal(channel)));
const passesOn = (distributor) => !isLoser(distributor) && !isDuplicator(distributor);

/** The state that the defender's net is in after its answer. `fire` throws if a move is not possible. */
function answer(net, start, move, attackerIsLive) {
  let marking = start;
  const at = (channel, test) => net.distributors.find((one) => one.source === channel && test(one));
  const step = (channel, test) => (marking = fire(marking, { kind: 'fire', distributor: at(channel, test) }));

  function arriveAt(receiver) {
    const paths = [[[...marking.keys()].find(isLocal)]];
    const onward = (path) => net.distributors.filter((one) => one.source === path.at(-1) && passesOn(one));
    const arrives = (path) => onward(path).some(({ targets }) => targets.includes(receiver));
    while (!arrives(paths[0])) {
      const path = paths.shift();
      paths.push(
        ...onward(path)[0]
          .targets.filter(isLocal)
          .map((link) => [...path, link]),
      );
    }
    const [path] = paths;
    if (path[0] === 'm') step('m', isDuplicator);
    for (const link of path.slice(0, -1)) {
      step(link, passesOn);
      step(at(link, passesOn).targets[0], isLoser);
    }
    step(path.at(-1), ({ targets }) => targets.includes(receiver));
  }

  const { distributor } = move;
  if (!distributor) return fire(marking, move);
  if (!isLocal(distributor.source)) return fire(marking, { ...move, distributor: at(distributor.source, () => true) });
  if (passesOn(distributor)) arriveAt(distributor.targets[0]);
  while (!attackerIsLive && isLive(marking)) step([...marking.keys()].find(isLocal), isLoser);
  return marking;
}

const connectedGraphs = arbitraryGraph.filter((graph) => graph.nodes.length > 1 && !unconnectedPairs(graph).length);

test.each(['sync', 'async'])('the strategy of the written proof keeps the states related (%s)', async (semantics) => {
  const played = new Set();
  const property = fc.property(connectedGraphs, fc.array(fc.nat(), { minLength: 60 }), (graph, choices) => {
    const nets = playableNets(broadcastClaim(graph, semantics));
    const position = { left: emptyMarking, right: emptyMarking };
    for (const choice of choices) {
      const attacked = sides[choice % 2];
      const defended = otherSide(attacked);
      const moves = movesOf(nets[attacked], semantics).filter((move) => isEnabled(position[attacked], move));
      const move = moves[(choice >> 1) % moves.length];
      position[attacked] = fire(position[attacked], move);
      position[defended] = answer(nets[defended], position[defended], move, isLive(position[attacked]));
      expect(globalPart(position.left)).toEqual(globalPart(position.right));
      expect(isLive(position.left)).toBe(isLive(position.right));
      played.add(actionOf(move).replace(/\d+/, ''));
    }
  });
  await fc.assert(property, { seed: 66, numRuns: 40 });
  expect([...played]).toEqual(expect.arrayContaining(['s?', 'r?', 'r!', 'tau']));
});
