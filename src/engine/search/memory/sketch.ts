import type { Budget } from '../../kernel/budget.ts';
import { mapSubformulas, type Formula } from '../../kernel/formula.ts';
import { StateSpace } from '../../kernel/memory/states.ts';
import { sides, type Assignment, type Claim, type Side } from '../../net/claim.ts';
import type { Action } from '../../net/firing.ts';
import { globalsOf } from '../../net/net.ts';
import { subsets } from '../observers.ts';

/** What a sketch keeps: these outputs, and up to `cap` packets in a channel. */
export interface View {
  readonly watched: ReadonlySet<Action>;
  readonly cap: number;
  readonly ignores: (action: Action) => boolean;
}

const [mostWatched, largestCap] = [4, 6];

/** Few outputs and small caps come first. Each output more multiplies the states. */
export function* views(claim: Claim): Generator<View> {
  const delivered = sides.flatMap((side) => {
    const targets = new Set(claim[side].distributors.flatMap(({ targets }) => targets));
    return globalsOf(claim[side]).filter((name) => targets.has(name));
  });
  const outputs = [...new Set(delivered)].sort().map((name): Action => `${name}!`);
  // An input where nothing is forwarded would only show the cap.
  const forwarding = sides.flatMap((side) => claim[side].distributors.filter(({ targets }) => targets.length > 0));
  const inputs = new Set(forwarding.map(({ source }) => `${source}?`));
  function view(watched: ReadonlySet<Action>, cap: number): View {
    return { watched, cap, ignores: (action) => action !== 'tau' && !watched.has(action) && !inputs.has(action) };
  }
  for (let effort = 1; effort < mostWatched + largestCap; effort++)
    for (let size = Math.max(1, effort + 1 - largestCap); size <= Math.min(effort, mostWatched); size++)
      for (const watched of subsets(outputs, size)) yield view(new Set(watched), effort + 1 - size);
}

/** The states of both nets as a guide to short formulas. It proves nothing: packets past the cap are thrown away. */
export class Sketch extends StateSpace {
  private readonly cap: number;

  constructor(claim: Claim, assignment: Assignment, budget: Budget, { watched, cap }: View) {
    super(claim, assignment, budget, Infinity, watched);
    this.cap = cap;
  }

  protected override numberOf(side: Side, cells: number[]): number {
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] > this.cap) cells[cell] = this.cap;
    return super.numberOf(side, cells);
  }
}

/** In a sketch, more outputs in a row than the cap allows mean a supply without end. This says so instead. */
export function pastCap(formula: Formula, cap: number, known = new Map<Formula, Formula>()): Formula {
  if (known.has(formula)) return known.get(formula)!;
  const action = formula.op === 'can' ? formula.action : 'tau';
  let [rest, count] = [formula, 0];
  for (; rest.op === 'can' && rest.action === action; count++) rest = rest.after;
  const isEndless = action.endsWith('!') && rest.op === 'true' && count > cap;
  const changed: Formula = isEndless
    ? { op: 'unbounded', channel: action.slice(0, -1) }
    : mapSubformulas(formula, (part: Formula) => pastCap(part, cap, known));
  return known.set(formula, changed).get(formula)!;
}
