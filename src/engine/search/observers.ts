import { sides } from '../net/claim.ts';
import { silent } from '../net/system.ts';
import type { ReachableActions } from './reachable-actions.ts';

/** Every set of up to this many outputs gets an observer. */
const fewOutputs = 3;

/** So do the outputs nearest to an input, up to this many. */
const nearOutputs = 6;

/** The actions, other than inputs, that can ever happen. */
export function allActions({ sets, inputs }: ReachableActions): number[] {
  const all = inputs.reduce((set, { reachable }) => sets.union(set, sets.union(reachable.left, reachable.right)), 0);
  return [...sets.difference(all, 0)];
}

/** Sets of actions to watch, the likelier first. Few actions keep the classes of states few. Some sets come twice. */
export function* observers(reachable: ReachableActions, tau: number): Generator<number[]> {
  // Where `tau` is visible, every observer needs it to get anywhere.
  const always = tau === silent ? [] : [tau];
  let sources = [smallSets(reachable, tau), nearSets(reachable, tau)];
  while (sources.length > 0) {
    for (const source of sources) {
      const { value, done } = source.next();
      if (done) sources = sources.filter((other) => other !== source);
      else yield [...always, ...value];
    }
  }
}

function* smallSets({ sets, inputs }: ReachableActions, tau: number): Generator<number[]> {
  const distinct = new Set(inputs.flatMap((input) => sides.map((side) => input.reachable[side])));
  for (let size = 1; size <= fewOutputs; size++) {
    for (const set of distinct)
      yield* subsets(
        [...sets.difference(set, 0)].filter((action) => action !== tau),
        size,
      );
  }
}

export function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = from; i < items.length; i++)
    for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/** A difference in a large net tends to show close to where the packet went in. */
function* nearSets({ inputs, rules, names }: ReachableActions, tau: number): Generator<number[]> {
  const fanOut = ({ results }: ReachableActions['inputs'][number]) =>
    results.left.flat().length + results.right.flat().length;
  for (const { action: input, results } of inputs.toSorted((a, b) => fanOut(a) - fanOut(b))) {
    // Taking the same packet straight back says little, and each output more multiplies the classes.
    const echo = names.get(input)!.replace('?', '!');
    for (const side of sides) {
      const near = new Set(results[side].flat());
      const outputs: number[] = [];
      for (const place of near) {
        if (outputs.length >= nearOutputs) break;
        for (const { action, targets } of rules[place]) {
          for (const target of targets) near.add(target);
          if (action === tau || names.get(action) === echo) continue;
          if (outputs.push(action) > 1) yield outputs.toSorted((a, b) => a - b);
        }
      }
    }
  }
}
