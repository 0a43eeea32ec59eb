import { glueClass, leading, lengthOfTex, trailing } from '../../integrations/markdown/line-breaks.ts';
import { renderTex } from '../../components/maths/tex.ts';

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** HTML for a text in which `$…$` holds inline TeX and `$$…$$` a displayed formula. */
export function renderMaths(text: string): string {
  const pieces = text.split(/(\$\$[^$]+\$\$|\$[^$]+\$)/);
  if (pieces.some((piece, i) => i % 2 === 0 && piece.includes('$'))) throw new Error(`A $ has no partner in: ${text}`);
  const take = (i: number, pattern: RegExp) => {
    const [found] = pattern.exec(pieces[i]) ?? [''];
    pieces[i] = pieces[i].replace(pattern, '');
    return escape(found);
  };
  for (let i = 1; i < pieces.length; i += 2) {
    const tex = pieces[i].replaceAll('$', '');
    pieces[i] = pieces[i].startsWith('$$')
      ? renderTex(tex, true)
      : `<span class="${glueClass(lengthOfTex(tex))}">${take(i - 1, leading)}${renderTex(tex)}${take(i + 1, trailing)}</span>`;
  }
  return pieces.map((piece, i) => (i % 2 === 0 ? escape(piece) : piece)).join('');
}
