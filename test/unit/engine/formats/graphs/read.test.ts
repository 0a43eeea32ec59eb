import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../../../../../src/engine/formats/graphs/read.ts';
import { printEdgeList, writeGraphml } from '../../../../../src/engine/formats/graphs/write.ts';
import { complete } from '../../../../../src/engine/topology/families.ts';
import { arbitraryGraph } from '../../topology/graphs.ts';
import { linksIn, notesOn } from './reading.ts';

test('a link is two-way on request only where the file leaves its direction open', async () => {
  const text = 'from,to,type\na,b,\nb,c,directed';
  expect(await linksIn(text)).toBe('a>b; b>c');
  expect(await notesOn(text)).toContain('does not say which way some links go, so they were read as one-way');
  expect(await linksIn(text, { twoWay: true })).toBe('a>b; b>a; b>c');
  expect(await linksIn('digraph { a -> b }', { twoWay: true })).toBe('a>b');
  expect(await notesOn('a -> b', { twoWay: true })).toContain('one-way, and they stay so');
  expect(await notesOn('a b\nb a')).toBe('');
});

test('says in a line what it understood', async () =>
  expect((await readGraph('digraph { a -> b -> a -> c -> c; d }')).summary).toBe(
    'DOT, 4 nodes, 1 two-way link, 1 one-way link, 1 self-loop',
  ));

test.each([
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text.normalize('NFD')}`)],
])('reads a file in %s', async (_, encode) => {
  for (const text of ['from;to\nKöln;Bonn\n', 'digraph {\nKöln -> Bonn\n}', 'graph LR\nKöln --> Bonn\n'])
    expect(await linksIn(encode(text))).toBe('Köln>Bonn');
});

test('refuses what is past a limit', async () => {
  const group = (letter) => Array.from({ length: 3000 }, (_, index) => letter + index).join(' ');
  expect(await linksIn(printEdgeList(complete(60)))).toContain('a net of 233,700 arcs. The limit is 200,000.');
  expect(await linksIn(`digraph { {${group('a')}} -> {${group('b')}} }`)).toContain('more than 200,000 links');
  expect(await linksIn('a'.repeat(5_000_001))).toContain('limit of 5 MB');
});

test('what is written is read back, with every name whole', async () => {
  const piece = fc.constantFrom(
    ...'a B 1 to graph ö ² " \' \\ # % // -> , ; : | ( ) [ { < & - . ` “ source'.split(' '),
    ' x',
  );
  const name = fc
    .string({ unit: piece, minLength: 1, maxLength: 4 })
    .map((text) => text.trim())
    .filter((text) => !/^\d+$/.test(text));
  const property = fc.asyncProperty(arbitraryGraph, fc.uniqueArray(name, { maxLength: 12 }), async (graph, list) => {
    const names = new Map(graph.nodes.slice(0, list.length).map((node, index) => [node, list[index]]));
    const named = ({ nodes, links }, known) => {
      const nameOf = (node) => known.get(node) ?? String(node);
      return [nodes.map(nameOf).sort(), links.map(({ from, to }) => [nameOf(from), nameOf(to)].join('\n')).sort()];
    };
    for (const write of [printEdgeList, writeGraphml]) {
      const reading = await readGraph(write(graph, names));
      expect(reading.error ?? named(reading.graph, reading.names)).toEqual(named(graph, names));
    }
  });
  await fc.assert(property, { seed: 63, numRuns: 300 });
});

test('any text gives a graph or a reason', async () => {
  const start = fc.constantFrom('', '', 'digraph {', 'graph TD\n', 'graph [', '{"links":[', 'source,target\n');
  const words = '0 1 a -> --> <- - : , ; ( ) [ ] { } " \' # = from to and | . * & node edge subgraph end';
  const rest = fc.string({ unit: fc.constantFrom(...words.split(' '), ' ', '\t', '\n'), maxLength: 14 });
  const property = fc.asyncProperty(start, rest, fc.constantFrom('', '}', ']', ']}'), async (...parts) => {
    const { graph, error } = await readGraph(parts.slice(0, 3).join(''));
    expect(error ? error.length : graph.nodes.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 64, numRuns: 3000 });
});
