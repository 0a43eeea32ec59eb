import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { isDuplicator } from '../../../../src/engine/net/net.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { complete, grid, randomGraph, ring, star } from '../../../../src/engine/topology/families.ts';
import { linkKey, makeGraph, withoutLinks } from '../../../../src/engine/topology/graph.ts';
import { arbitraryGraph, unconnectedPairs } from './graphs.ts';

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

/** One graph without self-loops from each isomorphism class. */
function graphsOn(size) {
  const { nodes, links: possible } = complete(size);
  const renamings = orders(nodes);
  const classes = new Map();
  for (let bits = 0; bits < 2 ** possible.length; bits++) {
    const links = possible.filter((_, index) => bits & (1 << index));
    const renamed = (name) => links.map(({ from, to }) => linkKey({ from: name[from], to: name[to] }));
    const [canonical] = renamings.map((name) => renamed(name).sort().join()).sort();
    classes.set(canonical, makeGraph(links, nodes));
  }
  return [...classes.values()];
}

const foretold = (graph) => (unconnectedPairs(graph).length === 0 ? 'equivalent' : 'different');

describe.each(['sync', 'async'])(
  'under %s, the nets are equivalent exactly if the graph is strongly connected',
  (semantics) => {
    const verdictOn = (graph) => check(broadcastClaim(graph, semantics)).verdict;

    // The counts are the known numbers of unlabelled digraphs, and of strongly connected ones.
    test.each([
      [2, 3, 1],
      [3, 16, 5],
      [4, 218, 83],
    ])('every graph on %i nodes', (size, classes, connected) => {
      const graphs = graphsOn(size);
      const verdicts = graphs.map(verdictOn);
      expect(graphs).toHaveLength(classes);
      expect(verdicts).toEqual(graphs.map(foretold));
      expect(verdicts.filter((verdict) => verdict === 'equivalent')).toHaveLength(connected);
    });

    test('random graphs with self-loops', async () => {
      const graphs = arbitraryGraph.filter(({ nodes }) => nodes.length >= 2);
      const property = fc.property(graphs, (graph) => verdictOn(graph) === foretold(graph));
      await fc.assert(property, { seed: 65 });
    });

    test('the families, whole and with one node cut off', () => {
      const random = randomGraph({ nodes: 100, links: 300, seed: 1, stronglyConnected: true });
      for (const graph of [ring(40), star(15), grid(30), complete(8), random]) {
        expect(verdictOn(graph)).toBe('equivalent');
        expect(verdictOn(withoutLinks(graph, ({ to }) => to === 3))).toBe('different');
      }
    });

    test('every graph on 3 nodes, with no duplicators on its links', () => {
      for (const graph of graphsOn(3)) {
        const claim = broadcastClaim(graph, semantics);
        const left = { ...claim.left, distributors: claim.left.distributors.filter((one) => !isDuplicator(one)) };
        expect(check({ ...claim, left }).verdict).toBe(foretold(graph));
      }
    });

    test('but not for a single node', () => expect(verdictOn(makeGraph([], [0]))).toBe('different'));
  },
);
