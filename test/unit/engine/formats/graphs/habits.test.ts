// What tools print and people type, beside the formats proper.
import { expect, test } from 'vitest';
import { linksIn, notesOn } from './reading.ts';

test.each([
  [
    'a printed data frame',
    '  source target  weight\n4      0      1     1.0\n7      1      2     2.0\n9      2      0     2.0',
  ],
  ['a data frame by columns', '{"source":{"0":0,"1":1,"2":2},"target":{"0":1,"1":2,"2":0}}'],
  ['lists of sources and targets', '{"target":[1,2,0],"source":[0,1,2]}'],
  ['columns and data', '{"columns":["to","from"],"index":[0,1,2],"data":[[1,0],[2,1],[0,2]]}'],
  ['arrays under a header', '[["to","from"],[1,0],[2,1],[0,2]]'],
  ['a matrix of objects', '{"0":{"0":0,"1":1,"2":0},"1":{"0":0,"1":0,"2":1},"2":{"0":1,"1":0,"2":0}}'],
  ['one neighbour each', '{"0":1,"1":2,"2":0}'],
  ['numbered columns over a matrix', '0,1,2\n0,1,0\n0,0,1\n1,0,0'],
  ['unnamed columns from R', '"","V1","V2"\n"1",0,1\n"2",1,2\n"3",2,0'],
  ['a matrix printed by R', '     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 0 0 1\n[3,] 1 0 0'],
  ['links printed by igraph', '[1] 0->1 1->2\n[3] 2->0'],
  ['a matrix in braces', '{{0,1,0},{0,0,1},{1,0,0}}'],
  ['wide commas', 'from，to\n0，1\n1，2\n2，0'],
  ['numbers that a spreadsheet keeps as text', 'from,to\n="0",="1"\n1,2\n2,0'],
  ['DOT with a space of no width', 'digraph { 0 -> 1\u200b; 1 -> 2 -> 0 }'],
  ['DOT that lists nodes again', 'digraph { 0; 0; 1; 0 -> { 1; 1; } 1 -> 2 -> 0 }'],
  ['a sparse matrix printed by SciPy', '  (0, 1)\t1\n  (1, 2)\t0.5\n  (2, 0)\t1'],
  ['facts of Prolog', 'edge(0,1).\nedge(1,2).\nedge(2,0).'],
  ['calls in Mininet', 'net.addLink(0, 1)\nnet.addLink(1, 2)\nnet.addLink(2, 0)'],
  ['links in brackets', '(0 -> 1)\n[1 -> 2], (2 |-> 0)'],
  ['MATLAB', 'A = [0 1 0; 0 0 1; 1 0 0];'],
  ['NumPy’s points', '[[0. 1. 0.]\n [0. 0. 1.]\n [1. 0. 0.]]'],
  ['a matrix with the targets in its rows', 'To\\From,0,1,2\n0,0,0,1\n1,1,0,0\n2,0,1,0'],
  ['a header in a comment', '# id target source\n7 1 0\n8 2 1\n9 0 2'],
  ['nested attributes', "0 1 {'w': np.float64(0.5)}\n1 2 {'a': {'b': [1, 2]}}\n2 0 {}"],
  ['attributes after commas', "0,1,{'w': 1, 'c': 'red'}\n1,2,{}\n2,0,{}"],
  ['calls', 'G.add_edge(0, 1)\nG.add_edge(1, 2, weight=3)\nG.add_edge(2, 0)'],
  ['a repeated pair', '(0, 1)\n(1, 2)\n(2, 0)\n(0, 1)'],
  ['a tuple of pairs', '((0, 1), (1, 2), (2, 0))'],
  ['weights that are also nodes', '0 1 2\n1 2 0\n2 0 1'],
  ['exponents', 'from,to\n0E+00,1\n1E+00,2\n2,0'],
  ['Spanish headers', 'Destino;Origen\n1;0\n2;1\n0;2'],
  ['a title with a colon', 'My network:\n0 -> 1\n1 -> 2\n2 -> 0'],
  ['one section', 'Edges:\n0 1\n1 2\n2 0'],
  ['sentences', '0 sends to 1\n1 is connected to 2\n2 links to 0'],
  ['DOT with idle semicolons', 'digraph {; 0 -> 1;; 1 -> 2 -> 0 };'],
  ['DOT with commas for semicolons', 'digraph {\n0 -> 1,\n2 -> 0,\n1 -> 2,\n}'],
  ['DOT with an arrow to the left', 'digraph { 0 -> 1; 0 <- 2 <- 1 }'],
  ['Mermaid between tildes', 'Text\n~~~mermaid\ngraph TD\n0 --> 1 --> 2 --> 0\n~~~'],
  ['Mermaid between colons', '::: mermaid\ngraph TD\n0 --> 1 --> 2 --> 0\n:::'],
  ['Mermaid without its first line', '0 -->|fast| 1\n1 --> 2 --> 0'],
])('reads a ring from %s', async (_, text) => expect(await linksIn(text)).toBe('0>1; 1>2; 2>0'));

