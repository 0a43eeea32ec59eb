import { check, defaultBudget } from '../../../engine/check.ts';
import { mostOperations, type WorkerReply, type WorkerRequest } from './protocol.ts';

const reply = (message: WorkerReply) => postMessage(message);

const reportEvery = 100;

// An exception is left to reach the client as an `error` event.
addEventListener('message', ({ data: { claim, effort } }: MessageEvent<WorkerRequest>) => {
  const budget = Math.min(defaultBudget * effort, mostOperations);
  let reported = -Infinity;
  const onProgress = (spent: number) => {
    if (performance.now() - reported < reportEvery) return;
    reported = performance.now();
    reply({ kind: 'progress', progress: { spent, budget } });
  };
  onProgress(0);
  reply({ kind: 'result', result: check(JSON.parse(claim), { budget, onProgress }) });
});

reply({ kind: 'ready' });
