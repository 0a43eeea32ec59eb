// What R, MATLAB, NumPy and NetworkX print around a list or a matrix, taken away. Lines keep their numbers.
import { GraphFileError } from '../listing.ts';

/** R labels columns `[,1]` and rows `[1,]`, and counts the items of a long line, `[7]`. */
function withoutRLabels(text: string): string {
  const headers = text.match(/^[ \t]*(?:\[,\d+\][ \t]*)+$/gm) ?? [];
  if (headers.length > 1) throw new GraphFileError('R has printed this matrix in parts. Save it with `write.csv`.');
  const bare = headers.length > 0 ? text.replace(headers[0]!, '') : text;
  return bare.replace(/^[ \t]*\[\d+,\](?=[ \t]+\S)|^[ \t]*\[\d+\](?=[ \t]+\S+?[ \t]{0,20}-[->])/gm, '');
}

/** `A = [0 1; 1 0];` and `[[0. 1.]\n [1. 0.]]`. The rows of the first need lines of their own. */
function withoutMatrixBrackets(text: string): string {
  const body = /^(?:\w+ ?= ?)?\[([-+\d.e,;\s[\]]*)\];?$/.exec(text.trim())?.[1];
  if (body?.includes(';') && !body.includes('[')) return body.replace(/;[ \t]*\n?/g, '\n');
  return body ? text.replace(/(?<=\d)\.(?!\w)/g, '') : text;
}

/** NetworkX's attributes may hold any text, and its calls are pairs with a name before them. */
const withoutPython = (text: string): string =>
  text
    .replace(/^(\s*)(?:\w*Edge\w*View|\w+\.add_\w*edges_from)\((\[[^]*\])\)\s*$/, '$1$2')
    .replace(/^([^{\n]*[^\s:>,;{][ \t,;])\{'[^'\n]{0,200}': .*\}[ \t]*$/gm, '$1{}')
    .replace(/^[ \t]*\w+\.add_?edge\(([^,()\n]+,[^,()\n]+)(?:,.*)?\);?/gim, '($1)');

export const withoutPrintedMarks = (text: string): string => withoutPython(withoutMatrixBrackets(withoutRLabels(text)));
