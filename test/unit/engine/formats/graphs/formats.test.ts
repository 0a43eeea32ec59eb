import { describe, expect, test } from 'vitest';
import { linksIn, notesOn } from './reading.ts';

const reads = (cases) => test.each(cases)('reads %j', async (text, links) => expect(await linksIn(text)).toBe(links));
const refuses = (cases) =>
  test.each(cases)('refuses case %#: %j', async (text, reason) => {
    const outcome = await linksIn(text);
    expect(outcome).toMatch(/^refused: /);
    expect(outcome).toContain(reason);
  });

describe('DOT', () => {
  reads([
    ['digraph { a; b; c; a -> c }', 'a>c; b'],
    ['graph lab { "spine":"eth1" -- leaf:eth0:n }', 'spine>leaf; leaf>spine'],
    ['digraph { {a b} -> c -> {d -> e} }', 'a>c; b>c; c>d; c>e; d>e'],
    ['digraph { a, b -> c, d:p; e, f [shape=box] }', 'a>c; a>d; b>c; b>d; e; f'],
    ['digraph { a -> b [dir=back]; a -> c [dir="both"]; a -> d [x=1][dir=none] }', 'a>c; a>d; b>a; c>a; d>a'],
    ['graph { a -- b [dir=forward] }', 'a>b'],
    ['digraph { a -> b; { edge [dir=both]; b -> c; c -> d [dir=forward] } d -> e }', 'a>b; b>c; c>b; c>d; d>e'],
    ['digraph { subgraph s { edge [dir=back]; a } subgraph s { b -> c } x -> subgraph s {} }', 'c>b; x>a; x>b; x>c'],
    ['strict digraph { a -> b [dir=both]; a -> b [dir=forward] }', 'a>b'],
    ['digraph { 1.10 -> 1.1 -> -2; "a" + "b" -> ab }', '1.10>1.1; 1.1>-2; ab>ab'],
    ['digraph { "a -> \\"b\\" // c" -> "long\\\nname" [label="x\n} y"] }', 'a -> "b" // c>longname'],
    ['# 1 "x"\n/* graph { */ DiGraph "G {" {\n // a -> z\n NODE [a=b; c=d,] nodes -> edge1 }', 'nodes>edge1'],
    [
      'digraph { a [label=<<b>x -- y</b>>]; b [label="New\\nYork"]; c [label="<f0> l|r"]; a -> b -> c }',
      'a>New York; New York>c',
    ],
    ['digraph { a [label=x]; b [label=x]; a -> b }', 'x (a)>x (b)'],
    ['digraph { r-1 -> 10.0.0.1 -> Köln }', 'r-1>10.0.0.1; 10.0.0.1>Köln'],
    ['digraph\n{\ngraph [rankdir=LR]\na->b\n}', 'a>b'],
    ['graph{a--b;1---2}', 'a>b; b>a; 1>-2; -2>1'],
  ]);
  refuses([
    ['graph { a -> b }', 'A DOT graph writes its links `--`'],
    ['digraph {\n a -- b }', 'Line 2: A DOT digraph writes its links `->`'],
    ['digraph { a -> b [dir=up] }', 'unknown `dir` `up`'],
    ['digraph { a -> b }\ndigraph { c }', 'several graphs'],
    ['digraph { a -> b', 'ends too early'],
    ['digraph {\n a -> ; }', 'Line 2: DOT needs a name'],
    ['digraph { a -> "b }', 'never closed'],
    ['digraph { a } b -> c', 'the end of the file'],
    [`digraph ${'{'.repeat(50_000)} a ${'}'.repeat(50_000)}`, 'nested too deeply'],
  ]);
});

