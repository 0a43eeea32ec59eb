// A user's program. It makes its inputs and outputs as soon as it can, and has no say in the silent moves.
import { actionOf, fire, type Action, type Marking, type Move } from '../../../engine/net/firing.ts';
import type { Net } from '../../../engine/net/net.ts';
import { enabledMoves } from '../../player/run.ts';

/** Each line waits until one of its actions can be done. */
export type Program = readonly (readonly Action[])[];

/** The moves of as many lines as can be run at once. */
export function runLines(net: Net, marking: Marking, [line, ...rest]: Program): Move[] {
  const move = line && enabledMoves(net, 'sync', marking).find((move) => line.includes(actionOf(move)));
  return move ? [move, ...runLines(net, fire(marking, move), rest)] : [];
}

/** Whether no packet in the net can reach a channel that the line waits at. */
export function hangs(net: Net, marking: Marking, line: readonly Action[]): boolean {
  const reached = new Set(marking.keys());
  for (const name of reached)
    for (const { source, targets } of net.distributors)
      if (source === name) targets.forEach((target) => reached.add(target));
  return ![...reached].some((name) => line.includes(`${name}!`));
}

/** What a page says in each state of the experiment. A name goes between dollar signs. */
export interface ProgramWords {
  readonly start: string;
  /** While the reader steers the net on which the last line can hang, and then the other, if that is not done yet. */
  readonly steer: string;
  readonly steerOther?: string;
  /** The program has finished where it was to hang, or hangs on an earlier line. */
  readonly finished: string;
  readonly early?: string;
  readonly end: string;
}
