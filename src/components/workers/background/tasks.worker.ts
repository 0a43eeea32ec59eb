import { runTask, type TaskRequest } from './tasks.ts';

addEventListener('message', async ({ data }: MessageEvent<TaskRequest>) => postMessage(await runTask(data)));
