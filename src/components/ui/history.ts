export interface History<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
}

export const startHistory = <T>(present: T): History<T> => ({ past: [], present, future: [] });

export const record = <T>({ past, present }: History<T>, next: T, mostSteps = 200): History<T> => ({
  past: [...past, present].slice(-mostSteps),
  present: next,
  future: [],
});

/** Changes the present without making a step of it. */
export const amend = <T>(history: History<T>, present: T): History<T> => ({ ...history, present });

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  return past.length > 0 ? { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] } : history;
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  return future.length > 0 ? { past: [...past, present], present: future[0]!, future: future.slice(1) } : history;
}
