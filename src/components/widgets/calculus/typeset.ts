// Terms in the paper's notation. KaTeX is too heavy for a browser, and could not make a button of a subterm.
import type { DistributorProcess, Process, ProcessPath } from '../../../engine/calculus/process.ts';
import { filterLabel } from '../../../engine/language/constructs.ts';
import { markOf } from '../../../engine/net/net.ts';

export type Glyph = string | { readonly name: string } | { readonly mark: string };

/** A part of a term that has no subterms, or a sign between such parts. */
export interface TermPiece {
  /** The subterm that it belongs to. */
  readonly path: ProcessPath;
  readonly process: Process;
  readonly glyphs: readonly Glyph[];
}

/** A line breaks after the sign, not before it. */
const parallelSign = '\u00a0∥ ';

const tight = (sign: string) => `\u00a0${sign}\u00a0`;

function distributorGlyphs(distributor: DistributorProcess): Glyph[] {
  const { source, targets, filter } = distributor;
  const mark = markOf(distributor);
  if (mark) return [{ mark }, { name: source }];
  const guard = filter ? `{${filterLabel(filter)}}` : '';
  const comma = targets.length > 4 ? ', ' : ',\u00a0';
  const list = targets.flatMap((name, i): Glyph[] => (i > 0 ? [comma, { name }] : [{ name }]));
  return [
    { name: source },
    ...(targets.length === 1 ? [tight(`${guard}→`), ...list] : [tight(`${guard}⇒`), '[', ...list, ']']),
  ];
}

/**
 * `P ∥ Q ∥ R` is `P ∥ (Q ∥ R)`. `brackets` says whether a parallel composition inside another is bracketed; by default
 * it is where it must be.
 */
export function typeset(root: Process, brackets = (path: ProcessPath) => path.endsWith('l')): TermPiece[] {
  function pieces(process: Process, path: ProcessPath): TermPiece[] {
    const piece = (...glyphs: Glyph[]): TermPiece => ({ path, process, glyphs });
    switch (process.kind) {
      case 'stop':
        return [piece('0')];
      case 'placeholder':
        return [piece(process.name === '…' ? '…' : { name: process.name })];
      case 'send':
        return [piece({ name: process.channel }, tight('◁'), String(process.value.label))];
      case 'distributor':
        return [piece(...distributorGlyphs(process))];
      case 'new':
        return [piece({ name: 'ν' }, { name: process.channel }, '.\u2009'), ...pieces(process.body, `${path}b`)];
      case 'parallel': {
        const inner = [...pieces(process.left, `${path}l`), piece(parallelSign), ...pieces(process.right, `${path}r`)];
        return path.endsWith('b') || (path !== '' && brackets(path)) ? [piece('('), ...inner, piece(')')] : inner;
      }
    }
  }
  return pieces(root, '');
}

/** With no brackets but those of scopes. */
export const typesetFlat = (process: Process): TermPiece[] => typeset(process, () => false);
