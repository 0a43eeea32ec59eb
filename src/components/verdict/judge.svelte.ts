import { onDestroy, untrack } from 'svelte';
import type { Result } from '../../engine/check.ts';
import type { Claim } from '../../engine/net/claim.ts';
import { Checker } from '../workers/checking/client.ts';
import { mostOperations, type Progress } from '../workers/checking/protocol.ts';
import type { Status } from './status.ts';

/** How much larger the budget gets with each `tryHarder`. */
const effortStep = 8;

/** Asks the kernel about one claim at a time. An answer about any other claim is never let through. */
export class Judge {
  claim: Claim | undefined = $state.raw();
  /** `invalid` while there is no claim. */
  status: Status = $state('invalid');
  /** Absent while checking, and for a verdict from the build until `explain` has been called. */
  result: Result | undefined = $state.raw();
  /** Set while trying harder. */
  progress: Progress | undefined = $state.raw();
  /** Why the engine gave no result. */
  failure: string | undefined = $state();

  readonly #checker: Checker;
  #effort = 1;
  /** Stands for the check whose answer is awaited. */
  #ticket: object | undefined;

  /** `verdict` is what the kernel said of this very claim at build time. Without one, `consider` starts the check. */
  constructor(claim: Claim | undefined, verdict?: Status, checker = new Checker()) {
    this.#checker = checker;
    [this.claim, this.status] = claim && verdict ? [claim, verdict] : [undefined, claim ? 'checking' : 'invalid'];
  }

  consider(claim: Claim | undefined): void {
    if (claim === this.claim) return;
    [this.claim, this.#effort] = [claim, 1];
    this.retry();
  }

  /** Gets the result, unless it is there or on its way. */
  explain = (): void => void (this.result || this.failure || this.#ticket || this.#run(1));

  /** Forgets what is known, and checks afresh. */
  retry = (): void => {
    this.cancel();
    [this.status, this.result, this.failure] = [this.claim ? 'checking' : 'invalid', undefined, undefined];
    void this.#run(this.#effort);
  };

  /** Checks again with a larger budget. Until that ends, the result stays the old `unknown`. */
  tryHarder = (): void => {
    if (this.result?.verdict !== 'unknown' || this.#ticket) return;
    this.progress = { spent: 0, budget: Math.min(this.result.operations * effortStep, mostOperations) };
    this.failure = undefined;
    void this.#run(this.#effort * effortStep);
  };

  cancel = (): void => {
    this.#ticket = this.progress = undefined;
    this.#checker.cancel();
  };

  /** Loads the engine ahead of the first check. */
  warm = (): void => this.#checker.warm();

  dispose = (): void => {
    this.cancel();
    this.#checker.dispose();
  };

  async #run(effort: number): Promise<void> {
    if (!this.claim) return;
    const ticket = (this.#ticket = {});
    const onProgress = (progress: Progress) => effort > 1 && ticket === this.#ticket && (this.progress = progress);
    const answer = await this.#checker.check(this.claim, { effort, onProgress }).catch((error: Error) => error);
    if (!answer || ticket !== this.#ticket) return;
    this.#ticket = this.progress = undefined;
    if (!(answer instanceof Error)) [this.status, this.result, this.#effort] = [answer.verdict, answer, effort];
    else [this.status, this.failure] = [this.status === 'checking' ? 'unknown' : this.status, answer.message];
  }
}

/** A judge that follows a component's claim, and ends with the component. `verdict` is the build's on the first claim. */
export function judgeOf(claimOf: () => Claim | undefined, verdict?: Status): Judge {
  const claim = $derived.by(claimOf);
  const judge = untrack(() => new Judge(claim, verdict));
  $effect.pre(() => {
    const next = claim;
    untrack(() => judge.consider(next));
  });
  onDestroy(judge.dispose);
  return judge;
}