describe('Mermaid', () => {
  reads([
    ['graph TD; a-->b; b --- c;', 'a>b; b>c; c>b'],
    ['flowchart\n a & b ==> c <--> d', 'a>c; b>c; c>d; d>c'],
    ['flowchart LR\n a -- to; b --> b -. c .-> c == d ==> d -->|"x|y"| e -.- f', 'a>b; b>c; c>d; d>e; e>f; f>e'],
    ['graph LR\n a-- text ---b\n c--text-->d', 'a>b; b>a; c>d'],
    [
      'graph LR\n A([One]) --> B[("Two (2) --> x")] --> C{{Three}} --> D>Four] --> E[/Five\\]',
      'One>Two (2) --> x; Two (2) --> x>Three; Three>Four; Four>Five',
    ],
    ['graph LR\n a:::hot --> b@{ shape: cyl, label: "Store" }\n a e1@--> c\n e1@{ animate: true }', 'a>Store; a>c'],
    ['graph LR\n node-1 --> 10.0.0.1 ---> é\n a o--o b --x c ~~~ d', 'node-1>10.0.0.1; 10.0.0.1>é; a>b; b>a; b>c; d'],
    ['graph LR\n a["x<br/>y #quot;z#quot;"] --> ending --> classy', 'x y "z">ending; ending>classy'],
    ['---\ntitle: a --> z\n---\n%%{init: {\n"theme": "dark"}}%%\ngraph TD\n%% a --> y\n a --> b %% c', 'a>b'],
    [
      'graph TB\nsubgraph one [The first]\ndirection LR\na --> b\nend\nstyle a fill:#f9f,stroke:#333;\nclick a "x;y"\nlinkStyle 0 a:b\nc',
      'a>b; c',
    ],
    ['# Notes\n\n```sh\nls\n```\n\n```mermaid\ngraph TD\n a --> b\n```\nThe end.', 'a>b'],
  ]);
  refuses([
    ['graph TD\nsubgraph s\na\nend\ns --> b', 'A link ends at the group `s`'],
    ['graph TD\na --> b\nb -->', 'Line 3: A Mermaid flowchart needs a node here'],
    ['graph TD\nNew York --> b', 'Line 2: A Mermaid flowchart needs a link'],
    ['graph TD\na <--- b', 'no arrowhead at the start'],
    ['graph TD\nsubgraph s\na', 'has no `end`'],
    ['sequenceDiagram\na->>b: hello', 'a Mermaid sequence diagram'],
  ]);
});

describe('GML', () => {
  const gml = (content) => `Creator "x"\ngraph\n[ node [ id 1 label "K&ouml;ln &#38; [x]" ] node [ id 2 ] ${content} ]`;
  reads([
    [gml('edge [ source 1 target 2 ]'), 'Köln & [x]>2; 2>Köln & [x]'],
    [gml('# edge [\n edge [ Source "a" target 1 source 2 graphics [ source 9 ] ] directed 1'), '2>Köln & [x]'],
    [gml('directed 0 edge [ source 1 target 2 directed 1 ] node [ id 3 isGroup 1 ]'), 'Köln & [x]>2'],
    ['graph [ node [ id 0 label "None" ] node [ id 1 label "None" ] ]', 'None (0); None (1)'],
  ]);
  refuses([
    [gml('edge [ source 1 target 3 ]'), "Line 3: The target `3` is no node's ID."],
    [gml('edge [ source 1 ]'), 'has no `target`'],
    [gml('node [ id 2 ]'), 'Two nodes have the ID `2`'],
    [gml('directed 2'), '`directed` must be true or false'],
    [gml('edge ['), 'ends too early'],
    [`${gml('')} graph [ ]`, 'several graphs'],
  ]);
});

describe('GraphML', () => {
  const nodes = '<node id="a"/><node id="b"/>';
  const edge = (more = '') => `<edge source="a" target="b" ${more}/>`;
  const graphml = (content, usual = 'edgedefault="directed"') =>
    `<?xml version="1.0"?><graphml><key id="k" for="node" attr.name="label"/><graph ${usual}>${content}</graph></graphml>`;
  reads([
    [graphml(edge('sourceport="p"') + nodes), 'a>b'],
    [graphml(nodes + edge(), 'edgedefault="undirected"'), 'a>b; b>a'],
    [graphml(nodes + edge('directed="false"')), 'a>b; b>a'],
    [graphml(nodes + edge('directed="true"'), 'edgedefault="undirected"'), 'a>b'],
    [graphml('<node id="a"><data key="k">R &amp; <![CDATA[<D>]]></data></node><!-- <node id="z"/> -->'), 'R & <D>'],
    [graphml('<node id="a"><data key="y"><y:Shape><y:NodeLabel>Oslo</y:NodeLabel></y:Shape></data></node>'), 'Oslo'],
    [graphml(`<node id="g"><graph edgedefault="undirected">${nodes}${edge()}</graph></node>`), 'a>b; b>a'],
  ]);
  refuses([
    [graphml(`${nodes}<hyperedge/>`), '`<hyperedge>`'],
    [graphml(`<node id="a"><graph><node id="b"/></graph></node>${edge()}`), 'A link ends at the group `a`'],
    [graphml(`<node id="a"/>${edge()}`), "the target `b`, which is no node's ID"],
    [graphml(nodes).slice(0, -4), 'not well-formed XML'],
    ['<gexf><graph/></gexf>', 'GEXF'],
  ]);
  test('leaves direction open without `edgedefault`', async () =>
    expect(await notesOn(graphml(nodes + edge(), ''))).toContain('does not say which way'));
});

