import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { netsOf, sides } from '../../../../src/engine/net/claim.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { hintFor } from '../../../../src/engine/rewriting/hint.ts';
import { rules } from '../../../../src/engine/rewriting/lemma.ts';
import { matchesOf } from '../../../../src/engine/rewriting/matches.ts';
import { areSame, replayProof } from '../../../../src/engine/rewriting/proof.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { complete, paperGraph, ring, star } from '../../../../src/engine/topology/families.ts';
import { makeGraph } from '../../../../src/engine/topology/graph.ts';
import { unconnectedPairs } from '../topology/graphs.ts';

const netsFor = (graph) => netsOf(broadcastClaim(graph));
const netsIn = (claim) => netsOf(readClaims(`check ${claim}`).claims[0]);

/** Follows the hint from a proof that is under way, and expects to arrive. Returns the whole proof. */
function finish(start, made = [], allowed = sides) {
  const { undo, rewrites } = hintFor(replayProof(start, made).lines, allowed);
  const proof = replayProof(start, [...made.slice(0, made.length - undo), ...rewrites.map(({ rewrite }) => rewrite)]);
  expect(proof.fault).toBeUndefined();
  expect(areSame(proof.lines.at(-1))).toBe(true);
  return proof.rewrites;
}

test.each([
  ['a ring of two', ring(2), 5],
  ['a ring of three', ring(3), 12],
  ['the paper’s network', paperGraph, 22],
])('the hints prove %s in as many rewrites as the paper’s method takes', (_, graph, length) => {
  expect(finish(netsFor(graph), [], ['left'])).toHaveLength(length);
});

/** Links are added at random, self-loops among them, until every node can reach every other. */
const stronglyConnected = fc
  .tuple(fc.integer({ min: 2, max: 8 }), fc.array(fc.nat(), { minLength: 300, maxLength: 300 }))
  .map(([count, numbers]) => {
    const node = () => numbers.pop() % count;
    let graph = makeGraph([], Array(count).keys());
    while (unconnectedPairs(graph).length > 0 && numbers.length > 0)
      graph = makeGraph([...graph.links, { from: node(), to: node() }], graph.nodes);
    return graph;
  })
  .filter((graph) => unconnectedPairs(graph).length === 0);

test('the hints lead to D, and leave it alone, for every strongly connected graph of up to 8 nodes', async () => {
  const leadsToD = (graph) => void expect(finish(netsFor(graph)).every(({ side }) => side === 'left')).toBe(true);
  await fc.assert(fc.property(stronglyConnected, leadsToD), {
    seed: 21,
    endOnFailure: true,
    numRuns: 50,
    examples: [[ring(8)], [star(8)], [complete(8)]],
  });
}, 120_000);

test('a reader who asks afresh after every rewrite arrives too', () => {
  for (const graph of [paperGraph, complete(4), ring(8)]) {
    const start = netsFor(graph);
    const made = [];
    for (let way = finish(start); way.length > made.length; way = finish(start, made)) {
      made.push(way[made.length]);
      expect(made.length).toBeLessThan(100);
    }
  }
}, 60_000);

test.each([
  'a -> b | b -> c ~~ a -> b | b -> c | a -> c',
  '+a | ?b | ?c | a -> b | a -> c ~~ +a | ?b | ?c | a => [b, c]',
  'a <-> b | a -> c | c -> d | a -> d ~~ a <-> b | b -> c | c -> d',
  'new m. (*m | a -> m | m -> b) ~~ new x, y. (*x | *y | x <-> y | a -> x | y -> b)',
])('the hints prove %s', (claim) => expect(finish(netsIn(claim))).not.toEqual([]));

test('there is no hint for a false claim', () => {
  expect(hintFor([netsIn('new x. (*x | a -> x) ~~ new m. (*m | a -> m | m -> b)')], sides)).toBeUndefined();
  expect(hintFor([netsFor(makeGraph([...ring(2).links, { from: 1, to: 2 }]))], sides)).toBeUndefined();
});

test.each([
  [ring(2), 15],
  [ring(3), 5],
  [paperGraph, 3],
])(
  'after any rewrites of either side, the hints lead to the end',
  async (graph, numRuns) => {
    const start = netsFor(graph);
    const choice = fc.tuple(fc.constantFrom(...sides), fc.constantFrom(...rules), fc.nat());
    await fc.assert(
      fc.property(fc.array(choice, { minLength: 2, maxLength: 12 }), (choices) => {
        const made = [];
        for (const [side, rule, index] of choices) {
          const { matches } = matchesOf(replayProof(start, made).lines.at(-1)[side], rule);
          if (matches.length > 0) made.push({ side, ...matches[index % matches.length] });
        }
        finish(start, made);
      }),
      { seed: 5, numRuns },
    );
  },
  60_000,
);
