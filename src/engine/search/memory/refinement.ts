import type { Budget } from '../../kernel/budget.ts';
import type { Formula } from '../../kernel/formula.ts';
import { reachOf, type StateGraph } from '../../kernel/memory/partition.ts';
import type { Action } from '../../net/firing.ts';
import { roots } from '../../net/system.ts';

/** The classes of states that no formula of one depth tells apart. */
export interface Level {
  readonly classes: readonly number[];
  /** For each class, the one on the level below that it is part of. */
  readonly parents: readonly number[];
  readonly actions: readonly Action[];
  /** The classes on the level below that a class reaches with an action. */
  readonly reached: (one: number, action: Action) => ReadonlySet<number>;
  readonly below?: Level;
}

/** Splits classes until the two idle nets part, or nothing splits any more. */
export function refineClasses(graph: StateGraph, weak: boolean, budget: Budget): Level {
  let level: Level = { classes: graph.map(() => 0), parents: [0], actions: [], reached: () => new Set() };
  for (;;) {
    const below = level;
    level = split(graph, below, weak, budget);
    const parted = level.classes[roots.left] !== level.classes[roots.right];
    if (parted || level.parents.length === below.parents.length) return level;
  }
}

function split(graph: StateGraph, below: Level, weak: boolean, budget: Budget): Level {
  const { sets, actions, width } = reachOf(graph, below.classes, weak, budget);
  const numbers = new Map<string, number>();
  const [parents, ownSets]: [number[], bigint[]] = [[], []];
  const classes = sets.map((set, state) => {
    const key = set.toString(32);
    budget.spend(2 + (key.length >> 5));
    if (!numbers.has(key)) {
      numbers.set(key, ownSets.push(set) - 1);
      parents.push(below.classes[state]);
    }
    return numbers.get(key)!;
  });

  const known = new Map<string, Set<number>>();
  function reached(one: number, action: Action): Set<number> {
    const key = `${one} ${action}`;
    if (!known.has(key)) {
      budget.spend(8 + (width >> 3));
      const bits = BigInt.asUintN(width, ownSets[one] >> BigInt(actions.lastIndexOf(action) * width)).toString(2);
      known.set(key, new Set([...bits.matchAll(/1/g)].map(({ index }) => bits.length - 1 - index)));
    }
    return known.get(key)!;
  }
  return { classes, parents, actions: weak ? actions : actions.slice(1), reached, below };
}

/** A formula, with its number of steps, and its truth on the classes of every level that is as deep as it. */
interface Separator {
  readonly formula: Formula;
  readonly size: number;
  readonly holds: (level: Level, one: number) => boolean;
}

const negated = ({ formula, size, holds }: Separator): Separator => ({
  formula: formula.op === 'not' ? formula.of : { op: 'not', of: formula },
  size: size + 0.1,
  holds: (level, one) => !holds(level, one),
});

/** How many ways to tell two classes apart are compared for the shortest. */
const rivals = 4;

/** A short formula that is true of the idle left net and false of the right, given the level on which they part. */
export function separatingFormula(top: Level, budget: Budget): Formula {
  const found = new Map<Level, Map<string, Separator>>();

  function can(home: Level, action: Action, conjuncts: readonly Separator[]): Separator {
    const of = conjuncts.map(({ formula }) => formula);
    const after: Formula = of.length > 1 ? { op: 'and', of } : (of[0] ?? { op: 'true' });
    const known = new Map<number, boolean>();
    function holds(level: Level, one: number): boolean {
      budget.spend(2);
      if (level !== home) return holds(level.below!, level.parents[one]);
      const meets = (next: number) => conjuncts.every((conjunct) => conjunct.holds(home.below!, next));
      if (!known.has(one)) known.set(one, [...home.reached(one, action)].some(meets));
      return known.get(one)!;
    }
    return { formula: { op: 'can', action, after }, size: conjuncts.reduce((sum, c) => sum + c.size, 1), holds };
  }

  /** Says that a class is reached, in a way that is false of all the `answers`. */
  function reaching(level: Level, action: Action, goal: number, answers: ReadonlySet<number>): Separator {
    const below = level.below!;
    // What rules out a close answer tends to rule out the distant ones too.
    const isClose = (answer: number) => Number(below.parents[answer] === below.parents[goal]);
    const excludes = (conjuncts: Separator[], answer: number) => conjuncts.some(({ holds }) => !holds(below, answer));
    let conjuncts: Separator[] = [];
    for (const answer of [...answers].sort((a, b) => isClose(b) - isClose(a)))
      if (!excludes(conjuncts, answer)) conjuncts.push(separate(below, goal, answer));
    for (const conjunct of conjuncts.toSorted((a, b) => b.size - a.size)) {
      const others = conjuncts.filter((other) => other !== conjunct);
      if ([...answers].every((answer) => excludes(others, answer))) conjuncts = others;
    }
    return can(
      level,
      action,
      conjuncts.toSorted((a, b) => a.size - b.size),
    );
  }

  function separate(level: Level, yes: number, no: number): Separator {
    if (level.parents[yes] !== level.parents[no]) return separate(level.below!, level.parents[yes], level.parents[no]);
    const known = found.get(level) ?? found.set(level, new Map()).get(level)!;
    const key = `${yes} ${no}`;
    if (known.has(key)) return known.get(key)!;
    const attacks = level.actions.flatMap((action) =>
      [yes, no].flatMap((attacker) => {
        const answers = level.reached(yes + no - attacker, action);
        budget.spend(2 + answers.size);
        const goals = [...level.reached(attacker, action)].filter((goal) => !answers.has(goal));
        return goals.map((goal) => ({ attacker, action, goal, answers }));
      }),
    );
    const [best] = attacks
      .sort((a, b) => a.answers.size - b.answers.size)
      .slice(0, rivals)
      .map(({ attacker, action, goal, answers }) => {
        const separator = reaching(level, action, goal, answers);
        return attacker === yes ? separator : negated(separator);
      })
      .sort((a, b) => a.size - b.size);
    known.set(key, best);
    return best;
  }

  return separate(top, top.classes[roots.left], top.classes[roots.right]).formula;
}
