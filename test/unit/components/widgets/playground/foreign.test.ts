import { expect, test } from 'vitest';
import { foreignFile } from '../../../../../src/components/widgets/playground/foreign.ts';
import { check } from '../../../../../src/engine/check.ts';
import { writeLatex } from '../../../../../src/engine/formats/latex.ts';
import { readClaims } from '../../../../../src/engine/net/read.ts';

const source = 'check a -> b ~~ 0';
const { certificate } = check(readClaims(source).claims[0]);
const sniff = (name, text) => foreignFile(name, new TextEncoder().encode(text));

test.each([
  ['claim.json', JSON.stringify(certificate), '/checker/#check-it-yourself'],
  ['renamed.net', `\ufeff${JSON.stringify(certificate, null, 2)}`, '/checker/#check-it-yourself'],
  ['ring.dot', 'digraph { check -> b }', '/topologies/'],
  ['ring.txt', '// A ring\nstrict digraph G\n{ a -> b }', '/topologies/'],
  ['pajek.net', '*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2', '/topologies/'],
  ['ring.xml', '<?xml version="1.0"?><graphml/>', '/topologies/'],
  ['ring.json', '{"nodes": [], "links": []}', '/topologies/'],
  ['edges.csv', 'a,b\nb,a', '/topologies/'],
  ['claim.txt', writeLatex(source), undefined],
  ['notes.md', '# Notes\n\nSome words.', undefined],
])('%s is refused, and leads to the page that reads it', (name, text, path) => {
  expect(sniff(name, text).page?.path).toBe(path);
});

test.each([
  ['claim.txt', source],
  ['claim.dot', source],
  ['broken.txt', 'check a -> ~~ 0'],
  ['broken.net', 'P = a ->'],
  ['lone.txt', 'graph {p}-> b'],
  ['one.xml', '<pnml><net/></pnml>'],
  ['empty.txt', ''],
])('%s is left for the playground to read', (name, text) => expect(sniff(name, text)).toBeUndefined());
