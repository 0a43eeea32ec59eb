// DOT and Mermaid have owners. Where the owner reads a generated file, we read the same graph or refuse.
import { flowchart } from '@mermaid-js/diagram-flowchart';
import { instance } from '@viz-js/viz';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../../../../../src/engine/formats/graphs/read.ts';

const numRuns = Number(process.env.OWNER_RUNS ?? 1000);
const any = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)));
const words = (list) => fc.constantFrom(...list.split(' '));
const joined = (...parts) => fc.tuple(...parts.map((part) => any(part))).map((found) => found.join(''));
const some = (part, minLength, maxLength) => fc.array(part, { minLength, maxLength }).map((found) => found.join(''));
const mostly = (usual, rare, weight = 8) =>
  fc.oneof({ arbitrary: any(usual), weight }, { arbitrary: any(rare), weight: 1 });

/** A link is its ends and whether an arrowhead is drawn at each. */
function graphOf(nodes, links) {
  const drawn = links.flatMap(([from, to, atTail, atHead]) => [
    ...(atHead || !atTail ? [[from, to]] : []),
    ...(atTail || !atHead ? [[to, from]] : []),
  ]);
  return { nodes: nodes.toSorted(), links: [...new Set(drawn.map((link) => link.join(' > ')))].sort() };
}

async function compare(files, ownersGraph, seed) {
  let [owned, same] = [0, 0];
  const property = fc.asyncProperty(files, async (text) => {
    const expected = ownersGraph(text);
    const { graph, names, error } = await readGraph(text);
    owned += expected ? 1 : 0;
    if (!expected || error) return;
    const nameOf = (node) => names.get(node) ?? String(node);
    const links = graph.links.map(({ from, to }) => [nameOf(from), nameOf(to), false, true]);
    expect(graphOf(graph.nodes.map(nameOf), links)).toEqual(expected);
    same++;
  });
  await fc.assert(property, { seed, numRuns });
  // Refusing everything would pass too.
  expect(same).toBeGreaterThan(Math.max(0.8 * owned, numRuns / 3));
}

/** A node is called by its label, and nodes with one label by their IDs too. */
function namer(labels) {
  const count = (label) => [...labels.values()].filter((other) => other === label).length;
  return (id) => (count(labels.get(id)) > 1 ? `${labels.get(id)} (${id})` : labels.get(id));
}

test('DOT is read as Graphviz draws it', { timeout: 600_000 }, async () => {
  const id = mostly(
    words('a b c d A 1 2 1.10 .5 -3 "a" "b" <e> é _x nodes "edge" "a"+"b" ab "x;y" "x\\"y" "//" "a->b"'),
    words('edge node Graph subgraph strict <c> a#1 → a→b clusterA s "s"'),
    40,
  );
  const gap = mostly(any(' ', ' ', ''), any('\n', ' /* a -> z */ ', ' // z\n', '\n# z\n', ' # z\n'));
  const attribute = any(
    joined('dir=', words('forward back both none "both" ""')),
    joined(words('arrowhead= arrowtail='), words('none none "none" normal odot nonenone nonenormal ""')),
    words('color=red color="#ff0000" key=k key=j weight=0 label=label tooltip="]" xlabel=<<b>-&gt;</b>>'),
  );
  const attributes = joined('[', some(joined(mostly(attribute, 'color=#f00', 60), any(' ', ',', ';')), 0, 3), ']');
  const node = joined(id, mostly('', words(':p :p:n :"q"')));
  const file = (kind, arrow) => {
    const { body } = fc.letrec((tie) => ({
      group: joined(any('', '', 'subgraph ', 'subgraph s ', 'subgraph clusterA '), tie('body')),
      end: fc.oneof({ maxDepth: 2 }, { arbitrary: node, weight: 6 }, joined(node, ',', node), tie('group')),
      statement: any(
        ...Array(3).fill(joined(tie('end'), some(joined(gap, arrow, gap, tie('end')), 0, 2), some(attributes, 0, 2))),
        mostly(joined('edge ', attributes), any('node [shape=box]', 'graph [rankdir=LR]', 'rankdir=LR'), 2),
      ),
      body: joined('{', some(joined(gap, tie('statement'), any(';', '\n', ' ')), 0, 4), '}'),
    }));
    return joined(mostly('', 'strict ', 3), kind, any(' ', ' G ', ' "a b" '), body);
  };
  const graphviz = await instance();
  function drawn(text) {
    const { output } = graphviz.render(text, { format: 'json', engine: 'neato' });
    if (!output) return undefined;
    const { objects = [], edges = [], _subgraph_cnt: groups } = JSON.parse(output);
    const nodes = objects.slice(groups);
    const name = namer(new Map(nodes.map(({ name, label }) => [name, label === 'label' ? label : name])));
    const hasHead = (operations = []) => operations.some(({ op }) => /[PpEe]/.test(op));
    const links = edges.map((edge) => [
      name(objects[edge.tail].name),
      name(objects[edge.head].name),
      hasHead(edge._tdraw_),
      hasHead(edge._hdraw_),
    ]);
    return nodes.length > 0
      ? graphOf(
          nodes.map((node) => name(node.name)),
          links,
        )
      : undefined;
  }
  await compare(any(file('digraph', '->'), file('graph', '--')), drawn, 18);
});

