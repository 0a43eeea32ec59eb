// Nothing that may bear on nodes or links is passed over in silence.
import { expect, test } from 'vitest';
import { readGraph } from '../../../../../src/engine/formats/graphs/read.ts';
import { linksIn, notesOn } from './reading.ts';

const pair = '"nodes":[{"id":"a"},{"id":"b"}]';
const gml = (edge, top = '') =>
  `${top}\ngraph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ${edge} ] ]`;
const graphml = (data, key = '') =>
  `<graphml>${key}<graph edgedefault="directed"><edge source="a" target="b">${data}</edge></graph></graphml>`;

test.each([
  ['digraph { edge [arrowhead=none]; a -> b }', 'a>b; b>a'],
  ['digraph { a -> b [dir=both, arrowhead=none] }', 'b>a'],
  ['digraph { a -> b [label=a→b] }', 'a>b'],
  ['graph LR\n R&D --- Lab', 'R&D>Lab; Lab>R&D'],
  ['graph LR\n A-->B;class A hot;B:::hot-->A', 'A>B; B>A'],
  [gml('graphics [ arrow "first" ]'), '2>1'],
  [gml('graphics [ fill "#000" ]', 'Creator "yFiles"'), '1>2; 2>1'],
  [graphml('<data><Arrows source="none" target="none"/></data>'), 'a>b; b>a'],
  ['{"edges":[{"from":1,"to":2,"arrows":"from"},{"from":2,"to":3}]}', '2>1; 2>3; 3>2'],
  ['{"edges":[{"from":1,"to":2,"arrows":{"to":{"enabled":false},"from":true}}]}', '2>1'],
  [`{"directed":true,"multigraph":false,${pair},"links":[{"source":"a","target":"b","type":"mutual"}]}`, 'a>b'],
  ['{"a\u2028z":["b"],"b":["a\u2028z"]}', 'a z>b; b>a z'],
  ['Source,Destination,Type\na,b,Non orienté\nb,c,Orienté', 'a>b; b>a; b>c'],
  ['Quelle;Ziel;Typ\na;b;Ungerichtet', 'a>b; b>a'],
  ['source,target,Art\na,b,ungerichtet', 'a>b; b>a'],
  ['source,target\na\u2028z,b\nb,c', 'a z>b; b>c'],
  ['a b\u2028b c\u2028c a\n', 'a>b; b>c; c>a'],
  ['[[1],[2],[0]]', '0>1; 1>2; 2>0'],
  ['A : B C', 'A>B; A>C'],
  ['a -> b: hello, world', 'a>b'],
  ['a -> b, and b -> c', 'a>b; b>c'],
  ['hub;east;west\neast;hub', 'hub>east; hub>west; east>hub'],
  ['north:1 -> south:1\neast:1 -> west:1', 'north:1>south:1; east:1>west:1'],
  ['north:1,south:1\nsouth:1,north:1', 'north:1>south:1; south:1>north:1'],
  ['tcp://a:80 -> tcp://b:80', 'tcp://a:80>tcp://b:80'],
  ['a -> b:5\nb -> a:3', 'a>b; b>a'],
  ['a->b b->c', 'a>b; b>c'],
  ['r-1: r-2 r-3', 'r-1>r-2; r-1>r-3'],
  ['0,1; 1,2', '0>1; 1>2'],
  ['a forwards to b', 'a>b'],
  ['1 2\n2 1\n#\n1 1', '1>1; 1>2; 2>1'],
  ['Router A,Router B\nRouter B,Router C', 'Router A>Router B; Router B>Router C'],
])('reads %j', async (text, links) => expect(await linksIn(text)).toBe(links));

test.each([
  ['source,target,status\na,b,down', '`status`'],
  ['Source,Target,Type\na,b,Nieskierowana', '`Type: Nieskierowana`'],
  ['source,target,weight\na,b,NA', '`weight: NA`'],
  [',a,b\na,0,NaN\nb,1,0', '`NaN` was read as zero'],
  ['# links go both ways\n0 1', '`# links go both ways`'],
  ['a -> b (both ways)', '`both ways`'],
  ['a -> b, slowly\nb -> a', '`slowly`'],
  ["0 1 {'weight': 0}", '`weight: 0`'],
  ['digraph { dir=both; a -> b }', '`dir=both`'],
  ['digraph { a -> b [arrowtail=normal] }', '`arrowtail=normal`'],
  ['digraph { a -> b [lhead=cluster1] }', '`lhead`'],
  [`{${pair},"links":[{"source":"a","target":"b","direction":"north"}]}`, '`direction: north`'],
  ['{"a":["b"],"b":["a"],"a":["c"]}', 'a key twice'],
  [gml('bidirectional 1'), '`bidirectional: 1`'],
  [graphml('', '<key id="w" for="edge" attr.name="weight"><default>0</default></key>'), 'the weight `0`'],
])('names what it did not read in %j', async (text, note) => expect(await notesOn(text)).toContain(note));

test('does not say of the whole file that it gives no direction, if part of it was not read', async () => {
  expect(await notesOn('source,target,duplex\na,b,full')).toMatch(/^What was read of the file does not say/);
  expect(await notesOn('source,target\na,b')).toMatch(/^The file does not say/);
});

test.each([
  ['source,target,weight\na,b,1\nb,a,0', 'links of weight 0 or less', 'a>b; b>a', 'a>b'],
  ['from,to\na,b\nb,NA', 'missing values', 'a>b; b>NA', 'a>b'],
  ['digraph { a -> b; b -> a [style=invis] }', 'invisible links', 'a>b; b>a', 'a>b'],
  ['x,y\na,b', 'the first row', 'x>y; a>b', 'a>b'],
])('keeps what is in doubt in %j, with a note, until it is left out', async (text, doubt, kept, rest) => {
  const [before, after] = [await readGraph(text), await readGraph(text, { leaveOut: [doubt] })];
  expect([before.doubts, after.doubts]).toEqual([[doubt], [doubt]]);
  expect(before.notes.length).toBe(
    after.notes.length + 1 - Number(after.leavesDirectionOpen && !before.leavesDirectionOpen),
  );
  expect([await linksIn(text), await linksIn(text, { leaveOut: [doubt] })]).toEqual([kept, rest]);
});

test.each([
  ['digraph { a -> b; edge -> a }', '`edge` is a keyword'],
  ['digraph { a → b }', '→'],
  ['digraph { a -> b [color=#ff0000];\nb -> a }', '#ff0000'],
  ['graph { subgraph clusterL { a } clusterL -- b }', 'the group `clusterL`'],
  ['graph TD\na-->b\nx-->y', 'the last letter of `x`'],
  ['{"Producers":[{"addr":"relay.example.org"}]}', 'one node'],
  ['des (0,1,2)\n(0,"send",1)', 'Aldebaran'],
  ['(0,"send",1)', '`send` could be a node, or a label'],
  ['a relays to b\nb relays to a', '`a relays`'],
  ['oslo -> rome slowly', '`rome slowly`'],
  ['a sends to everyone', '`everyone`'],
  ['"x y" ? "z" -> b', '`? z -> b`'],
  ['a -> b and back', '`and back`'],
  ['a --5--> b', 'needs an arrow'],
  ['Note: all links are fast\na -> b', 'has no arrow'],
  ['a->b;'.repeat(1_000_000), 'too long'],
  ['a b\n'.repeat(500_000), 'more than 400,000 lines'],
])('%#: refuses by the cause', async (text, reason) => {
  const outcome = await linksIn(text);
  expect(outcome).toMatch(/^refused: /);
  expect(outcome).toContain(reason);
});
