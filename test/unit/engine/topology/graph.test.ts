import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { broadcastArcs, broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { complete, grid, paperGraph, randomGraph, ring, star } from '../../../../src/engine/topology/families.ts';
import { linkKey, makeGraph, withoutLinks } from '../../../../src/engine/topology/graph.ts';
import { gapsOf } from '../../../../src/engine/topology/reach.ts';
import { broadcastSource } from '../../../../src/engine/topology/source.ts';
import { sortedClaim } from '../../arbitraries.ts';
import { arbitraryGraph, unconnectedPairs } from './graphs.ts';

test("the paper's graph gives the paper's M and D", () => {
  const [paper] = readClaims(`
    D = new m. (*m | s0 -> m | s1 -> m | s2 -> m | s3 -> m | m -> r0 | m -> r1 | m -> r2 | m -> r3)
    M = new l01, l02, l13, l23, l30. (*l01 | *l02 | *l13 | *l23 | *l30
      | s0 => [l01, l02] | s1 => [l13] | s2 => [l23] | s3 => [l30]
      | l01 => [r1, l13] | l02 => [r2, l23] | l13 => [r3, l30] | l23 => [r3, l30] | l30 => [r0, l01, l02])
    check M ~~ D up to loss in r0, r1, r2, r3`).claims;
  expect(sortedClaim(broadcastClaim(paperGraph))).toEqual(sortedClaim(paper));
});

test('the source of a graph reads as its claim, without a warning, and has the arcs foretold', async () => {
  const name = fc.constantFrom('check\u2028M = 0', 'a', 'a b', 'a_b', 'b', '1', '0', '10.0.0.1', '→', 'Köln', 'x²');
  const names = fc.array(name, { maxLength: 6 }).map((list) => new Map(list.entries()));
  const anyOptions = fc.record({ remember: fc.boolean(), resend: fc.boolean(), names });
  const property = fc.property(
    arbitraryGraph,
    fc.constantFrom('sync', 'async'),
    anyOptions,
    (graph, semantics, options) => {
      const claim = broadcastClaim(graph, semantics, options);
      expect(claim.right.channels).toHaveLength(2 * graph.nodes.length + 1);
      const { claims, diagnostics } = readClaims(broadcastSource(graph, semantics, options));
      expect(diagnostics).toEqual([]);
      expect(claims.map(sortedClaim)).toEqual([sortedClaim(claim)]);
      expect(claim.left.channels.filter(({ local }) => local)).toHaveLength(graph.links.length);
      const arcs = (net) => net.distributors.reduce((sum, { targets }) => sum + 1 + targets.length, 0);
      expect(broadcastArcs(graph)).toBe(Math.max(arcs(claim.left), arcs(claim.right)));
    },
  );
  await fc.assert(property, { seed: 61 });
});

test('nodes with names give them to their channels', () => {
  const names = new Map(['St. Louis', 'Köln'].entries());
  const source = broadcastSource(ring(2), 'sync', { names });
  expect(source).toContain('# s_St_Louis, r_St_Louis: St. Louis\n');
  expect(source).toContain('l_St_Louis_Köln => [r_Köln, l_Köln_St_Louis]');
});

test('nodes that remember have a memory each, and senders share one unless they may send again', () => {
  const [claim] = readClaims(`
    M = new l01, l10. (*l01 | *l10 | s0 {once sent}-> l01 | s1 {once sent}-> l10
      | l01 {once n1}=> [r1, l10] | l10 {once n0}=> [r0, l01])
    D = new m. (*m | s0 {once sent}-> m | s1 {once sent}-> m | m {once n0}-> r0 | m {once n1}-> r1)
    check M ~~ D up to loss in r0, r1`).claims;
  expect(sortedClaim(broadcastClaim(ring(2), 'sync', { remember: true }))).toEqual(sortedClaim(claim));
  const verdict = (resend) => check(broadcastClaim(ring(3), 'sync', { remember: true, resend })).verdict;
  expect([false, true].map(verdict)).toEqual(['equivalent', 'different']);
});

test('on two nodes, with links to themselves or not, one send needs strong connection, and a second always shows', () => {
  const all = [0, 1].flatMap((from) => [0, 1].map((to) => ({ from, to })));
  for (let chosen = 0; chosen < 2 ** all.length; chosen++) {
    const links = all.filter((_, i) => (chosen >> i) & 1);
    const isConnected = links.filter(({ from, to }) => from !== to).length === 2;
    const verdict = (resend) =>
      check(broadcastClaim(makeGraph(links, [0, 1]), 'sync', { remember: true, resend })).verdict;
    expect([false, true].map(verdict), links.map(linkKey).join()).toEqual([
      isConnected ? 'equivalent' : 'different',
      'different',
    ]);
  }
});

test('the families have the links that their names promise', () => {
  const links = (graph) => graph.links.map(linkKey).join(' ');
  expect(links(ring(3))).toBe('0>1 1>2 2>0');
  expect(links(star(3))).toBe('0>1 0>2 1>0 2>0');
  expect(links(complete(3))).toBe('0>1 0>2 1>0 1>2 2>0 2>1');
  expect(links(grid(5))).toBe('0>1 0>3 1>0 1>2 1>4 2>1 3>0 3>4 4>1 4>3');
  for (const family of [ring, star, grid, complete]) expect(family(1)).toEqual({ nodes: [0], links: [] });
});

test('a random graph depends on its seed alone, and has the size asked for', () => {
  const options = { nodes: 12, links: 20, seed: 5 };
  expect(randomGraph(options)).toEqual(randomGraph(options));
  expect(randomGraph(options)).not.toEqual(randomGraph({ ...options, seed: 6 }));
  expect(randomGraph(options).links).toHaveLength(20);
  expect(randomGraph({ ...options, links: 1000 })).toEqual(complete(12));
  expect(unconnectedPairs(randomGraph({ ...options, links: 12, stronglyConnected: true }))).toEqual([]);
});

test('the gaps are exactly the pairs of nodes without a path', async () => {
  const property = fc.property(arbitraryGraph, (graph) => {
    const pairs = gapsOf(graph).flatMap(({ senders, unreached }) =>
      senders.flatMap((from) => unreached.map((to) => linkKey({ from, to }))),
    );
    expect(pairs.sort()).toEqual(unconnectedPairs(graph).sort());
  });
  await fc.assert(property, { seed: 62, numRuns: 300 });
});

test('a path of 50,000 nodes needs no deep stack, and its worst gaps come first', () => {
  const path = withoutLinks(ring(50_000), ({ to }) => to === 0);
  const gaps = gapsOf(path, 2).map(({ senders, unreached }) => [senders, unreached.length]);
  expect(gaps).toEqual([
    [[49_999], 49_999],
    [[49_998], 49_998],
  ]);
});
