// DOT, with the meaning that Graphviz gives it.
import dotparser, { type Attr, type Graph, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { respell } from './dot-spelling.ts';
import { decodeEntities } from './entities.ts';
import { GraphFileError, Listing, quoteName, quoteNames, severalGraphs, type LinkDirection } from './listing.ts';

type Attributes = Partial<Record<string, string>>;

/** A graph or subgraph. One that has a name can be opened again. */
interface Scope {
  readonly members: Set<string>;
  readonly edgeDefaults: Attributes;
  readonly subgraphs: Map<string, Scope>;
}

const newScope = (): Scope => ({ members: new Set(), edgeDefaults: {}, subgraphs: new Map() });

/** A line without arrowheads, `none`, is a link of an undirected graph. */
const directions = new Map<string, LinkDirection>(
  Object.entries({ forward: 'forward', back: 'back', both: 'both', none: 'both' } as const),
);

function parse(text: string, source: string): Graph {
  let graphs: Graph[];
  try {
    // The package's types describe a default export, but it is CommonJS and exports the function itself.
    graphs = (dotparser as unknown as (text: string) => Graph[])(text);
  } catch (error) {
    const { location, found } = error as { location?: { start: { line: number } }; found?: string | null };
    if (!location) throw error;
    if (found === null) throw new GraphFileError('This DOT ends too early: a `}` or a `]` is missing.');
    const { line } = location.start;
    throw new GraphFileError(`This is not valid DOT: ${quoteName(source.split('\n')[line - 1].trim())}.`, line);
  }
  if (graphs.length > 1) throw severalGraphs(graphs.length);
  return graphs[0];
}

export function readDot(source: string): Listing {
  const { text, ids, unquoted } = respell(source);
  const graph = parse(text, source);
  const listing = new Listing('DOT');
  const idsIn = (spelled: unknown) => (String(spelled).match(/\d+/g) ?? []).map((index) => ids[Number(index)]);
  const attributesOf = (list: readonly Attr[]): Attributes =>
    Object.fromEntries(
      list.flatMap(({ id, eq }) => {
        const [[{ text: name }], [value]] = [idsIn(id), idsIn(eq)];
        const matters = ['dir', 'key', 'style', 'label'].includes(name) && value && !(name === 'label' && value.isHtml);
        return matters ? [[name, value.text]] : [];
      }),
    );

  /** In a strict graph, and under one `key`, a link that is written again only gets new attributes. */
  const edges = new Map<string, { from: string; to: string; attributes: Attributes }>();
  function addEdge(from: string, to: string, defaults: Attributes, own: Attributes): void {
    const ends = graph.type === 'graph' ? [from, to].sort() : [from, to];
    const key = JSON.stringify([...ends, graph.strict || (own.key ?? edges.size)]);
    const earlier = edges.get(key) ?? { from, to, attributes: defaults };
    edges.set(key, { ...earlier, attributes: { ...earlier.attributes, ...own } });
    // Until the directions are known, this only counts towards the limit.
    listing.link(from, to, 'unsaid');
  }

  function nodesOf(end: NodeId | Subgraph, scope: Scope, defaults: Attributes): Iterable<string> {
    let nodes: Iterable<string>;
    if (end.type === 'node_id') nodes = idsIn(end.id).map((id) => id.text);
    else {
      const name = idsIn(end.id)[0]?.text;
      const inner = scope.subgraphs.get(name) ?? newScope();
      if (name !== undefined) scope.subgraphs.set(name, inner);
      walk(end.children, inner, defaults);
      nodes = inner.members;
    }
    for (const node of nodes) {
      listing.node(node);
      scope.members.add(node);
    }
    return nodes;
  }

  function walk(statements: readonly Stmt[], scope: Scope, outerDefaults: Attributes): void {
    for (const statement of statements) {
      const defaults = { ...outerDefaults, ...scope.edgeDefaults };
      if (statement.type === 'subgraph') nodesOf(statement, scope, defaults);
      else if (statement.type === 'attr_stmt') {
        if (statement.target === 'edge') Object.assign(scope.edgeDefaults, attributesOf(statement.attr_list));
      } else if (statement.type === 'node_stmt') {
        const { label } = attributesOf(statement.attr_list);
        for (const node of nodesOf(statement.node_id, scope, defaults)) listing.node(node, plainLabel(label, node));
      } else {
        const own = attributesOf(statement.attr_list);
        const [first, ...rest] = statement.edge_list.map((end) => nodesOf(end, scope, defaults));
        rest.reduce((tails, heads, index) => {
          const end = statement.edge_list[index + 1];
          const named = end.type === 'node_id' ? idsIn(end.id) : [];
          if (named.length > 1 && index < rest.length - 1)
            listing.notes.add(
              'As in Graphviz, `a -> b, c -> d` is four links. For two, write `;` in place of the comma.',
            );
          const attributes = named[0]?.dir ? { ...own, dir: named[0].dir } : own;
          for (const from of tails) for (const to of heads) addEdge(from, to, defaults, attributes);
          return heads;
        }, first);
      }
    }
  }

  walk(graph.children, newScope(), {});
  listing.links.length = 0;
  for (const { from, to, attributes } of edges.values()) {
    const direction = directions.get(attributes.dir || (graph.type === 'graph' ? 'none' : 'forward'));
    if (!direction)
      throw new GraphFileError(
        `The link from ${quoteName(from)} to ${quoteName(to)} has the unknown \`dir\` ${quoteName(attributes.dir!)}.`,
      );
    if (attributes.style?.includes('invis'))
      listing.notes.add('Invisible links count as links, as they do in Graphviz.');
    listing.link(from, to, direction);
  }
  if (unquoted.length > 0)
    listing.notes.add(`Graphviz would need quotes around ${quoteNames(unquoted)}. Each was read as one name.`);
  return listing;
}

/** Nothing for the label of a record, which is a table and no name. */
function plainLabel(label: string | undefined, node: string): string | undefined {
  if (label === undefined || /[|{]|^\s*<\w+>/.test(label)) return undefined;
  return decodeEntities(
    label.replace(/\\([^])/g, (_, next) => (next === 'N' ? node : 'nlr'.includes(next) ? ' ' : next)),
  );
}
