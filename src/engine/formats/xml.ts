import { parseXml, XmlElement, XmlError, type ParserOptions } from '@rgrove/parse-xml';
import { FileError } from './refusal.ts';

export function rootOf(text: string, options?: ParserOptions): XmlElement {
  try {
    return parseXml(text.trim(), options).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new FileError(`This is not well-formed XML. ${error.message.split('\n')[0].slice(0, 200)}.`);
  }
}

/** The name without its namespace prefix. */
export const tagOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const elementsIn = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

export const childrenOf = (parent: XmlElement | undefined, ...tags: string[]): XmlElement[] =>
  elementsIn(parent).filter((child) => tags.includes(tagOf(child)));

export const childOf = (parent: XmlElement | undefined, tag: string): XmlElement | undefined =>
  childrenOf(parent, tag)[0];

export const attributeOf = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.attributes[name]?.trim();
