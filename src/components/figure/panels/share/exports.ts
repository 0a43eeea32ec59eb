import { plainText } from '../../../../engine/explanation/phrase.ts';
import { writeLatex } from '../../../../engine/formats/latex.ts';
import { writeNetFile } from '../../../../engine/formats/net-file.ts';
import { writePnml } from '../../../../engine/formats/pnml/write.ts';
import { writeTikz } from '../../../../engine/formats/tikz.ts';
import { sides, type Sides } from '../../../../engine/net/claim.ts';
import { isDrawable } from '../../../../engine/layout/nodes.ts';
import { writeSvg } from '../../../drawing/svg.ts';
import { conditionsOf } from '../../state/conditions.ts';
import type { FigureState } from '../../state/figure.svelte.ts';
import { onSides } from '../../state/snapshot.ts';

interface Export {
  readonly label: string;
  readonly file: string;
  readonly type: string;
  /** Absent if the figure holds nothing that fits the format. */
  readonly write?: () => string;
}

/** The files that can be made of a figure. `spoken` is what to call the nets in a label. */
export function exportsOf({ draft, drawn, status, claim: current }: FigureState, spoken: Sides<string>): Export[] {
  const { claim, nets, names, layouts } = drawn;
  const drawable = sides.every((side) => isDrawable(nets[side]));
  const [holds, fails] = claim.relation === 'weak' ? '≈≉' : '∼≁';
  const sign = status === 'equivalent' ? holds : status === 'different' ? fails : `${holds}?`;
  const conditions = claim.lossy.length > 0 || claim.semantics === 'async' ? plainText(conditionsOf(claim)) : '';
  const title = `${spoken.left} ${sign} ${spoken.right} ${conditions}`.trim();
  const { left, right } = onSides((side) => ({ net: nets[side], layout: layouts[side], name: names[side] }));
  const only = (possible: boolean, write: () => string) => (current && possible ? write : undefined);
  return [
    { label: 'Source (.net)', file: 'claim.net', type: 'text/plain', write: () => writeNetFile(draft) },
    {
      label: 'SVG',
      file: 'nets.svg',
      type: 'image/svg+xml',
      write: only(drawable, () => writeSvg([left, right], sign, title, conditions)),
    },
    {
      label: 'TikZ',
      file: 'nets.tex',
      type: 'text/x-tex',
      write: only(drawable, () => writeTikz(claim, layouts, status)),
    },
    {
      label: 'LaTeX',
      file: 'claim.tex',
      type: 'text/x-tex',
      write: only(true, () => writeLatex(draft.source, { ...draft.options, verdict: status })),
    },
    ...sides.map((side) => ({
      label: `PNML of ${spoken[side]}`,
      file: `${names[side] ?? side}.pnml`,
      type: 'application/xml',
      write: only(true, () => writePnml(nets[side], layouts[side], names[side] ?? side)),
    })),
  ];
}
