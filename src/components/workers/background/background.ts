// One worker for the whole page, started on first use. The checker has its own, which it ends to cancel a check.
import type { TaskReply, Tasks } from './tasks.ts';

let worker: Worker | undefined;
let requests = 0;
const waiting = new Map<number, (reply: TaskReply) => void>();

function answer(reply: TaskReply): void {
  waiting.get(reply.id)?.(reply);
  waiting.delete(reply.id);
}

function start(): Worker {
  const started = new Worker(new URL('./tasks.worker.ts', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<TaskReply>) => answer(data);
  started.onerror = (event) => {
    event.preventDefault();
    started.terminate();
    worker = undefined;
    for (const id of [...waiting.keys()]) answer({ id, error: event.message || 'The engine could not be loaded.' });
  };
  return started;
}

export type Background = typeof inBackground;

/**
 * Runs one of `tasks` off the page's thread. The promise is rejected if the task throws or cannot be loaded, or if
 * the input is a Svelte proxy, as an island's props are.
 */
export function inBackground<Name extends keyof Tasks>(name: Name, ...input: Parameters<Tasks[Name]>) {
  return new Promise<Awaited<ReturnType<Tasks[Name]>>>((resolve, reject) => {
    const id = requests++;
    (worker ??= start()).postMessage({ id, name, input });
    waiting.set(id, (reply) => {
      if ('output' in reply) return resolve(reply.output as Awaited<ReturnType<Tasks[Name]>>);
      reject(new Error(reply.error));
      // A worker remembers a module that failed to load, so the next try needs another.
      if (waiting.size > 1) return;
      worker?.terminate();
      worker = undefined;
    });
  });
}
