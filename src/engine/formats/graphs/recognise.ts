// Which format a text is in. Its content decides; a file's extension only settles what the content cannot.
import { FileError } from '../refusal.ts';
import { lineBreaksOf, severalGraphs } from './listing.ts';

export type GraphFormat = 'dot' | 'mermaid' | 'gml' | 'graphml' | 'json' | 'list';

/** Formats that would otherwise pass for lists: a name, how a file of it begins, and its extensions. */
const otherFormats: readonly (readonly [name: string, start: RegExp | undefined, extensions?: string])[] = [
  ['a Pajek file', /^ *\*(?:vertices|arcs|edges|arcslist|edgeslist|network|matrix)\b(?! *[|=-])/im, 'paj'],
  ['a Matrix Market file', /^%+MatrixMarket/i, 'mtx'],
  ['a DIMACS file', /^p +[a-z]+ +\d+ +\d+ *$/m],
  ['a GDF file', /^(?:node|edge)def>/im, 'gdf'],
  ['a UCINET DL file', /^dl[\s,]+n\w? *=/i, 'dl'],
  ['a Netdraw VNA file', /^\*(?:node|tie) data/im, 'vna'],
  ['a Tulip file', /^\(tlp\b/, 'tlp'],
  ['a LEDA file', /^LEDA\.GRAPH/m, 'gw lgr'],
  ['a LEMON file', /^@(?:nodes|arcs)\b/m, 'lgf'],
  ['a graph6 file', /^>>(?:di)?(?:graph|sparse)6<</, 'g6 s6 d6'],
  ['a Trivial Graph Format file', undefined, 'tgf'],
  ['a transition system in Aldebaran format', /^des *\(\s*\d+\s*,/, 'aut'],
  ['a transition system in FSM format', undefined, 'fsm'],
  ['a PlantUML diagram', /^@start[a-z]+/m, 'puml'],
  ['a TikZ picture', /\\begin\{tikzpicture\}/],
  [
    'a YAML file',
    /^ *(?:nodes|edges|links|vertices): *\n\s*(?:- |\w+:)|^- \w+: .*\n +\w+: |^\S+: *\n *- [\w."']+$/m,
    'yaml yml',
  ],
  [
    'a list in sections for nodes and edges',
    /^ *(?:edges|links|arcs) *: *\S|(?<=\S\s{0,20}\n) *(?:edges|links|arcs) *:/im,
  ],
  ['a Mermaid sequence diagram', /^[ \t]*sequenceDiagram/m],
  ['a Mermaid state diagram', /^[ \t]*stateDiagram/m],
  ['a Mermaid class diagram', /^[ \t]*classDiagram/m],
  ['a Mermaid diagram that is no flowchart', /^[ \t]*(?:erDiagram|gitGraph|C4[A-Z]\w+$|(?:mindmap|gantt|\w+-beta)$)/m],
  ['a claim about nets', /^check .*[~≈∼]/m],
  ['a SIF file', undefined, 'sif'],
  ['an LGL file', undefined, 'lgl'],
  ['a METIS file', undefined, 'metis'],
  ['a D2 diagram', undefined, 'd2'],
];

export const notRead = (what: string): FileError =>
  new FileError(`This is ${what}, which is not read here. Save the graph as GraphML, GML, DOT or CSV.`);

/** Refuses what is no text at all. */
export function refuseBinary(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04' || start === '\xd0\xcf\x11\xe0')
    throw notRead('a spreadsheet (such as xlsx), a document or a ZIP archive');
  if (start.startsWith('\x1f\x8b')) throw new FileError('This file is compressed with gzip. Unpack it first.');
  if (start === '%PDF') throw notRead('a PDF document');
  if (start === '\x89PNG') throw notRead('a PNG picture');
  if (start.startsWith('\xff\xd8\xff')) throw notRead('a JPEG picture');
}

/** The graph in a Markdown document's block of code. The lines keep their numbers. */
export function withoutFence(text: string): string {
  if (text.trimStart().search(mermaidStart) === 0) return text;
  const blocks = [
    ...text.matchAll(
      /^[ \t]*(?:`{3,}|~{3,}(?=[ \t]*\w*$)|:::(?= ?mermaid))[ \t]*\{?(\w*).*\n([^]*?)(?:^[ \t]*(?:`{3,}|~{3,}|:::)[ \t]*$|$(?![^]))/gm,
    ),
  ];
  const tagged = blocks.filter(([, language]) => /^(?:mermaid|dot|graphviz|gml|csv|json|xml)$/i.test(language));
  const [block, ...others] = tagged.length > 0 ? tagged : blocks;
  if (others.length > 0) throw severalGraphs();
  return block?.[2].trim() ? `${lineBreaksOf(text.slice(0, block.index))}\n${block[2]}` : text;
}

const dotStart = /^[ \t]*(?:strict\s+)?(?:di)?graph(?:[ \t]*"[^"]{0,500}"|[ \t]+[^\s{};[=]{1,500})?\s*\{/im;
const mermaidStart = /^[ \t]*(?:graph|flowchart(?:-elk|-v2)?)(?:[ \t]+(?:T[DB]|BT|LR|RL)\b|[ \t]*(?:;|$))/im;
const gmlStart = /(?:^|")[ \t]*graph\s*\[/im;

export function recognise(text: string, extension: string): GraphFormat {
  const start = text.trimStart().slice(0, 100_000);
  if (start.startsWith('{\\rtf')) throw notRead('an RTF document');
  if (/^<(?:[?!]|[a-z][\w:.-]*[\s>/])/i.test(start)) return 'graphml';
  if (/^(?:(?:const |let |var )?\w+ ?= ?)?[[{]/.test(start)) return 'json';
  const bare = start.replace(/"[^"\n]{0,500}"|\/\*[^]*?(?:\*\/|$)|(?:\/\/|%%|#).*/g, (found) =>
    found[0] === '"' ? found : ' ',
  );
  const starts = [dotStart, gmlStart, mermaidStart].map((pattern) => pattern.exec(bare)?.index ?? Infinity);
  const first = Math.min(...starts);
  if (first < Infinity) return (['dot', 'gml', 'mermaid'] as const)[starts.indexOf(first)];

  for (const [name, pattern, extensions = ''] of otherFormats)
    if (pattern?.test(start) || (extension && extensions.split(' ').includes(extension))) throw notRead(name);
  if (/^[ \t]*(?:strict\s+)?digraph\b/im.test(bare) || ['dot', 'gv'].includes(extension)) return 'dot';
  // Lines copied from a flowchart, with a label on a link or a shape round a node.
  if (
    /(?:--|==|\.-)>[ \t]*\|[^|\n]+\||^[ \t]*\w+[[({].{1,200}[\])}][ \t]*-->|^[ \t]*\w+ -- [^-\n]{1,200} --> /m.test(
      bare,
    )
  )
    return 'mermaid';
  if (extension === 'gml') return 'gml';
  return extension === 'json' ? 'json' : 'list';
}
