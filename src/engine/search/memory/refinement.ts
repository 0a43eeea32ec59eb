import type { Budget } from '../../kernel/budget.ts';
import { maximalDepth } from '../../kernel/formula.ts';
import { reachOf, type StateGraph } from '../../kernel/memory/partition.ts';
import type { Action } from '../../net/firing.ts';
import { roots } from '../../net/system.ts';
import type { Distinction } from '../reachable-actions.ts';
import { separator, type Level } from '../separate.ts';

/** The classes of states that no formula of one depth tells apart. */
interface Classes extends Level {
  readonly classes: readonly number[];
  readonly count: number;
  readonly actions: readonly Action[];
}

type Outcome = { classes?: readonly number[]; distinction?: Distinction };

/**
 * Splits classes until nothing splits any more, and gives them. If the two idle nets part on the way, it gives a short
 * formula for that instead, unless it would be too deep for the kernel.
 */
export function refineClasses(graph: StateGraph, weak: boolean, budget: Budget): Outcome {
  const levels: Classes[] = [];
  for (let below: Pick<Classes, 'classes' | 'count'> = { classes: graph.map(() => 0), count: 1 }; ;) {
    const level = split(graph, below.classes, weak, budget);
    const [left, right] = [level.classes[roots.left], level.classes[roots.right]];
    if (left === right && level.count === below.count) return { classes: level.classes };
    levels.push((below = level));
    if (left === right) continue;
    if (levels.length > maximalDepth) return {};
    const { formula } = separator(
      { parts: [] },
      levels,
      level.actions.slice(1),
      budget,
    )([left], [right], levels.length)!;
    return { distinction: formula.op === 'not' ? { side: 'right', formula: formula.of } : { side: 'left', formula } };
  }
}

function split(graph: StateGraph, below: readonly number[], weak: boolean, budget: Budget): Classes {
  const { sets, actions, width } = reachOf(graph, below, weak, budget);
  const numbers = new Map<string, number>();
  const members: number[] = [];
  const classes = sets.map((set, state) => {
    const key = set.toString(32);
    budget.spend(2 + (key.length >> 5));
    if (!numbers.has(key)) numbers.set(key, members.push(state) - 1);
    return numbers.get(key)!;
  });

  const known = new Map<string, number[]>();
  function reached(one: number, i: number): number[] {
    const key = `${one} ${i}`;
    if (!known.has(key)) {
      budget.spend(8 + (width >> 3));
      const bits = BigInt.asUintN(width, sets[members[one]] >> BigInt(i * width)).toString(2);
      known.set(key, [...bits.matchAll(/1/g)].map(({ index }) => bits.length - 1 - index).reverse());
    }
    return known.get(key)!;
  }
  return { classes, count: members.length, actions, reached, lower: (one) => below[members[one]] };
}
