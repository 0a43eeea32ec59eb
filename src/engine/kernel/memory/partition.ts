import type { Assignment, Claim } from '../../net/claim.ts';
import type { Action } from '../../net/firing.ts';
import { roots } from '../../net/system.ts';
import type { Budget } from '../budget.ts';
import { demand } from '../rejection.ts';
import { StateSpace } from './states.ts';

/** For each state, where its moves lead. */
export type StateGraph = readonly (readonly { readonly action: Action; readonly to: number }[])[];

/**
 * The states on which an equivalence is proved. They are those of `sync` under either semantics: an `async` net is the
 * `sync` net beside some packets on global channels, and to take one of those is to make a `sync` input. So the
 * same answers serve, with the same packets beside both nets.
 */
export const syncStates = (claim: Claim, assignment: Assignment, budget: Budget): StateSpace =>
  new StateSpace({ ...claim, semantics: 'sync' }, assignment, budget);

/**
 * For each state, the classes that it can reach with each action, as a set of bits: class c after `actions[i]` is bit
 * `i * width + c`. Action 0 is any number of silent steps, which may also come before and after each other action.
 */
export function reachOf(graph: StateGraph, classes: readonly number[], weak: boolean, budget: Budget) {
  const width = classes.reduce((most, one) => Math.max(most, one + 1), 0);
  const actions: Action[] = ['tau'];
  const offsets = new Map<Action, bigint>();
  const before = graph.map((): number[] => []);
  graph.forEach((moves, state) => {
    for (const { action, to } of moves) {
      if (weak && action === 'tau') before[to].push(state);
      else if (!offsets.has(action)) offsets.set(action, BigInt((actions.push(action) - 1) * width));
    }
  });
  const words = Math.ceil((actions.length * width) / 64);
  budget.spend(graph.length * words);

  /** Gives each state the bits of all that it reaches silently. */
  function close(sets: bigint[]): bigint[] {
    const pending = new Set([...sets.keys()].reverse());
    for (const state of pending) {
      pending.delete(state);
      budget.spend(1 + before[state].length * (1 + (words >> 5)));
      for (const earlier of before[state]) {
        const grown = sets[earlier] | sets[state];
        if (grown !== sets[earlier]) pending.add(earlier);
        sets[earlier] = grown;
      }
    }
    return sets;
  }

  const silently = close(classes.map((one) => 1n << BigInt(one)));
  const directly = graph.map((moves, state) => {
    budget.spend(moves.length * (1 + (words >> 5)));
    return moves.reduce((set, { action, to }) => set | (silently[to] << (offsets.get(action) ?? 0n)), silently[state]);
  });
  return { sets: close(directly), actions, width };
}

/**
 * Lists every state of both nets, and checks that states of one class reach the same classes with each action. Then
 * each can answer the other's every move within a class, so being in one class is a bisimulation.
 */
export function checkPartition(claim: Claim, assignment: Assignment, classes: readonly number[], budget: Budget): void {
  const space = syncStates(claim, assignment, budget);
  const graph = [];
  for (let state = 0; state < space.states.length; state++) {
    demand(state < classes.length, `state ${state} has no class`);
    demand(classes[state] < classes.length, `state ${state} has a class past the number of states`);
    graph.push(space.transitions(state));
  }
  demand(classes.length === graph.length, `it has classes for ${classes.length} states, not ${graph.length}`);
  demand(classes[roots.left] === classes[roots.right], 'the two idle nets are in different classes');

  const { sets } = reachOf(graph, classes, space.weak, budget);
  const members = new Map(classes.map((one, state) => [one, state]));
  classes.forEach((one, state) => {
    const other = members.get(one)!;
    demand(sets[state] === sets[other], `states ${state} and ${other} share a class, but reach different classes`);
  });
}
