// A graph from a file or from pasted text. docs/graph-files.md describes the formats.
import { decodeText, largestFile } from '../../language/decode.ts';
import { exceedsTextLimit, tooMuchText, withCommas } from '../../language/limits.ts';
import { sizeProblem } from '../../topology/broadcast.ts';
import { linkKey, makeGraph, reversed, type Graph, type Link, type NodeNames } from '../../topology/graph.ts';
import { gapsOf } from '../../topology/reach.ts';
import { FileError, quoteNames, refusalOf } from '../refusal.ts';
import type { Doubt, Listing } from './listing.ts';
import { recognise, refuseBinary, withoutFence } from './recognise.ts';

export interface GraphReading {
  readonly format: string;
  /** “GML, 11 nodes, 14 two-way links”. */
  readonly summary: string;
  readonly graph: Graph;
  readonly names: NodeNames;
  /** Whether `twoWay` makes a difference: the file leaves open the direction of a link that has no way back. */
  readonly leavesDirectionOpen: boolean;
  /** What `leaveOut` may name for this file. */
  readonly doubts: readonly Doubt[];
  /** What was assumed or left out. Names stand between backticks, as they do in errors. */
  readonly notes: readonly string[];
}

export interface GraphFileOptions {
  /** Its extension tells an adjacency list from an edge list with weights, where the content cannot. */
  readonly fileName?: string;
  /** For links whose direction the file does not give. */
  readonly twoWay?: boolean;
  readonly leaveOut?: readonly Doubt[];
}

/** Each reader, with its library, is loaded when a file needs it. */
async function listingOf(written: string, extension: string): Promise<Listing> {
  // Unicode's own line ends part the lines only if they are the usual ones. In JSON they are always text.
  const lines = written.split(/[\u2028\u2029\x85]/);
  const text = lines.join(lines.length <= written.trim().split('\n', lines.length).length ? ' ' : '\n');
  const format = recognise(text, extension);
  if (format === 'dot') return (await import('./dot.ts')).readDot(text);
  if (format === 'mermaid') return (await import('./mermaid.ts')).readMermaid(text);
  if (format === 'gml') return (await import('./gml.ts')).readGml(text);
  if (format === 'graphml') return (await import('./graphml.ts')).readGraphml(text);
  const json = format === 'json' ? (await import('./json.ts')).readJson(written) : undefined;
  return json ?? (await import('./lists/list.ts')).readList(text, extension);
}

/** The groups of two or more names that have the same key. */
const clashes = (names: readonly string[], keyOf: (name: string) => string): string[] =>
  [...Map.groupBy(names, keyOf).values()].filter((group) => group.length > 1).flat();

/** Nodes keep their numbers if all have one. Two nodes with one label are told apart by their IDs. */
function numbering({ nodes, notes }: Listing): { numbers: Map<string, number>; names: NodeNames } {
  const ids = [...nodes.keys()];
  const nameOf = (id: string) => (nodes.get(id) ?? id).replace(/[\s\p{Cc}]+/gu, ' ').trim() || '""';
  const shared = new Set(clashes(ids, nameOf));
  const alike = clashes(ids, (id) => id.toLowerCase().replace(/^0+(?=\d+$)|(?<=^\d+)\.0+$/, ''));
  const numbered = alike.length === 0 && ids.every((id) => /^\d{1,9}$/.test(id));
  const numbers = new Map(ids.map((id, index) => [id, numbered ? Number(id) : index]));
  const taken = new Set(ids.filter((id) => !shared.has(id)).map(nameOf));
  const names = new Map<number, string>();
  for (const [id, node] of numbers) {
    let name = nameOf(id);
    if (shared.has(id))
      do name += ` (${id.replace(/\s+/g, ' ')})`;
      while (taken.has(name));
    taken.add(name);
    if (!numbered || name !== String(node)) names.set(node, name);
  }
  const sharedNames = quoteNames(new Set([...shared].map(nameOf)));
  if (sharedNames) notes.add(`Nodes that share a name were kept apart by their IDs: ${sharedNames}.`);
  if (alike.length > 0) notes.add(`Names that differ only in capitals or zeros were kept apart: ${quoteNames(alike)}.`);
  return { numbers, names };
}

