// What a link carries beside its ends: the columns of a table, the keys of JSON, the data of GML and GraphML.
import { FileError, quoteName } from '../refusal.ts';
import type { Doubt, LinkDirection, Listing } from './listing.ts';

export type Field = readonly [name: string, value: unknown];

const oneOf = (words: string) => new RegExp(`^(?:${words.replaceAll(' ', '|')})$`, 'iu');

const [yes, no] = ['true t yes y 1 wahr ja vrai oui verdadero sí', 'false f no n 0 falsch nein faux non falso'].map(
  oneOf,
);

/** A flag as files write it. Nothing, if it is none. */
export function flagValue(value: unknown): boolean | undefined {
  const text = String(value).trim();
  return yes.test(text) || (no.test(text) ? false : undefined);
}

/** What a `directed` flag says of a link, or `otherwise` if there is no flag. */
export function directionOfFlag(flag: unknown, otherwise: LinkDirection, line?: number): LinkDirection {
  if (flag === undefined || flag === null) return otherwise;
  if (flagValue(flag) === undefined)
    throw new FileError(`\`directed\` must be true or false, but it is ${quoteName(String(flag))}.`, line);
  return flagValue(flag) ? 'forward' : 'both';
}

/** Where a file has a drawing, the drawing decides. */
export function followArrowheads(listing: Listing, said: LinkDirection, drawn = said): LinkDirection {
  if (drawn !== said)
    listing.notes.add('Arrowheads drawn otherwise than `directed` says decide. A plain line is two-way.');
  return drawn;
}

/** A `type` may be about direction, as Gephi's is, or about anything else. `inert` fields only name or draw a link. */
const roles = Object.entries({
  type: oneOf('type kind typ tipo тип 类型'),
  direction: oneOf('dir direction directionality richtung sens'),
  directed: oneOf('directed oneway unidirectional'),
  undirected: oneOf('undirected twoway bidirectional bidir symmetric mutual'),
  weight: oneOf('weights? w value count cost capacity bandwidth poids gewicht peso'),
  inert: oneOf(' id no nr index key label name title colou?r width distance length latency delay'),
});

export function roleOf(name: string): string | undefined {
  const bare = name.replace(/^(?:is|edge|link)|\(.*|[^\p{L}]/giu, '');
  return roles.find(([, pattern]) => pattern.test(bare))?.[0];
}

/** Gephi writes the type of a link in the language of its user. */
const directed =
  'directed (?:ge|)richte?t? orient(?:ée?|at[oa]|ad[oa]) dirig(?:ée?|id[oa]) direcionad[oa] ориентированн\\p{L}+';
const oneWay = oneOf(`${directed} oneway unidirectional 有向的?`);
const negated = `(?:un|on|no[nt]?|não|nicht|не)(?:${directed.replaceAll(' ', '|')})`;
const twoWay = oneOf(`${negated} mutual twoway bothways bidirectional [无無]向的?`);

/** Nothing, if the value is no word for a direction. */
export function directionOf(role: string | undefined, value: string): LinkDirection | undefined {
  const word = value.replace(/(?<=\p{L})[ _-]/gu, '');
  if (oneWay.test(word) || (role === 'direction' && /^(?:forward|-+>|→)$/i.test(word))) return 'forward';
  if (twoWay.test(word) || (role === 'direction' && /^(?:both|none|<-+>|↔|--)$/i.test(word))) return 'both';
  if (role === 'direction') return /^(?:back|backward|reverse|<-+|←)$/i.test(word) ? 'back' : undefined;
  const truth = role?.endsWith('directed') ? flagValue(value) : undefined;
  return truth === undefined ? undefined : truth === (role === 'directed') ? 'forward' : 'both';
}

/**
 * Lists a link. Each of its fields is understood, inert, or named in a note.
 * A table, whose rows have a `line`, is refused for a direction in unknown words: the column can mean little else.
 * `isSettled` says that the format has its own way to give a direction, which no field overrules.
 */
export function readLink(
  listing: Listing,
  from: string,
  to: string,
  usual: LinkDirection,
  fields: Iterable<Field>,
  { line, isSettled }: { line?: number; isSettled?: boolean } = {},
): void {
  let [said, doubt]: [LinkDirection?, Doubt?] = [];
  for (const [name, value] of fields) {
    const text = typeof value === 'object' && value ? '…' : String(value ?? '').trim();
    if (!text) continue;
    const role = roleOf(name);
    const direction = directionOf(role, text);
    const speaks = role !== undefined && role !== 'weight' && role !== 'inert';
    if (direction && !isSettled && (speaks || (!role && usual === 'unsaid'))) {
      if ((said ??= direction) !== direction) throw new FileError('Two fields disagree about a direction.', line);
      if (usual !== 'unsaid' && usual !== said) listing.notes.add(`${quoteName(name)} on a link overrules the graph.`);
    } else if (speaks && role !== 'type' && line) {
      const fault = `${quoteName(name)} says ${quoteName(text)}.`;
      throw new FileError(`${fault} Write \`directed\` or \`undirected\`.`, line);
    } else if (role === 'weight' && parseFloat(text.replace(',', '.').replace('−', '-')) <= 0) {
      const note = `The link from ${quoteName(from)} to ${quoteName(to)} has the weight ${quoteName(text)}. Such links count like any other.`;
      listing.doubts.set((doubt = 'links of weight 0 or less'), { note });
    } else if (speaks || direction || (role === 'weight' && !/^[+\d.]/.test(text)))
      listing.unread.set(name, `${name}: ${text}`);
    else if (!role) listing.passOver(name);
  }
  listing.link(from, to, said ?? usual, doubt);
}
