import { Autoplay } from '../ui/stepping.svelte.ts';
import { deliverAll, send, type Copies, type Scheme } from './delivery.ts';

/** Milliseconds for one hop. */
export const hopInterval = 1300;

const sentBy = (sender: number) => ({ direct: send('direct', sender), relayed: send('relayed', sender) });

/** A message that spreads by itself under both schemes, one hop at a time. */
export class Flood extends Autoplay {
  copies = $state.raw<Record<Scheme, Copies>>(sentBy(0));
  /** Counts the messages, so that a picture can tell a new one from the last. */
  sent = $state(0);
  sender = 0;

  protected start(sender: number): void {
    this.sender = sender;
    this.copies = sentBy(sender);
    this.sent++;
  }

  protected hop(remembers: boolean): void {
    const { direct, relayed } = this.copies;
    this.copies = { direct: deliverAll(direct, remembers), relayed: deliverAll(relayed, remembers) };
  }

  /** Waits before the first step, so that the reader sees where it begins. */
  protected repeatLater(step: () => void): void {
    let waited = false;
    this.repeat(() => (waited ? step() : (waited = true)), hopInterval);
  }
}
