import type { Run } from '../kernel/certificate.ts';
import type { Rule } from '../net/system.ts';
import { bridgesOf, headOf, runOf, type Bridge, type Erasures } from './bridges.ts';
import type { Prover } from './prover.ts';
import { append } from './tokens.ts';

/** What the routes of one system share. Places of one colour are guessed to be bisimilar. */
export interface RoutingContext {
  readonly prover: Prover;
  readonly erasures: Erasures;
  readonly colours: readonly number[];
  readonly shortcuts: ReadonlyMap<number, readonly Rule[]>;
}

/**
 * Where one token can silently go, with everything that it sheds on the way erased. With `spared`, a copy goes and
 * the token stays. Explored breadth first, and only as far as questions require.
 */
export class Routes {
  private readonly context: RoutingContext;
  private readonly arrivals = new Map<number, { bridge: Bridge; spared: boolean } | undefined>();
  private readonly byColour = new Map<number, number[]>();
  private readonly queue: number[] = [];
  private explored = 0;

  constructor(context: RoutingContext, start: number, spared: boolean) {
    this.context = context;
    if (spared) this.leave(start, true);
    else this.arrive(start, undefined);
  }

  /** The nearest acceptable place of a colour. */
  nearest(colour: number, acceptable: (place: number) => boolean): number | undefined {
    for (let tried = 0; ;) {
      const places = this.byColour.get(colour) ?? [];
      for (; tried < places.length; tried++) if (acceptable(places[tried])) return places[tried];
      if (!this.explore()) return undefined;
    }
  }

  reaches(place: number): boolean {
    while (!this.arrivals.has(place)) if (!this.explore()) return false;
    return true;
  }

  runTo(place: number): Run {
    const legs: Run[] = [];
    for (let arrival = this.arrivals.get(place); arrival;) {
      const { bridge, spared } = arrival;
      this.context.prover.budget.spend(2 + bridge.rule.targets.length);
      legs.push(runOf(bridge, this.context.erasures, spared));
      arrival = spared ? undefined : this.arrivals.get(bridge.rule.source);
    }
    return legs.reverse().flat();
  }

  private explore(): boolean {
    if (this.explored === this.queue.length) return false;
    this.leave(this.queue[this.explored++], false);
    return true;
  }

  private leave(place: number, spared: boolean): void {
    const { prover, erasures, shortcuts } = this.context;
    const rules = prover.theory.rules()[place].concat(shortcuts.get(place) ?? []);
    const bridges = bridgesOf(rules, erasures, spared);
    prover.budget.spend(4 + rules.length + 2 * bridges.length);
    for (const bridge of bridges)
      if (!this.arrivals.has(headOf(bridge))) this.arrive(headOf(bridge), { bridge, spared });
  }

  private arrive(place: number, arrival: { bridge: Bridge; spared: boolean } | undefined): void {
    this.arrivals.set(place, arrival);
    this.queue.push(place);
    append(this.byColour, this.context.colours[place], place);
  }
}
