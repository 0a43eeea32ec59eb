import { onSide, startPosition, type Arena, type Position, type Round } from '../../engine/game/position.ts';
import type { Tactic } from '../../engine/game/tactics.ts';
import { otherSide, playableNets, type Side, type Sides } from '../../engine/net/claim.ts';
import { actionOf, type Move } from '../../engine/net/firing.ts';
import type { Net } from '../../engine/net/net.ts';
import type { NetViewProps } from '../drawing/props.ts';
import { Playback } from '../player/playback.svelte.ts';
import { enabledMoves, isWasted } from '../player/run.ts';
import { touchProps } from '../player/touch.ts';
import { Undoable } from '../ui/undoable.svelte.ts';
import { inBackground } from '../workers/background/background.ts';

export interface Rules {
  readonly arena: Arena;
  readonly start?: Position;
  /** The first rounds, in each of which the reader has just one move. */
  readonly script?: readonly Round[];
  /** How the checker answers after the script. Without it, the game ends there. */
  readonly tactic?: Tactic;
}

interface Menu {
  offer(moves: readonly Move[], make: (move: Move) => void): void;
}

/** The bisimulation game in which the reader attacks and the checker defends. */
export class AttackGame {
  readonly playback = new Playback();
  /** The worker has been asked for an answer. */
  thinking = $state(false);
  failed = $state(false);
  readonly #rules: Rules;
  readonly #nets: Sides<Net>;
  readonly #history = new Undoable<readonly Round[]>([]);

  /** The rules go to a worker, so they must hold no Svelte proxy. */
  constructor(rules: Rules) {
    this.#rules = rules;
    this.#nets = playableNets(rules.arena.claim);
    this.#rest();
  }

  get rounds(): readonly Round[] {
    return this.#history.present;
  }

  get position(): Position {
    return this.rounds.at(-1)?.position ?? this.#rules.start ?? startPosition;
  }

  get atStart(): boolean {
    return this.rounds.length === 0;
  }

  get busy(): boolean {
    return this.thinking || this.playback.playing;
  }

  movesOn = (side: Side): readonly Move[] => {
    const { arena, script, tactic } = this.#rules;
    const scripted = script?.[this.rounds.length];
    if (scripted) return scripted.attacked === side ? scripted.attack : [];
    if (!tactic || this.rounds.at(-1)?.stuck) return [];
    return enabledMoves(this.#nets[side], arena.claim.semantics, this.position[side]);
  };

  attack = async (side: Side, move: Move): Promise<void> => {
    if (this.thinking) return;
    const { rounds, position } = this;
    const { arena, script, tactic } = this.#rules;
    this.thinking = true;
    const round =
      script?.[rounds.length] ??
      (await inBackground('playRound', arena, tactic!, rounds, position, { side, move }).catch(() => undefined));
    [this.thinking, this.failed] = [false, !round];
    // The reader may have gone back meanwhile.
    if (!round || rounds !== this.rounds) return;
    this.#history.record([...rounds, round]);
    const moves = [{ side, move }, ...onSide(otherSide(side), round.answer)];
    this.playback.show(position, moves, arena.assignment);
  };

  undo(): void {
    this.#history.undo();
    this.#rest();
  }

  reset(): void {
    this.#history.reset();
    this.#rest();
  }

  pause(): void {
    this.playback.pause();
  }

  /** The packets on one net and, given a menu to ask with, its buttons. */
  view(side: Side, menu?: Menu): Partial<NetViewProps> {
    const packets = this.playback.overlay[side];
    if (!menu || this.busy) return packets;
    const offer = (moves: readonly Move[]) => menu.offer(moves, (move) => this.attack(side, move));
    // Inputs at a channel that can only lose them would crowd out the moves that matter.
    const all = this.movesOn(side);
    const useful = Map.groupBy(
      all.filter((move) => !isWasted(move)),
      actionOf,
    );
    const moves = useful.size === 0 ? all : all.filter((move) => useful.has(actionOf(move)));
    return { ...packets, ...touchProps(moves, offer) };
  }

  #rest(): void {
    this.playback.load(this.position, [], this.#rules.arena.assignment);
  }
}
