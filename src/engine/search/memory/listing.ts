import type { StateGraph } from '../../kernel/memory/partition.ts';
import type { StateSpace } from '../../kernel/memory/states.ts';
import type { Side } from '../../net/claim.ts';
import type { Action } from '../../net/firing.ts';
import { roots } from '../../net/system.ts';

/** A channel that can come to hold any number of packets. */
export interface GrowingChannel {
  readonly side: Side;
  readonly channel: string;
}

/** Whether the kernel keeps every count of this channel apart. */
export const isCounted = ({ isDuploser, guards }: StateSpace['nets'][Side]['channels'][number]): boolean =>
  !isDuploser && !guards;

/**
 * Every state, or else a channel that grows. A run that leaves the memories as they were, and no channel with fewer
 * packets, can be made again and again.
 */
export function listAll(space: StateSpace): { graph: StateGraph } | GrowingChannel {
  const graph = [];
  const parents: (number | undefined)[] = [undefined, undefined];
  for (let state = 0; state < space.states.length; state++) {
    const { side, cells } = space.states[state];
    const { channels } = space.nets[side];
    const crowded = [...channels.keys()].filter((cell) => cells[cell] > 1 && isCounted(channels[cell]));
    for (let past = parents[state]; crowded.length > 0 && past !== undefined; past = parents[past]) {
      space.budget.spend(1 + (cells.length >> 2));
      const earlier = space.states[past].cells;
      if (earlier.some((count, cell) => cell >= channels.length && count !== cells[cell])) break;
      const grown = crowded.find((cell) => cells[cell] > earlier[cell]);
      if (grown !== undefined && earlier.every((count, cell) => count <= cells[cell]))
        return { side, channel: channels[grown].name };
    }
    graph.push(space.transitions(state));
    while (parents.length < space.states.length) parents.push(state);
  }
  return { graph };
}

/** The runs by sure transitions with up to `most` of the actions that `count`. It is a guide, and proves nothing. */
export function listSome(space: StateSpace, most: number, count: (action: Action) => boolean): StateGraph {
  const keyOf = (state: number, used: number) => state * (most + 1) + used;
  const numbers = new Map([roots.left, roots.right].map((root) => [keyOf(root, 0), root]));
  const graph = [];
  for (const key of numbers.keys()) {
    const [state, used] = [Math.floor(key / (most + 1)), key % (most + 1)];
    const moves = [];
    // Where every action counts, the states past the last need not be built.
    for (const { action, to, sure } of used === most && count('tau') ? [] : space.transitions(state)) {
      space.budget.spend(4);
      const spent = used + Number(count(action));
      if (!sure || spent > most) continue;
      if (!numbers.has(keyOf(to, spent))) numbers.set(keyOf(to, spent), numbers.size);
      moves.push({ action, to: numbers.get(keyOf(to, spent))! });
    }
    graph.push(moves);
  }
  return graph;
}
