import type { Marking } from '../../../engine/net/firing.ts';

/** Something for the reader to bring about: a packet in at least `count` of these channels. */
export interface Task {
  readonly channels: readonly string[];
  readonly count: number;
  /** What to say on success. A task that cannot be done has nothing here. */
  readonly done?: string;
  /** What to say when no move is left. */
  readonly stuck: string;
}

export function outcomeOf(task: Task, marking: Marking, canMove: boolean): 'done' | 'stuck' | undefined {
  if (task.channels.filter((name) => marking.get(name)).length >= task.count) return 'done';
  return canMove ? undefined : 'stuck';
}