test('Mermaid is read as its own parser reads it', { timeout: 600_000 }, async () => {
  const id = mostly(
    words('a b c d A 1 2 é n_1 node-1 a.b box ox'),
    words('x o v R&D a,b a:b a/b a=b a%b C# a* s k1 ending class1 default end a- &'),
    6,
  );
  const shape = any(
    words(
      '[label] (label) ((label)) ([label]) [[label]] [(label)] {label} {{label}} >label] [/label/] ["label"] (((label)))',
    ),
    '@{ shape: circle, label: label }',
    '@{shape: rect}',
  );
  const node = joined(id, mostly('', shape, 3), mostly('', ':::hot'));
  const nodes = joined(node, mostly('', joined(mostly(' & ', any('&', ' &', '& '), 3), node), 4));
  const gap = mostly(any(' ', ''), '\n', 20);
  const arrow = mostly(
    words('--> --> --- <--> ---> ==> === <==> -.-> -.- <-.-> --x --o x--x o--o ~~~'),
    any(
      '-- t -->',
      '-- "a --> z" ---',
      '-. t .->',
      '== t ==>',
      '<-- t -->',
      '--t-->',
      '<---',
      'x-->',
      '<--x',
      '->',
      '<-- t ---',
      '-- t; u -->',
      '.->',
    ),
    3,
  );
  const link = joined(gap, mostly('', 'k1@'), arrow, mostly('', any('|t|', ' |"a|b"|', '|t; u|')), gap);
  const chain = joined(nodes, some(joined(link, nodes), 0, 2));
  const decoration = any(
    joined('class ', id, ' hot'),
    joined('style ', id, any(' fill:#f9f', ' fill:red,stroke:#333', ' color:red')),
    joined('click ', id, ' "x;y"'),
    'classDef hot fill:#f96',
    'classDef hot stroke-width:2px',
    'linkStyle default stroke:red',
    'k1@{ animate: true }',
    '%% a --> z',
    'accTitle: a --> z',
    'direction LR',
  );
  const lines = (statement) => some(joined(statement, any('\n', '\n  ', ';', '; ', ';\n')), 1, 3);
  const group = joined(
    'subgraph ',
    any('s', 's [Title]', '"Two words"', 'Two words', 's["T"]'),
    any('\n', ';'),
    lines(chain),
    'end',
  );
  const files = joined(
    any('graph TD', 'flowchart LR', 'flowchart'),
    mostly('\n', ';'),
    lines(any(chain, chain, chain, decoration, group)),
  );
  function parsed(text) {
    const { model, diagnostics } = flowchart.parse(text, { config: {} });
    if (diagnostics.some(({ severity }) => severity === 'error')) return undefined;
    const vertices = model.vertices.filter(({ id }) => !model.subgraphs.some((group) => group.id === id));
    const name = namer(new Map(vertices.map(({ id, text }) => [id, text])));
    const links = model.edges
      .filter(({ stroke }) => stroke !== 'invisible')
      .map(({ start, end, type }) => [name(start), name(end), type.startsWith('double'), type !== 'arrow_open']);
    return vertices.length > 0
      ? graphOf(
          vertices.map(({ id }) => name(id)),
          links,
        )
      : undefined;
  }
  await compare(files, parsed, 19);
});
