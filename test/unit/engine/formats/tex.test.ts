import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { renderTex } from '../../../../src/components/maths/tex.ts';
import { sourceToLatex, writeLatex } from '../../../../src/engine/formats/latex.ts';
import { nameToTex } from '../../../../src/engine/formats/tex-name.ts';
import { writeTikz } from '../../../../src/engine/formats/tikz.ts';
import { emptyLayout } from '../../../../src/engine/net/layout.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { arbitrarySource } from '../../arbitraries.ts';
import { draft } from './sample.ts';

it.each([
  ["l01'", "l_{01}'"],
  ['M_i', String.raw`M_{\mathrm{i}}`],
  ['my_link2', String.raw`\mathit{my\_link}_{2}`],
  ['α', String.raw`{\alpha}`],
  ['né', String.raw`\mathit{n\textit{\'{e}}}`],
  ['水', String.raw`\unicodeletter{水}{6C34}`],
])('the name %s is %s', (name, tex) => expect(nameToTex(name)).toBe(tex));

describe('LaTeX', () => {
  it('shows a claim under the definitions that it needs', () => {
    const source = 'U = 0 M = new x. (*x | for r in [b, c]. x {not p}-> r) check M ~~ a <-> b up to loss in b';
    expect(sourceToLatex(source).split('\n')).toEqual([
      String.raw`\begin{aligned}`,
      String.raw`M &= \newchannel{x} (\duploser x \parallel \Parallel{r}{[b, c]} x \filter{\neg p}\bridge r) \\`,
      String.raw`M &\approx a \bridges b \quad \text{up to loss in } b`,
      String.raw`\end{aligned}`,
    ]);
  });

  it('breaks long lines, and says when the semantics is asynchronous', () => {
    const source = 'semantics async check a -> b | b -> c | ?c ~ 0';
    expect(sourceToLatex(source, { width: 16 }).split('\n').slice(1, -1)).toEqual([
      String.raw`& a \bridge b \parallel b \bridge c \\`,
      String.raw`& \quad {} \parallel \loser c \\`,
      String.raw`\sim {} & \deadlock \\`,
      String.raw`& \quad \text{(asynchronous semantics)}`,
    ]);
  });

  it('is read by KaTeX', async () => {
    await fc.assert(
      fc.property(arbitrarySource, (source) => void expect(renderTex(sourceToLatex(source), true)).toContain('katex')),
      { seed: 8, numRuns: 40 },
    );
  });

  it('defines every macro of ours that its document uses', () => {
    const document = writeLatex('check new 水. (0 | ?a | +b | *c | a -> b | a <-> b) ~ for x in [a]. x {p}=> []');
    const body = document.slice(document.indexOf('\\begin{align*}'), document.indexOf('\\end{align*}'));
    const undefinedMacros = body
      .match(/\\[a-z]+/gi)
      .filter((macro) => !document.includes(`\\providecommand{${macro}}`));
    expect(new Set(undefinedMacros)).toEqual(new Set(['\\begin', '\\parallel', '\\sim']));
  });
});

describe('TikZ', () => {
  const claim = readClaims(draft.source).claims[1];

  it('draws places with their marks, and an arc for each copy of a target', () => {
    const lines = writeTikz(claim, draft.layouts).split('\n');
    expect(lines).toContain(
      String.raw`\node [place, local, label={above right:{$l_{01}$}}] (left-l01) at (3.1, -0.625) {$*$};`,
    );
    expect(lines.find((line) => line.includes('(left-r) at'))).toContain('{$?$}');
    expect(lines.find((line) => line.includes(String.raw`\{\neg p\}`))).toContain(
      'edge [pre] (left-l01) edge [post, bend right=15] (left-r) edge [post, bend left=15] (left-r);',
    );
  });

  it.each([
    ['equivalent', String.raw`{$\approx$}`],
    ['different', String.raw`{$\not\approx$}`],
    ['unknown', String.raw`{$\stackrel{?}{\approx}$}`],
  ])('shows the verdict %s', (verdict, sign) => expect(writeTikz(claim, draft.layouts, verdict)).toContain(sign));

  it('keeps the labels of two neighbours out of the gap between them', () => {
    const at = (x, label) => ({ x, y: 0, label });
    const channels = new Map(Object.entries({ a: at(0, 'right'), b: at(1, 'left') }));
    const [pair] = readClaims('check ?a | ?b ~ 0').claims;
    const picture = writeTikz(pair, { left: { channels, distributors: new Map() }, right: emptyLayout });
    expect(picture.match(/(?<=label=\{)[a-z ]+/g)).toEqual(['right', 'right']);
  });

  it('keeps a vast drawing within what TeX can measure', () => {
    const far = {
      channels: new Map([
        ['s', { x: 1e6, y: -1e6 }],
        ['r', { x: 0, y: 0 }],
      ]),
      distributors: new Map(),
    };
    const numbers = writeTikz(claim, { left: far, right: emptyLayout }).match(/(?<=at \(|, |paper\w+=)-?[\d.]+/g);
    expect(Math.max(...numbers.map(Math.abs))).toBeLessThan(575 / 1.3);
  });
});