test.each([
  ['"from" "to"\n"1" "a" "b"\n"2" "b" "c"', 'a>b; b>c'],
  ['0,1\na,b\nb,c', 'a>b; b>c'],
  ['source,target\n1,2,5\n2,3,6\n3,1,7', '1>2; 2>3; 3>1'],
  ['source,target\n0,1,5\n1,2,6', '0>1; 1>2'],
  ['source,target\na,b\nb,a\nTotal,2', 'a>b; b>a'],
  ['from;to;bidirectional\na;b;WAHR\nb;c;FALSCH', 'a>b; b>a; b>c'],
  ['# Undirected graph: roads.txt\n0\t1', '0>1; 1>0'],
  ['% sym unweighted\n1 2', '1>2; 2>1'],
  ['% asym unweighted\n1 2', '1>2'],
  ['a: b, c\nb: -\nc: none', 'a>b; a>c'],
  ['Graph:\na: b', 'a>b'],
  ['Network A:\nNetwork B -> Network C', 'Network B>Network C; Network A'],
  [
    'Los Angeles: New York\nNew York: Los Angeles, Boston',
    'Los Angeles>New York; New York>Los Angeles; New York>Boston',
  ],
  ['Denver: Los Angeles, Miami', 'Denver>Los Angeles; Denver>Miami'],
  ['Miami\tSalt Lake City\nBoston\tDenver', 'Miami>Salt Lake City; Boston>Denver'],
  ['(4, 2)\n(1, 3)\n(5, 2)', '1>3; 4>2; 5>2'],
  ['a: none\nnone: a', 'a>none; none>a'],
  ['New York - St. Louis', 'New York>St. Louis; St. Louis>New York'],
  ['New York,Los Angeles\nParis,Bern\nBern,Riga', 'New York>Los Angeles; Paris>Bern; Bern>Riga'],
  ['EdgeView([((0, 0), (1, 0))])', '(0, 0)>(1, 0)'],
  ['(0, 0),(1, 0)\n(1, 0),(0, 0)', '(0, 0)>(1, 0); (1, 0)>(0, 0)'],
  ['((0, 1), (1, 2))', '0>1; 1>2'],
  ['{"source": ["a"], "a": ["target"], "target": ["source"]}', 'source>a; a>target; target>source'],
  ['digraph { a <-> b -> c }', 'a>b; b>a; b>c'],
])('reads %j', async (text, links) => expect(await linksIn(text)).toBe(links));

test('a first row that may be a header is refused where it decides the verdict', async () => {
  const text = 'Oslo,Rome\nParis,Bern\nBern,Riga';
  expect(await notesOn(text)).toContain('The first row, `Oslo Rome`, was read as a link.');
  expect(await linksIn(text, { twoWay: true })).toContain('could be a title or a header');
  expect(await linksIn(`${text}\nRiga,Paris`)).toContain('could be a title or a header');
  expect(await notesOn('x,y\na,b')).toContain('The first row, `x y`, was read as a link.');
  expect(await linksIn('x,y\na,b\nb,a')).toContain('could be a title or a header');
});

test.each([
  ['oslo rome, bonn riga', 'read as one name: `oslo rome`, `bonn riga`'],
  ['a -> b/c\nb -> c', 'their parts are nodes too: `b/c`'],
  ['a -> everyone\nb -> a', '`everyone` was read as the name of one node'],
  ['[[1,2],[0,2],[0,1]]', 'not as the two neighbours'],
  ['a -> b, 5\nb -> a, 5', 'Each number after a neighbour was read as a node.'],
  ['boston: new york', 'Put a name with spaces in quotes.'],
  ['digraph { a -> b, c -> d }', 'is four links'],
  [
    '<graphml><graph edgedefault="directed"><edge source="a" target="b"><data><Arrows source="standard" target="standard"/></data></edge></graph></graphml>',
    'Arrowheads drawn otherwise',
  ],
])('warns of what %j may not mean', async (text, note) => expect(await notesOn(text)).toContain(note));

test.each([
  ['a\tpp\tb\nb\tpp\tc\nc\tpp\ta', 'A link joins two nodes'],
  ['a:\n  - b\nb:\n  - c', 'YAML'],
  ['graph LR\né& x-.-b', 'for part of the link'],
  ['from: a, to: b\nfrom: b, to: a', '`to` could be a node, or the end of a link'],
  ['net.join(a, b)\nnet.join(b, a)', 'needs an arrow'],
  ['1 pp 2\n2 pp 1', 'A link joins two nodes'],
  ['source target\n0 5 6\n1 6 7', 'Give each column a header'],
  [';A;B;C\nA;0;1;0\nB;0;0;1\nC;1;0;0\nTotal;1;1;1', 'If this is a matrix'],
  ['[,1] [,2]\n[1,] 0 1\n[,3]\n[1,] 0', 'in parts'],
  ['{\\rtf1 a b}', 'an RTF document'],
  ['<graph label="x"><node id="1"/></graph>', 'XGMML'],
])('refuses %j', async (text, reason) => expect(await linksIn(text)).toContain(reason));
