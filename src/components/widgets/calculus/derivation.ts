import { beside, restricted, type Process } from '../../../engine/calculus/process.ts';
import type { Inference, TransitionLabel, TransitionRule } from '../../../engine/calculus/transitions.ts';
import { typesetFlat, type Glyph } from './typeset.ts';

/** One use of a rule, or several of `parallel` in a row. */
export interface DerivationLine {
  readonly rule: TransitionRule;
  readonly before: readonly Glyph[];
  readonly label: readonly Glyph[];
  readonly after: readonly Glyph[];
}

const dots: Process = { kind: 'placeholder', name: '…' };

const partsOf = (process: Process): Process[] =>
  process.kind === 'parallel' ? [...partsOf(process.left), ...partsOf(process.right)] : [process];

/** One end of a transition, with dots for the parts that only stand by. */
function shortened(inference: Inference, end: 'before' | 'after'): Process {
  const { rule, premises, before } = inference;
  const [first, second] = premises.map((premise) => shortened(premise, end));
  if (!first) return inference[end];
  if (before.kind === 'new') return restricted(before.channel, first);
  const actsOnLeft = before.kind === 'parallel' && before.left === premises[0].before;
  const parts = (rule === 'communicate' ? [first, second] : actsOnLeft ? [first, dots] : [dots, first]).flatMap(
    partsOf,
  );
  return parts.filter((part, i) => part !== dots || parts[i - 1] !== dots).reduce(beside);
}

const labelGlyphs = (label: TransitionLabel): Glyph[] =>
  label.kind === 'tau'
    ? [{ name: 'τ' }]
    : [{ name: label.channel }, `${label.kind === 'input' ? '?' : '!'}${label.value.label}`];

/** Premises come before what follows from them. */
export function derivationLines(inference: Inference): DerivationLine[] {
  const { rule, premises, label } = inference;
  const [before, after] = (['before', 'after'] as const).map((end) =>
    typesetFlat(shortened(inference, end)).flatMap(({ glyphs }) => glyphs),
  );
  const earlier = premises.flatMap(derivationLines);
  if (rule === 'parallel' && premises[0].rule === 'parallel') earlier.pop();
  return [...earlier, { rule, before, label: labelGlyphs(label), after }];
}