const missingValue = /^(?:<?na>?|#?n\/a|nan|null|nil|\(?none\)?|undefined|unknown|tbd|\\N|[-–—?.]+)$/i;

function graphOf(listing: Listing, numbers: Map<string, number>, { twoWay, leaveOut = [] }: GraphFileOptions) {
  const gone = new Set(leaveOut.flatMap((doubt) => listing.doubts.get(doubt)?.nodes ?? []));
  const said: Link[] = [];
  const open: Link[] = [];
  for (const { from, to, direction, doubt } of listing.links) {
    if (gone.has(from) || gone.has(to) || (doubt && leaveOut.includes(doubt))) continue;
    const link = { from: numbers.get(from)!, to: numbers.get(to)! };
    if (direction !== 'back') said.push(link);
    if (direction !== 'forward' && from !== to) (direction === 'unsaid' ? open : said).push(reversed(link));
    else if (direction === 'back') said.push(link);
  }
  const present = new Set(said.map(linkKey));
  const nodes = [...numbers].flatMap(([id, node]) => (gone.has(id) ? [] : node));
  return {
    graph: makeGraph(twoWay ? [...said, ...open] : said, nodes),
    leavesDirectionOpen: open.some((link) => !present.has(linkKey(link))),
    repeats: present.size < said.length,
  };
}

function readingOf(listing: Listing, options: GraphFileOptions): GraphReading {
  const { format, doubts, unread } = listing;
  const { twoWay = false, leaveOut = [] } = options;
  const missing = [...listing.nodes.keys()].filter((id) => missingValue.test(id));
  const note = `${quoteNames(missing)} was read as a node, though it often stands for a missing value.`;
  if (missing.length > 0) doubts.set('missing values', { note, nodes: missing });
  const { numbers, names } = numbering(listing);
  const { graph, leavesDirectionOpen, repeats } = graphOf(listing, numbers, options);
  if (graph.nodes.length === 0) throw new FileError('There is no node here. Write one link a line, as in `0 -> 1`.');
  const problem = sizeProblem(graph);
  if (problem) throw new FileError(problem);
  const kept = [...doubts].filter(([doubt]) => !leaveOut.includes(doubt));
  for (const [doubt, { refusal }] of kept)
    if (refusal && gapsOf(graphOf(listing, numbers, { twoWay, leaveOut: [doubt] }).graph, 1).length === 0)
      throw refusal;

  const present = new Set(graph.links.map(linkKey));
  const loops = graph.links.filter(({ from, to }) => from === to).length;
  const oneWay = graph.links.filter((link) => !present.has(linkKey(reversed(link)))).length;
  const counts = Object.entries({
    node: graph.nodes.length,
    'two-way link': (graph.links.length - loops - oneWay) / 2,
    'one-way link': oneWay,
    'self-loop': loops,
  }).flatMap(([noun, count]) => (count > 0 ? `${withCommas(count)} ${noun}${count > 1 ? 's' : ''}` : []));
  const which = listing.links.every(({ direction }) => direction === 'unsaid') ? 'links' : 'some links';
  const silence = unread.size > 0 ? 'What was read of the file' : 'The file';
  const linked = new Set(graph.links.flatMap(({ from, to }) => [from, to]));
  const alone = graph.nodes.filter((node) => !linked.has(node)).map((node) => names.get(node) ?? String(node));
  const joined = [...listing.nodes.keys()].filter(
    (id) => /[/&+、]/.test(id) && id.split(/ ?[/&+、] ?/).every((part) => listing.has(part)),
  );
  const remarks = [
    leavesDirectionOpen &&
      `${silence} does not say which way ${which} go, so they were read as ${twoWay ? 'two' : 'one'}-way.`,
    twoWay && oneWay > 0 && 'The file says that some links are one-way, and they stay so.',
    repeats && 'A link that is listed more than once counts once.',
    alone.length > 0 && `No link touches ${quoteNames(alone)}.`,
    joined.length > 0 && `Read as one node each, though their parts are nodes too: ${quoteNames(joined)}.`,
    [...names.values()].join().includes('\ufffd') && 'Some names hold bytes that are not text. Save the file as UTF-8.',
    ...kept.map(([, doubt]) => doubt.note),
    unread.size > 0 && `Not read, and taken to have no bearing on the links: ${quoteNames(unread.values(), 20)}.`,
  ];
  return {
    format,
    summary: [format, ...counts, ...(graph.links.length > 0 ? [] : ['no links'])].join(', '),
    graph,
    names,
    leavesDirectionOpen,
    doubts: [...doubts.keys()],
    notes: [...remarks.filter((remark) => remark !== false), ...listing.notes],
  };
}

function textOf(input: Uint8Array | string): string {
  if (input.length > largestFile) throw new FileError(tooMuchText);
  if (typeof input !== 'string') refuseBinary(input);
  const text = typeof input === 'string' ? input.replace(/\r\n?/g, '\n') : decodeText(input);
  if (exceedsTextLimit(text)) throw new FileError(tooMuchText);
  if (text.includes('\0')) throw new FileError('This file is not text.');
  // Joined files have byte-order marks inside, web pages add spaces of no width, and DOS marks the end of a file.
  return withoutFence(text.replace(/[\ufeff\u200b\u2060]/g, '').replaceAll('\x1a', ''));
}

/** Nothing in a file says which code page it is in, so `decodeText` has had to assume one. */
const isInCodePage = (bytes: Uint8Array, text: string): boolean =>
  /[^\0-\x7f]/.test(text) &&
  !bytes.includes(0) &&
  new TextDecoder().decode(bytes).includes('\ufffd') &&
  !text.includes('\ufffd');

/** Recognises the format and reads the graph, or says why not. Rejects only if a reader cannot be loaded. */
export async function readGraph(
  input: Uint8Array | string,
  options: GraphFileOptions = {},
): Promise<GraphReading | { error: string }> {
  try {
    const extension = /\.(\w+)$/.exec(options.fileName ?? '')?.[1].toLowerCase() ?? '';
    const text = textOf(input);
    const listing = await listingOf(text, extension);
    if (typeof input !== 'string' && isInCodePage(input, text))
      listing.notes.add('The file is not in Unicode. If names look wrong, save it as UTF-8.');
    return readingOf(listing, options);
  } catch (error) {
    return refusalOf(error);
  }
}
