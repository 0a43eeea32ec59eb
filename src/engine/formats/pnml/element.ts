// PNML as the standard has it, and in the dialects of older tools.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '../../net/layout.ts';
import { isCoordinate } from '../draft.ts';
import { FileError, quoteName } from '../refusal.ts';
import { attributeOf, childOf, elementsIn, tagOf } from '../xml.ts';
import { tool } from './write.ts';

/** A label's value, whether it is in `<text>`, in `<value>`, in an attribute or bare. Empty if there is none. */
export function labelText(parent: XmlElement, tag: string): string {
  const label = childOf(parent, tag);
  const holder = childOf(label, 'text') ?? childOf(label, 'value') ?? label;
  return attributeOf(label, 'value') ?? attributeOf(parent, tag) ?? holder?.text.trim() ?? '';
}

export const isOwn = (element: XmlElement): boolean =>
  tagOf(element) === 'toolspecific' && attributeOf(element, 'tool') === tool.name;

/** A part of our own `toolspecific` element. */
export function ownOf(parent: XmlElement, tag: string): XmlElement | undefined {
  const own = elementsIn(parent).find(isOwn);
  if (Number(attributeOf(own, 'version')) > tool.version)
    throw new FileError('This file comes from a newer version of this site. Reload the page and try again.');
  return childOf(own, tag);
}

export function pointOf(element: XmlElement | undefined): Point | undefined {
  const [x, y] = ['x', 'y'].map((axis) => Number(attributeOf(element, axis)));
  return isCoordinate(x) && isCoordinate(y) ? { x, y } : undefined;
}

/** What its author would call a node: its name, or else its ID. */
export const titleOf = (node: XmlElement): string => labelText(node, 'name') || (attributeOf(node, 'id') ?? '');

export const show = (node: XmlElement): string => quoteName(titleOf(node));

/** A number of tokens. PIPE writes `Default,2` for two tokens of its one colour. */
export function countOf(text: string): number | undefined {
  const digits = /^(?:Default\s*,\s*)?\+?(\d+)(?:\.0*)?$/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
