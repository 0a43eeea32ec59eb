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

function missingAfter({ goal }: Task, made: readonly Move[]): string[] {
  const achieved = made.flatMap((move) => [actionOf(move), ...producedBy(move, [])]);
  return goal.filter((part) => !achieved.includes(part));
}

/** Those of the enabled moves that the task allows. Until it is done, packets stay where its words will expect them. */
export function allowedBy(task: Task, enabled: readonly Move[], made: readonly Move[]): Move[] {
  const missing = missingAfter(task, made);
  return enabled.filter((move) => {
    if (move.kind === 'input') return made.length === 0 && move.channel === task.from;
    return move.kind === 'fire' || missing.length === 0 || missing.includes(actionOf(move));
  });
}

/** The words for success describe the state in which it came, so they step aside with the next move. */
export function progressOf(task: Task, enabled: readonly Move[], made: readonly Move[]): 'done' | 'stuck' | undefined {
  if (missingAfter(task, made).length > 0) return allowedBy(task, enabled, made).length > 0 ? undefined : 'stuck';
  return missingAfter(task, made.slice(0, -1)).length > 0 ? 'done' : undefined;
}
