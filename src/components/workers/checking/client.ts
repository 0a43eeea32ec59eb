import type { Result } from '../../../engine/check.ts';
import type { Claim } from '../../../engine/net/claim.ts';
import type { Progress, WorkerReply, WorkerRequest } from './protocol.ts';

export interface CheckerOptions {
  /** The budget, as a multiple of the default. */
  readonly effort?: number;
  readonly onProgress?: (progress: Progress) => void;
}

interface Job extends Pick<CheckerOptions, 'onProgress'> {
  readonly request: WorkerRequest;
  readonly resolve: (result: Result | undefined) => void;
  readonly reject: (error: Error) => void;
  crashes: number;
}

const startWorker = () => new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' });

/** A worker acknowledges a request at once. One that stays silent for this many milliseconds has died unnoticed. */
const patience = 3000;
const mostCrashes = 2;

/** Runs one check at a time in a worker, which it starts on first use. Making one is free, on the server too. */
export class Checker {
  readonly #start: () => Worker;
  #worker: Worker | undefined;
  #ready = false;
  #job: Job | undefined;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(start = startWorker) {
    this.#start = start;
  }

  /**
   * Cancels the check before it. The promise gives `undefined` if this one is cancelled in turn. A crashed worker is
   * replaced and asked again; the promise is rejected if that keeps happening.
   */
  check(claim: Claim, { effort = 1, onProgress }: CheckerOptions = {}): Promise<Result | undefined> {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.#job = { request: { claim: JSON.stringify(claim), effort }, onProgress, resolve, reject, crashes: 0 };
      if (this.#ready) this.#send();
      else this.warm();
    });
  }

  /** Loads the engine ahead of the first check. */
  warm(): void {
    if (this.#worker) return;
    try {
      const worker = (this.#worker = this.#start());
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => worker === this.#worker && this.#receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        if (worker === this.#worker) this.#crash(event.message || 'The engine could not be loaded.');
      };
    } catch (error) {
      this.#crash(String(error));
    }
  }

  cancel(): void {
    // A check is synchronous, so only ending its worker stops it. A worker that is still loading has been sent nothing.
    if (this.#job && this.#ready) this.#end();
    this.#takeJob()?.resolve(undefined);
  }

  dispose(): void {
    this.cancel();
    this.#end();
  }

  #takeJob(): Job | undefined {
    const job = this.#job;
    this.#job = undefined;
    return job;
  }

  #send(): void {
    if (!this.#job) return;
    this.#worker?.postMessage(this.#job.request);
    this.#watchdog = setTimeout(() => this.#crash('The engine does not answer.'), patience * 4 ** this.#job.crashes);
  }

  #receive(reply: WorkerReply): void {
    clearTimeout(this.#watchdog);
    if (reply.kind === 'progress') this.#job?.onProgress?.(reply.progress);
    else if (reply.kind === 'result') this.#takeJob()?.resolve(reply.result);
    else {
      this.#ready = true;
      this.#send();
    }
  }

  #crash(reason: string): void {
    this.#end();
    if (!this.#job) return;
    if (++this.#job.crashes < mostCrashes) this.warm();
    else this.#takeJob()?.reject(new Error(reason));
  }

  #end(): void {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#ready = false;
  }
}
