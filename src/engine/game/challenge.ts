import { holds, truthOf, witness } from './formulas.ts';
import type { Formula } from '../kernel/formula.ts';
import { otherSide, type Side } from '../net/claim.ts';
import type { Action, Move } from '../net/firing.ts';
import type { Arena, Position } from './position.ts';

/** A formula that is true of the net on `side` and false of the other. */
export interface Edge<F extends Formula = Formula> {
  readonly side: Side;
  readonly formula: F;
}

type Step = Extract<Formula, { op: 'can' }>;
type Unbounded = Extract<Formula, { op: 'unbounded' }>;

export const truth: Formula = { op: 'true' };

/** The formula that says that these actions can be shown in turn. */
export const trace = (actions: readonly Action[]): Formula =>
  actions.reduceRight((after: Formula, action) => ({ op: 'can', action, after }), truth);

export const isTrueAt = ({ claim, assignment }: Arena, position: Position, side: Side, formula: Formula): boolean =>
  holds(claim, assignment, side, position[side], formula);

/** Real moves that make a true `can` come about. */
export const movesFor = ({ claim, assignment }: Arena, position: Position, side: Side, formula: Step): Move[] =>
  witness(claim, assignment, side, position[side], formula);

/** The part of a distinguishing formula to act on: something that one net can do and the other cannot. */
export function sharpened(arena: Arena, position: Position, { side, formula }: Edge): Edge<Step | Unbounded> {
  if (formula.op === 'can' || formula.op === 'unbounded') return { side, formula };
  if (formula.op === 'not') return sharpened(arena, position, { side: otherSide(side), formula: formula.of });
  const parts = formula.op === 'and' ? formula.of : [];
  const other = otherSide(side);
  const failed = parts.find((part) => truthOf(arena.claim, arena.assignment, other, position[other], part) === false);
  if (!failed) throw new Error('The formula does not tell the two states apart.');
  return sharpened(arena, position, { side, formula: failed });
}
