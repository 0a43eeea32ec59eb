import type { Result } from '../../../engine/check.ts';
import type { Claim } from '../../../engine/net/claim.ts';
import type { Status } from './status.ts';
import type { Checker } from './client.ts';
import { mostOperations, type Progress } from './protocol.ts';

/** What is known about one claim. */
export interface Judgement {
  readonly status: Status;
  /** Absent while checking, and for a verdict from the build until `explain` has been called. */
  readonly result?: Result;
  /** Set while trying harder. */
  readonly progress?: Progress;
  /** Why the engine gave no result. */
  readonly failure?: string;
}

/** How much larger the budget gets with each `tryHarder`. */
const effortStep = 8;

/** Keeps the judgement of one claim at a time. An answer about any other claim is never let through. */
export class Judge {
  judgement: Judgement;
  #claim: Claim | undefined;
  #effort = 1;
  /** Stands for the check whose answer is awaited. */
  #ticket: object | undefined;
  readonly #checker: Checker;
  readonly #onchange: () => void;

  /** `known` is a verdict that the kernel gave at build time. */
  constructor(checker: Checker, onchange: () => void, known?: { claim: Claim; verdict: Status }) {
    this.#checker = checker;
    this.#onchange = onchange;
    this.#claim = known?.claim;
    this.judgement = { status: known?.verdict ?? 'checking' };
  }

  /** The claim that `judgement` is about. */
  get claim(): Claim | undefined {
    return this.#claim;
  }

  /** Turns to a claim, or to none. Like the methods below, it reports only what happens later. */
  consider(claim: Claim | undefined): void {
    if (claim === this.#claim) return;
    this.#claim = claim;
    this.#effort = 1;
    this.retry();
  }

  /** Gets the result, unless it is there or on its way. */
  explain(): void {
    if (!this.judgement.result && !this.judgement.failure && !this.#ticket) this.#run(1);
  }

  /** Forgets what is known, and checks afresh. */
  retry(): void {
    this.cancel();
    this.judgement = { status: 'checking' };
    this.#run(this.#effort);
  }

  tryHarder(): void {
    if (this.judgement.result?.verdict !== 'unknown' || this.#ticket) return;
    const budget = Math.min(this.judgement.result.operations * effortStep, mostOperations);
    this.judgement = { ...this.judgement, progress: { spent: 0, budget }, failure: undefined };
    this.#run(this.#effort * effortStep);
  }

  cancel(): void {
    this.#ticket = undefined;
    this.#checker.cancel();
    this.judgement = { ...this.judgement, progress: undefined };
  }

  #run(effort: number): void {
    if (!this.#claim) return;
    const ticket = (this.#ticket = {});
    const update = (judgement: Judgement, done: boolean) => {
      if (ticket !== this.#ticket) return;
      if (done) this.#ticket = undefined;
      if (done && !judgement.failure) this.#effort = effort;
      this.judgement = judgement;
      this.#onchange();
    };
    const onProgress = (progress: Progress) => effort > 1 && update({ ...this.judgement, progress }, false);
    this.#checker.check(this.#claim, { effort, onProgress }).then(
      (result) => result && update({ status: result.verdict, result }, true),
      (error: Error) => {
        const { status, result } = this.judgement;
        update({ status: status === 'checking' ? 'unknown' : status, result, failure: error.message }, true);
      },
    );
  }
}
