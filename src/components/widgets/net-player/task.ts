import { actionOf, producedBy, type Move } from '../../../engine/net/firing.ts';

/** Something for the reader to bring about with one packet. */
export interface Task {
  /** Where the reader may hand the packet over. */
  readonly from: string;
  /** The channels that are to get a copy. With `!`, the reader is to take one out there. */
  readonly goal: readonly string[];
  /** What to say on success. A task that cannot be done has nothing here. */
  readonly done?: string;
  /** What to say when no square can fire any more. */
  readonly stuck?: string;
}

/** Those of the enabled moves that the task allows after the moves already `made`. */
export const allowedBy = ({ from }: Task, enabled: readonly Move[], made: readonly Move[]): Move[] =>
  enabled.filter((move) => move.kind !== 'input' || (made.length === 0 && move.channel === from));

export function progressOf(task: Task, enabled: readonly Move[], made: readonly Move[]): 'done' | 'stuck' | undefined {
  const achieved = made.flatMap((move) => [actionOf(move), ...producedBy(move, [])]);
  const missing = task.goal.filter((part) => !achieved.includes(part));
  if (missing.length === 0) return 'done';
  const helps = (move: Move) => move.kind !== 'output' || missing.includes(actionOf(move));
  return allowedBy(task, enabled, made).some(helps) ? undefined : 'stuck';
}
