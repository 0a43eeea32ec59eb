import type { Assignment } from '../../engine/net/claim.ts';
import { emptyMarking, fire, type Marking, type Move } from '../../engine/net/firing.ts';
import type { Net } from '../../engine/net/net.ts';
import { flightDuration } from '../drawing/flight.ts';
import type { NetViewProps } from '../drawing/props.ts';
import { enabledMoves, livelyMove, type Contact } from './run.ts';

/** The time from one move to the next, where moves follow by themselves. */
export const moveInterval = flightDuration + 250;

const longestHistory = 1000;

/** For each net, its packets and the move, if any, that it has just made. */
type Moment = readonly { readonly marking: Marking; readonly move?: Move }[];

/** Nets that are run by hand or by chance, with one history. They are known by their index. */
export class Runner {
  assignment: Assignment = $state.raw([]);
  playing = $state(false);
  #history: readonly Moment[] = $state.raw([]);
  #rewound = $state(false);
  #timer: ReturnType<typeof setInterval> | undefined;
  readonly #nets: readonly Net[];
  readonly #contact: Contact;
  readonly #start: Moment;

  constructor(nets: readonly Net[], contact: Contact, assignment: Assignment, marking = emptyMarking) {
    this.#nets = nets;
    this.#contact = contact;
    this.#start = nets.map(() => ({ marking }));
    this.assignment = assignment;
  }

  get now(): Moment {
    return this.#history.at(-1) ?? this.#start;
  }

  get started(): boolean {
    return this.#history.length > 0;
  }

  moves(net: number): Move[] {
    return enabledMoves(this.#nets[net], this.#contact, this.now[net].marking);
  }

  /** The moves that have led here, as far back as the history goes. */
  made(net: number): Move[] {
    return this.#history.flatMap((moment) => moment[net].move ?? []);
  }

  view(net: number): Partial<NetViewProps> {
    const { marking, move } = this.now[net];
    return { marking, flight: this.#rewound ? undefined : move, assignment: this.assignment };
  }

  make(net: number, move: Move): void {
    this.pause();
    this.#advance((index) => (index === net ? move : undefined));
  }

  back(): void {
    this.pause();
    this.#history = this.#history.slice(0, -1);
    this.#rewound = true;
  }

  reset(assignment = this.assignment): void {
    this.pause();
    this.#history = [];
    this.assignment = assignment;
  }

  play(): void {
    const step = () =>
      this.#advance((net) => livelyMove(this.moves(net), this.now[net].marking, this.assignment, Math.random));
    this.pause();
    this.playing = true;
    this.#timer = setInterval(step, moveInterval);
    step();
  }

  pause(): void {
    clearInterval(this.#timer);
    this.playing = false;
  }

  #advance(moveOf: (net: number) => Move | undefined): void {
    const next = this.now.map(({ marking }, net) => {
      const move = moveOf(net);
      return { marking: move ? fire(marking, move, this.assignment) : marking, move };
    });
    if (next.every(({ move }) => !move)) return this.pause();
    this.#history = [...this.#history.slice(1 - longestHistory), next];
    this.#rewound = false;
  }
}
