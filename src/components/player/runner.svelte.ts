import type { Assignment } from '../../engine/net/claim.ts';
import { emptyMarking, fire, type Marking, type Move } from '../../engine/net/firing.ts';
import type { Net } from '../../engine/net/net.ts';
import { flightDuration } from '../drawing/flight.ts';
import type { NetViewProps } from '../drawing/props.ts';
import { Autoplay } from '../ui/stepping.svelte.ts';
import { Undoable } from '../ui/undoable.svelte.ts';
import { enabledMoves, livelyMove, type Contact } from './run.ts';

/** The time from one move to the next, where moves follow by themselves. */
export const moveInterval = flightDuration + 250;

/** For each net, its packets and the move, if any, that it has just made. */
type Moment = readonly { readonly marking: Marking; readonly move?: Move }[];

/** Nets that are run by hand or by chance, with one history. They are known by their index. */
export class Runner extends Autoplay {
  assignment: Assignment = $state.raw([]);
  #rewound = $state(false);
  readonly #nets: readonly Net[];
  readonly #contact: Contact;
  readonly #history: Undoable<Moment>;

  constructor(nets: readonly Net[], contact: Contact, assignment: Assignment, marking = emptyMarking) {
    super();
    this.#nets = nets;
    this.#contact = contact;
    this.#history = new Undoable<Moment>(nets.map(() => ({ marking })));
    this.assignment = assignment;
  }

  get now(): Moment {
    return this.#history.present;
  }

  get atStart(): boolean {
    return this.#history.atStart;
  }

  moves(net: number): Move[] {
    return enabledMoves(this.#nets[net], this.#contact, this.now[net].marking);
  }

  /** The moves that have led here, as far back as the history goes. */
  made(net: number): Move[] {
    return [...this.#history.past, this.now].flatMap((moment) => moment[net].move ?? []);
  }

  view(net: number): Partial<NetViewProps> {
    const { marking, move } = this.now[net];
    return { marking, flight: this.#rewound ? undefined : move, assignment: this.assignment };
  }

  make(net: number, move: Move): void {
    this.pause();
    this.#advance((index) => (index === net ? move : undefined));
  }

  undo(): void {
    this.pause();
    this.#history.undo();
    this.#rewound = true;
  }

  reset(assignment = this.assignment): void {
    this.pause();
    this.#history.reset();
    this.assignment = assignment;
  }

  play(): void {
    const step = () =>
      this.#advance((net) => livelyMove(this.moves(net), this.now[net].marking, this.assignment, Math.random));
    this.repeat(step, moveInterval);
  }

  #advance(moveOf: (net: number) => Move | undefined): void {
    const next = this.now.map(({ marking }, net) => {
      const move = moveOf(net);
      return { marking: move ? fire(marking, move, this.assignment) : marking, move };
    });
    if (next.every(({ move }) => !move)) return this.pause();
    this.#history.record(next);
    this.#rewound = false;
  }
}
