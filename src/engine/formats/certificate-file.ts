import { parseJson } from './draft.ts';

/** A file holds one certificate, laid out in any way, or else one on each line. */
export function certificatesIn(text: string): { line: number; text: string }[] {
  const lines = text.split('\n').flatMap((line, i) => (line.trim() === '' ? [] : [{ line: i + 1, text: line }]));
  return lines.length > 1 && parseJson(lines[0].text) !== undefined ? lines : [{ line: 1, text }];
}
