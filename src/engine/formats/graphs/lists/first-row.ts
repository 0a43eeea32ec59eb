// The first row of a list without a known header may be a link, or a title, a header or a count.
import { GraphFileError, quoteName, type Listing } from '../listing.ts';
import { isWholeNumber, type Row } from './cells.ts';
import { soundsLikeHeader } from './headers.ts';

export const endsIn = ({ cells }: Row): readonly string[] => cells.slice(0, 2);

/** `Oslo` and `New York` have one shape, `r1` and `sw12` another. */
const shapeOf = (name: string): string =>
  name
    .replace(/\p{Lu}\p{Ll}+(?:\.?[ -]\p{Lu}\p{Ll}+)*/gu, 'Www')
    .replace(/\p{Ll}{3,}/gu, 'w')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/(?!w)\p{Ll}/gu, 'a')
    .replace(/\d+/g, '0');

const isWord = (name: string): boolean => /^\D{3,}$/.test(name);

/** Reading a row that shares no node with the rest as a link splits the graph. */
export function judgeFirstRow([first, ...rest]: readonly Row[], listing: Listing, isTable: boolean): void {
  const links = rest.filter(({ cells }) => cells.length > 1);
  if (links.length === 0 || first.isBracketed) return;
  const names = new Set(links.flatMap(endsIn));
  const strangers = endsIn(first).filter((name) => !rest.some(({ cells }) => cells.includes(name)));
  const text = quoteName(first.cells.join(' '));
  const doubt = (what: string) =>
    new GraphFileError(`${text} could be ${what}. If it is, delete it. If not, move it down.`, first.line);

  const [nodes, count = String(links.length)] = first.cells;
  const mayCount = isWholeNumber(nodes) && Number(nodes) >= names.size && count === String(links.length);
  if (links.length > 1 && mayCount && first.cells.length < 3) {
    const countsNodes = Number(nodes) === names.size;
    if (first.cells.length === 1 ? strangers.length > 0 && countsNodes : strangers.length > 0 || nodes === count)
      throw doubt('a count of nodes or links');
    if (countsNodes && first.cells.length === 2)
      listing.notes.add('The first row was read as a link. If it counts nodes and links, delete it.');
  }

  const shapes = new Set([...names].map(shapeOf));
  const unlike = strangers.filter((name) => !shapes.has(shapeOf(name)));
  const refusal = doubt('a title or a header');
  if (strangers.length < endsIn(first).length) {
    if (unlike.some(isWord) && links.length > 1 && [...names].every(isWholeNumber)) throw refusal;
    return;
  }
  if (unlike.some(isWord) || (strangers.some(soundsLikeHeader) && ![...names].some(soundsLikeHeader))) throw refusal;
  if (first.cells.length < 2) return;
  const namesColumns = /^(?:x y|u v|i j|(v|x|col(?:umn)?|var) ?1 \1 ?2)$/i.test(strangers.join(' '));
  if (namesColumns || unlike.length > 0 || (isTable && strangers.some(isWord)))
    listing.doubt = { nodes: strangers, refusal };
  if (links.length > 1 || namesColumns)
    listing.notes.add(
      `The first row, ${text}, was read as a link. If it is a header, write \`source\` and \`target\`.`,
    );
}
