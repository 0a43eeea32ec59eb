// What the headers of a table, or the keys of a link in JSON, say of their columns.
import { FileError, quoteNames } from '../../refusal.ts';

/** `FromNodeId`, `from_node_id` and `From node (ID)` are all `from node id`. */
const wordsOf = (header: string): string[] =>
  header
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ')
    .toLowerCase()
    .replace(/\b(from|to|source|target|src|dst)(node)?(id)?\b/g, '$1 $2 $3')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const pair = (from: string, to: string) => [from.split(' '), to.split(' ')];

/** Words for the two ends of a link, the surest first: Gephi has `start` and `end` for times beside `source`. */
const vocabulary = [
  pair(
    'source src from sender origin von quelle absender de origen origem origine van откуда источник',
    'target tgt dst dest destination to receiver recipient sink nach ziel empfänger a à vers cible destino destinazione naar куда цель',
  ),
  pair('start tail parent local caller upstream', 'end head child remote callee downstream'),
  pair('1 a u i', '2 b v j'),
];

/** What may stand beside such a word in the header of a column of nodes. */
const nouns =
  'id node vertex name host hostname router switch device peer site endpoint end ip address addr label'.split(' ');
const isNeighbours = /^(?:neighbou?rs?|successors?|targets|peers?|adjacent|(?:connected|connects|links) to)$/;

/** Whether a cell under this header lists several nodes. */
export const listsNodes = (header: string): boolean => /(?:neighbou?r|successor|target|peer)s$/i.test(header);

/** The columns whose header is one of `words`, perhaps with more; those with the plainest header only. */
function candidates(headers: readonly string[][], words: readonly string[], anyNoun: boolean): number[] {
  const ranks = headers.map((header) => {
    const rest = header.filter((word) => !words.includes(word));
    if (rest.length !== header.length - 1 || (rest.length === 0 && /^[12ab]$/.test(header[0]))) return Infinity;
    if (rest.length > 2 || rest.some((word) => /^(?:port|interface|time|date|lat|lon)/.test(word))) return Infinity;
    const rankOf = (word: string) => (nouns.includes(word) ? nouns.indexOf(word) : anyNoun ? nouns.length : Infinity);
    return Math.max(-1, ...rest.map(rankOf));
  });
  const best = ranks.reduce((least, rank) => Math.min(least, rank), Infinity);
  return [...ranks.keys()].filter((column) => best < Infinity && ranks[column] === best);
}

/** The columns of a link's source and target, if the headers name them. */
export function endColumns(cells: readonly string[]): [number, number] | undefined {
  const headers = cells.map(wordsOf);
  for (const [index, words] of vocabulary.entries()) {
    const [from, to] = words.map((side) => candidates(headers, side, index === 0));
    if (from.length === 0 || to.length === 0 || from[0] === to[0]) continue;
    if (from.length === 1 && to.length === 1) return [from[0], to[0]];
    if (index > 0) continue;
    const rivals = (from.length > 1 ? from : to).map((column) => cells[column]);
    throw new FileError(
      `Each of ${quoteNames(rivals)} could be the ${from.length > 1 ? 'source' : 'target'} of a link. Rename all but one.`,
    );
  }
  const node = headers.findIndex(
    (header) => header.length > 0 && header.every((word) => word === 'source' || nouns.includes(word)),
  );
  const others = headers.findIndex((header, column) => column !== node && isNeighbours.test(header.join(' ')));
  return node >= 0 && others >= 0 ? [node, others] : undefined;
}

export const namesTarget = (header: string): boolean =>
  wordsOf(header).some((word) => vocabulary[0][1].includes(word) && word.length > 1);

/** Whether the corner of a matrix, such as `to \ from`, puts the targets in the rows. */
export function hasTargetsInRows(corner: string): boolean {
  const sides = corner.split(/[\\/]/);
  return sides.length === 2 && endColumns(sides)?.[0] === 1;
}