describe('JSON', () => {
  const json = (cases) => cases.map(([value, outcome]) => [JSON.stringify(value), outcome]);
  const nodes = [{ id: 'a' }, { id: 'b' }];
  const link = { source: 'a', target: 'b' };
  reads(
    json([
      [{ nodes: [...nodes, { id: 'c' }], edges: [['a', 'b']] }, 'a>b; c'],
      [{ directed: false, graph: {}, nodes, links: [link] }, 'a>b; b>a'],
      [{ nodes: [{ name: 'x' }, { name: 'y' }], links: [{ source: 1, target: 0 }] }, 'y>x'],
      [{ nodes: [{ name: 1 }, { name: 0 }], links: [{ source: 0, target: 1 }] }, '1>0'],
      [{ nodes: [{ name: 'x' }, { name: 'x' }], links: [{ source: 1, target: 0 }] }, 'x (1)>x (0)'],
      [{ nodes: [{ id: 1 }, { id: 0 }], links: [{ source: 0, target: 1 }] }, '0>1'],
      [{ nodes, links: [{ source: 0, target: 1 }] }, 'a>b'],
      [{ nodes, links: [{ source: nodes[0], target: nodes[1] }] }, 'a>b'],
      [{ nodes: [{ id: [0, 0] }, { id: [0, 1] }], links: [{ source: [0, 0], target: [0, 1] }] }, '(0, 0)>(0, 1)'],
      [{ directed: true, nodes, adjacency: [[{ id: 'b' }], []] }, 'a>b'],
      [
        { directed: false, data: [], elements: { nodes: nodes.map((data) => ({ data })), edges: [{ data: link }] } },
        'a>b; b>a',
      ],
      [[{ data: { id: 'g' } }, { data: { id: 'a', parent: 'g' } }, { data: { id: 'b' } }, { data: link }], 'a>b'],
      [
        { options: { type: 'mixed' }, nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ ...link, undirected: true }] },
        'a>b; b>a',
      ],
      [{ options: { directed: false }, nodes: [{ v: 'a' }, { v: 'b' }], edges: [{ v: 'a', w: 'b' }] }, 'a>b; b>a'],
      [{ graph: { directed: false, nodes: { a: { label: 'Oslo' }, b: {} }, edges: [link] } }, 'Oslo>b; b>Oslo'],
      [{ a: { b: { weight: 1 } }, b: {} }, 'a>b'],
      [[[1, 2], [2], []], '0>1; 0>2; 1>2'],
      [
        [
          [0, 1, 0],
          [0, 0, 1],
          [0, 0, 0],
        ],
        '0>1; 1>2',
      ],
      [
        [
          ['a', 'b', 3],
          ['b', 'a', 4],
        ],
        'a>b; b>a',
      ],
    ]),
  );
  reads([
    ['{"source": "a", "target": "b", "weight": NaN}\n{"source": "b", "target": "c"}', 'a>b; b>c'],
    ['{"source": "a", "target": "b"}', 'a>b'],
    ["graph = {0: {1: {'weight': 2}}, 1: {}}", '0>1'],
    ["[('host1', 'host2', {}),\n ('host3', 'host1', {}),]", 'host1>host2; host3>host1'],
    ['const data = { directed: false, links: [{ from: 1, to: 2 }] };', '1>2; 2>1'],
  ]);
  refuses([
    ...json([
      [{ nodes, links: [{ source: 'a', target: 'z' }] }, 'ends at `z`, which is not among the nodes'],
      [{ nodes, links: [{ source: 'a' }] }, 'has no `source` and `target`'],
      [{ nodes: [...nodes, ...nodes], links: [] }, 'Two nodes have the ID `a`'],
      [{ nodes, links: [link], edges: [link] }, 'two lists of links'],
      [{ nodes }, 'no `links` or `edges`'],
      [{ name: 'commnet', version: 1 }, 'no `links` or `edges`'],
    ]),
    ['{"nodes": [], "links": [{"source": "a", "target": "b"}', 'not valid JSON'],
  ]);
});

describe('other formats', () =>
  refuses([
    ['*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2', 'Pajek'],
    ['%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2', 'Matrix Market'],
    ['c x\np edge 2 1\ne 1 2', 'DIMACS'],
    ['1 a\n2 b\n#\n1 2', 'Trivial Graph Format'],
    ['nodes:\n  - a\nedges:\n  - [a, a]', 'YAML'],
    ['0 1\n1 {}\n1 0', 'multiline adjacency list'],
    ['check a -> b ~~ 0', 'a claim about nets'],
    [Buffer.from('PK\x03\x04'), 'a spreadsheet'],
  ]));
