import { filterKinds, filterParts, type Filter } from '../language/constructs.ts';
import { nameParts } from '../language/name.ts';

const pairs = (letters: string, commands: string) => commands.split(' ').map((name, i) => [letters[i], name] as const);

const greek = new Map(
  pairs(
    'αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon ' +
      'varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega',
  ),
);

const accents = new Map(
  pairs('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327', '` \' ^ ~ = u . " r H v c'),
);

/** pdfLaTeX has no font for most scripts, so it shows such a letter by its number. XeLaTeX and LuaLaTeX show the letter. */
export const unicodeLetterMacro = String.raw`\providecommand{\unicodeletter}[2]{\ifdefined\Umathchar\mbox{#1}\else\mbox{\tiny[U+#2]}\fi}`;

function letterToTex(letter: string): string {
  if (/^[a-z\d]$/i.test(letter)) return letter;
  if (letter === '_') return '\\_';
  if (letter === 'ß') return '\\textit{\\ss}';
  if (greek.has(letter)) return `{\\${greek.get(letter)}}`;
  const [plain, accent, ...more] = letter.normalize('NFD');
  if (/[a-z]/i.test(plain) && accents.has(accent) && more.length === 0)
    return `\\textit{\\${accents.get(accent)}{${plain}}}`;
  const number = letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `\\unicodeletter{${/[\p{L}\p{M}\p{N}]/u.test(letter) ? letter : '?'}}{${number}}`;
}

const lettersToTex = (word: string): string => [...word].map(letterToTex).join('');

/** A name in maths mode. As in the paper, `l01` has a subscript, and so have `M_i` and `M_*`. */
export function nameToTex(name: string): string {
  const { base, subscript, primes } = nameParts(name);
  const indexed = subscript ? null : /^(\p{L})_([a-z]+|\*)$/u.exec(base);
  if (indexed) return `${letterToTex(indexed[1])}_{\\mathrm{${indexed[2]}}}${primes}`;
  const word = [...base].length === 1 ? letterToTex(base) : `\\mathit{${lettersToTex(base)}}`;
  return word + (subscript && `_{${subscript}}`) + primes;
}

/** What stands between the braces of a filter. */
export function filterToTex(filter: Filter): string {
  const { kind, name } = filterParts(filter);
  return filterKinds[kind].tex + nameToTex(name);
}
