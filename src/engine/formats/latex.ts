// Maths in the paper's notation, written with the paper's macros.
import { marks, markSigns } from '../language/constructs.ts';
import { printTerm, type Notation } from '../language/printer.ts';
import { subtermsOf, type Term } from '../language/term.ts';
import type { Relation } from '../net/claim.ts';
import { readSource, type SourceReading } from '../net/read.ts';
import { filterToTex, nameToTex, unicodeLetterMacro } from './tex-name.ts';

const macros = String.raw`\providecommand{\deadlock}{\mathbf{0}}
\providecommand{\newchannel}[1]{\nu #1.\,}
\providecommand{\bridge}{\mathbin{\rightarrow}}
\providecommand{\bridges}{\mathbin{\leftrightarrow}}
\providecommand{\distributor}{\mathbin{\Rightarrow}}
\providecommand{\filter}[1]{\,\{#1\}\!}
${markSigns.map((sign) => `\\providecommand{\\${marks[sign].name}}{\\text{\\textcurrency}^{${sign}}}`).join('\n')}
\providecommand{\Parallel}[2]{{\textstyle\prod}\,#1\mathbin{\leftarrow}#2.\,}`;

const arrows = { '->': '\\bridge', '<->': '\\bridges', '=>': '\\distributor' };

const notation: Notation = {
  stop: '\\deadlock',
  name: nameToTex,
  restriction: (names) => names.map((name) => `\\newchannel{${name}} `).join(''),
  product: (variable, values) => `\\Parallel{${variable}}{${values}} `,
  mention: (names) => `\\mathsf{channel}\\ ${names}`,
  mark: (mark, channel) => `\\${marks[mark].name} ${channel}`,
  arrow: (arrow, filter) => (filter ? `\\filter{${filterToTex(filter)}}` : '') + arrows[arrow],
};

/** The term in lines that break before `‖`. The typed form serves as the measure of width. */
function linesOf(term: Term, width: number): { lines: string[]; length: number } {
  const typed = printTerm(term);
  const lines: string[] = [];
  let length = 0;
  printTerm(term, notation).forEach((piece, i) => {
    const fits = i > 0 && length + 3 + typed[i].length <= width;
    if (fits) lines[lines.length - 1] += ` \\parallel ${piece}`;
    else lines.push(i === 0 ? piece : `\\quad {} \\parallel ${piece}`);
    length = (fits ? length + 3 : 0) + typed[i].length;
  });
  return { lines, length };
}

/** The definitions that the terms need, in the order of the text. */
function neededBy(terms: readonly Term[], { statements, definitions }: SourceReading) {
  const needed = new Set(terms);
  for (const term of needed)
    for (const sub of subtermsOf(term)) if (sub.kind === 'use') needed.add(definitions.get(sub.name.text) as Term);
  return statements.filter((s) => s.kind === 'definition').filter(({ body }) => needed.has(body));
}

/** The sign of a relation: struck through if the nets differ, and with a question mark if there is no verdict. */
export function signToTex(relation: Relation, verdict?: string): string {
  const sign = relation === 'weak' ? '\\approx' : '\\sim';
  return verdict === 'equivalent' ? sign : verdict === 'different' ? `\\not${sign}` : `\\stackrel{?}{${sign}}`;
}

function rowsOf(
  reading: SourceReading,
  { claim: index = 0, width = 64, verdict = 'equivalent' }: LatexOptions,
): string[] {
  const check = reading.checks[index];
  if (!check) throw new RangeError(reading.diagnostics[0]?.message ?? `The text has no claim number ${index + 1}.`);
  const rows = (head: string, lines: string[]) => lines.map((line, i) => (i === 0 ? `${head} ${line}` : `& ${line}`));
  const definitions = neededBy([check.left, check.right], reading).flatMap(({ name, body }) =>
    rows(`${nameToTex(name.text)} &=`, linesOf(body, width).lines),
  );
  const sign = signToTex(check.relation.kind, verdict);
  const left = linesOf(check.left, width);
  const right = linesOf(check.right, width);
  const isShort = left.lines.length + right.lines.length === 2 && left.length + right.length <= width;
  const isBeside = isShort && (definitions.length === 0 || check.left.kind === 'use');
  const claim = isBeside
    ? rows(`${left.lines[0]} &${sign}`, right.lines)
    : [...rows('&', left.lines), ...rows(`${sign} {} &`, right.lines)];
  const conditions = [
    ...(check.lossy.length > 0
      ? [`\\text{up to loss in } ${check.lossy.map(({ text }) => nameToTex(text)).join(', ')}`]
      : []),
    ...(reading.claims[index].semantics === 'async' ? ['\\text{(asynchronous semantics)}'] : []),
  ].map((condition) => `\\quad ${condition}`);
  if (conditions.length > 0 && left.length + right.length < width / 3 && isBeside) claim[0] += ` ${conditions.shift()}`;
  return [...definitions, ...claim, ...conditions.map((condition) => `& ${condition}`)];
}

export interface LatexOptions {
  /** The index of the claim in the text. */
  readonly claim?: number;
  /** The length of a line, in characters of source. */
  readonly width?: number;
  /** Without one, the claim stands as it is written. */
  readonly verdict?: string;
}

/** A claim as it is written, under the definitions that it needs, for maths mode. Throws if the text has an error. */
export function sourceToLatex(text: string, options: LatexOptions = {}): string {
  return `\\begin{aligned}\n${rowsOf(readSource(text), options).join(' \\\\\n')}\n\\end{aligned}`;
}

/** A whole document that shows the claim, with the macros that it needs. Throws if the text has an error. */
export function writeLatex(text: string, options: LatexOptions = {}): string {
  const body = rowsOf(readSource(text), options).join(' \\\\\n');
  return String.raw`\documentclass{article}
\usepackage{amsmath}
\allowdisplaybreaks

% The notation of Jeltsch and Diaz, "Correctness of Broadcast via Multicast: Graphically and Formally".
${macros}${body.includes('\\unicodeletter') ? `\n${unicodeLetterMacro}` : ''}

\begin{document}
\begin{align*}
${body}
\end{align*}
\end{document}
`;
}
