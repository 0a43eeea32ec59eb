import katex, { type KatexOptions } from 'katex';

// KaTeX has no ¤: the style sheet draws it over a blank, and screen readers get the character.
const currency = String.raw`\html@mathml{\htmlClass{currency}{\phantom{o}}}{\text{¤}}`;

/** The paper's notation, under the paper's own macro names where it has one. */
const macros = {
  '\\deadlock': String.raw`\mathbf{0}`,
  '\\send': String.raw`\lhd`,
  '\\receive': String.raw`\rhd #1.\,`,
  '\\newchannel': String.raw`\nu #1.\,`,
  '\\bridge': String.raw`\mathbin{\rightarrow}`,
  '\\bridges': String.raw`\mathbin{\leftrightarrow}`,
  '\\distributor': String.raw`\mathbin{\Rightarrow}`,
  '\\filter': String.raw`\,\{#1\}{}\!`,
  '\\loser': `{${currency}}^{?}`,
  '\\duplicator': `{${currency}}^{+}`,
  '\\duploser': `{${currency}}^{*}`,
  '\\Parallel': String.raw`{\textstyle\prod}\,#1\mathbin{\leftarrow}#2.\,`,
  '\\thorn': String.raw`\text{Þ}`,
  '\\step': String.raw`\xrightarrow{#1}`,
  '\\weakstep': String.raw`\xRightarrow{#1}`,
  '\\can': String.raw`\langle\!\langle #1\rangle\!\rangle`,
};

const tolerated = new Set(['unknownSymbol', 'htmlExtension']);

export const katexOptions = {
  macros,
  strict: (code) => (tolerated.has(code) ? 'ignore' : 'error'),
  trust: ({ command }) => command === '\\htmlClass',
} satisfies KatexOptions;

/** HTML for TeX that our own pages hold. For the build only: KaTeX is too heavy for a browser. Throws on bad TeX. */
export const renderTex = (tex: string, displayMode = false): string =>
  katex.renderToString(tex, { ...katexOptions, macros: { ...macros }, displayMode });
