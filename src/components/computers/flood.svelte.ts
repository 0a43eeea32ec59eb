import { Autoplay } from '../ui/stepping.svelte.ts';
import { deliverAll, send, type Copies, type Scheme } from './delivery.ts';

/** Milliseconds for one hop. */
export const hopInterval = 1300;

interface FloodedNetwork {
  readonly scheme: Scheme;
  readonly remembers?: boolean;
}

/** A message that spreads by itself through several networks at once, a hop at a time. */
export abstract class Flood<Key extends string> extends Autoplay {
  copies: Record<Key, Copies>;
  /** Counts the messages, so that a picture can tell a new one from the last. */
  sent = $state(0);
  hops = $state(0);
  sender = $state(0);
  readonly #networks: Record<Key, FloodedNetwork>;

  constructor(networks: Record<Key, FloodedNetwork>) {
    super();
    this.#networks = networks;
    this.copies = $state.raw(this.#inEach(({ scheme }) => send(scheme, 0)));
  }

  /** What happens at each tick of the clock. */
  protected abstract tick(): void;

  get atStart(): boolean {
    return this.hops === 0;
  }

  play(): void {
    // A new message gets one tick to leave its sender.
    let waiting = this.atStart;
    this.repeat(() => (waiting ? (waiting = false) : this.tick()), hopInterval);
  }

  sendFrom(sender: number): void {
    [this.sender, this.hops] = [sender, 0];
    this.copies = this.#inEach(({ scheme }) => send(scheme, sender));
    this.sent++;
  }

  protected hop(): void {
    this.copies = this.#inEach(({ remembers }, key) => deliverAll(this.copies[key], remembers));
    this.hops++;
  }

  #inEach(copiesIn: (network: FloodedNetwork, key: Key) => Copies): Record<Key, Copies> {
    const keys = Object.keys(this.#networks) as Key[];
    return Object.fromEntries(keys.map((key) => [key, copiesIn(this.#networks[key], key)])) as Record<Key, Copies>;
  }
}
