// Associativity and commutativity at work, on distributors in parallel.
import type { Chain } from './chain.ts';
import { processKey, type Process, type ProcessPath } from './process.ts';

const keys = new WeakMap<Process, readonly string[]>();

/** The keys of the parts that stand side by side. */
export function partKeysOf(process: Process): readonly string[] {
  const found =
    keys.get(process) ??
    (process.kind === 'parallel' ? [...partKeysOf(process.left), ...partKeysOf(process.right)] : [processKey(process)]);
  keys.set(process, found);
  return found;
}

/** Makes the subterm `P | Q`, where `P` holds just the chosen parts. Some parts must be chosen, and some not. */
export function pullToLeft(chain: Chain, at: ProcessPath, isChosen: (key: string) => boolean): void {
  const [left, right] = ['l', 'r'].map((turn) => partKeysOf(chain.at(at + turn)).map(isChosen));
  if (!left.includes(true) || !right.includes(false)) {
    pullToLeft(chain, at, (key) => !isChosen(key));
    chain.apply('parallel-commutativity', at);
  } else if (left.includes(false)) {
    pullToLeft(chain, `${at}l`, isChosen);
    chain.apply('parallel-associativity', at);
    pullToLeft(chain, at, isChosen);
  } else if (right.includes(true)) {
    pullToLeft(chain, `${at}r`, isChosen);
    chain.apply('parallel-associativity', at, true);
  }
}

/** Gives the subterm the order and the brackets of the goal. Both must have the same parts, each once. */
export function regroupAs(chain: Chain, at: ProcessPath, goal: Process): void {
  if (goal.kind !== 'parallel') return;
  const first = new Set(partKeysOf(goal.left));
  pullToLeft(chain, at, (key) => first.has(key));
  regroupAs(chain, `${at}l`, goal.left);
  regroupAs(chain, `${at}r`, goal.right);
}
