/**
 * The states of nets with a memory, one by one. Values never affect each other, so all packets carry the same one.
 * `partition.ts` checks equivalences on these states, and `logic.ts` differences. Neither assumes independent packets.
 */
import { playableNets, sides, type Assignment, type Claim, type Side, type Sides } from '../../net/claim.ts';
import { actionOf, consumedBy, isSpent, memoryOf, movesOf, producedBy } from '../../net/firing.ts';
import type { Action, Marking, Move } from '../../net/firing.ts';
import { distributorKey, filterNamesOf, type Net } from '../../net/net.ts';
import { lookUp } from '../../net/system.ts';
import type { Budget } from '../budget.ts';
import { Rejection } from '../rejection.ts';

/** For both nets together. Past it there is no verdict. */
export const stateLimit = 30_000;

export class TooManyStates extends Rejection {}

/** Added to a count n, it makes "n or more". */
const orMore = 0.5;

export interface NetState {
  readonly side: Side;
  /** A count for each channel of the net, and then 1 for each memory that is spent. */
  readonly cells: readonly number[];
}

export interface StateChange {
  readonly action: Action;
  readonly move: Move;
  readonly to: number;
  /** False if it takes a packet from a count of "0 or more", which may not be there. */
  readonly sure: boolean;
}

/** A move, with its channels and its memory as cells. It `gives` only if the memory is not yet spent. */
interface Effect {
  readonly move: Move;
  readonly action: Action;
  readonly takes?: number;
  readonly memory?: number;
  readonly gives: readonly number[];
}

const loses = ({ move, memory, gives }: Effect) => move.kind === 'fire' && memory === undefined && gives.length === 0;

const staysHome = ({ takes, memory, gives }: Effect) => memory === undefined && gives.every((cell) => cell === takes);

export const duplicates = (effect: Effect): boolean => staysHome(effect) && effect.gives.length > 1;

/** A packet's only way on, unless it is output. To take it rules nothing out, so it may as well be taken at once. */
function onwardOf(readers: readonly Effect[]): Effect | undefined {
  const [only, other] = readers.filter(({ move }) => move.kind === 'fire');
  return only && !other && only.memory === undefined && !staysHome(only) ? only : undefined;
}

function compile(net: Net, { semantics, relation }: Claim, assignment: Assignment, watched?: ReadonlySet<string>) {
  const memories = filterNamesOf(net, 'memory');
  const channelCells = new Map(net.channels.map(({ name }, i) => [name, i]));
  const memoryCells = new Map<string | undefined, number>(memories.map((name, i) => [name, channelCells.size + i]));
  // A certificate lists states in the order of their discovery, so that must not depend on how a net is written.
  const keyOf = (move: Move) =>
    `${actionOf(move)} ${move.kind !== 'output' && move.distributor ? distributorKey(move.distributor) : ''}`;
  const moves = new Map(movesOf(net, semantics).map((move) => [keyOf(move), move]));
  const effects = [...moves.keys()].sort().map((key): Effect => {
    const move = moves.get(key)!;
    const gives = producedBy(move, assignment).map((name) => lookUp(channelCells, name));
    const source = consumedBy(move);
    const takes = source === undefined ? undefined : lookUp(channelCells, source);
    return { move, action: actionOf(move), takes, memory: memoryCells.get(memoryOf(move)), gives };
  });

  const readers = net.channels.map((): Effect[] => []);
  for (const effect of effects) if (effect.takes !== undefined) readers[effect.takes].push(effect);
  // All of these identify states that differ by silent steps, so they are exact for weak bisimilarity alone.
  const weak = relation === 'weak';
  // If only the `watched` actions are ever followed, a channel whose output is not among them is as good as local.
  const hidden = net.channels.map(({ name, local }) => weak && (local || watched?.has(`${name}!`) === false));
  const channels = net.channels.map(({ name }, cell) => ({
    name,
    onward: watched && hidden[cell] ? onwardOf(readers[cell]) : undefined,
    /** With a loser and a duplicator, all positive counts reach each other. The channel is empty or it is not. */
    isDuploser: weak && readers[cell].some(loses) && readers[cell].some(duplicates),
    /** If packets leave only through these memories, one packet for each unspent memory is as good as more. */
    guards:
      hidden[cell] && readers[cell].every((effect) => effect.memory !== undefined || staysHome(effect))
        ? [...new Set(readers[cell].flatMap(({ memory }) => memory ?? []))]
        : undefined,
  }));
  return { channels, memories, effects, hurries: channels.some(({ onward }) => onward) };
}

/** The states that have been asked for so far, by number. The idle nets are 0 and 1, as in `roots`. */
export class StateSpace {
  readonly states: NetState[] = [];
  readonly nets: Sides<ReturnType<typeof compile>>;
  readonly weak: boolean;
  readonly budget: Budget;
  private readonly many: number;
  private readonly numbers = new Map<string, number>();
  private readonly known = new Map<number, StateChange[]>();

  /** A count above `many` becomes "`many` or more". That loses precision, and never a state. */
  constructor(claim: Claim, assignment: Assignment, budget: Budget, many = Infinity, watched?: ReadonlySet<string>) {
    const { left, right } = playableNets(claim);
    this.nets = { left: compile(left, claim, assignment, watched), right: compile(right, claim, assignment, watched) };
    [this.weak, this.budget, this.many] = [claim.relation === 'weak', budget, many];
    for (const side of sides) this.stateOf(side, new Map());
  }

  stateOf(side: Side, marking: Marking): number {
    const { channels, memories } = this.nets[side];
    const counts = channels.map(({ name }) => marking.get(name) ?? 0);
    return this.numberOf(side, [...counts, ...memories.map((memory) => Number(isSpent(marking, memory)))]);
  }

  transitions(state: number): readonly StateChange[] {
    let transitions = this.known.get(state);
    if (transitions) return transitions;
    transitions = [];
    const { side, cells } = this.states[state];
    for (const effect of this.nets[side].effects) {
      const { move, action, takes } = effect;
      this.budget.spend(1);
      if (takes !== undefined && cells[takes] === 0) continue;
      const to = this.after(state, effect);
      if (to !== state || !this.isSilent(action))
        transitions.push({ action, move, to, sure: takes === undefined || cells[takes] >= 1 });
    }
    this.known.set(state, transitions);
    return transitions;
  }

  /** Whether a firing may put a packet into this channel next. */
  mayFeed(state: number, channel: string): boolean {
    const { side, cells } = this.states[state];
    const { effects, channels } = this.nets[side];
    const next = effects.filter(({ takes = -1, memory = -1 }) => cells[takes] > 0 && !cells[memory]);
    this.budget.spend(next.reduce((sum, { gives }) => sum + gives.length, effects.length));
    return next.some(({ gives }) => this.given(side, gives).some((cell) => channels[cell].name === channel));
  }

  isSilent(action: Action): boolean {
    return this.weak && action === 'tau';
  }

  /** Where these packets are once they have gone onward, by the moves `fired`. That may stop anywhere, and must on a cycle. */
  given(side: Side, gives: readonly number[], fired: Move[] = []): readonly number[] {
    return gives.flatMap((cell) => {
      const { onward } = this.nets[side].channels[cell];
      if (!onward || fired.length === 32) return cell;
      this.budget.spend(2 + onward.gives.length);
      fired.push(onward.move);
      return this.given(side, onward.gives, fired);
    });
  }

  private after(state: number, effect: Effect): number {
    const { takes, memory, gives } = effect;
    const { side, cells } = this.states[state];
    // A duploser can copy its packet before it gives one away, so only its loser empties it.
    const lessens = takes !== undefined && (!this.nets[side].channels[takes].isDuploser || loses(effect));
    const passes = memory === undefined || cells[memory] === 0;
    if (!lessens && !passes) return state;
    this.budget.spend(2 + gives.length + (cells.length >> 3));
    const next = [...cells];
    if (lessens && cells[takes] !== orMore) next[takes]--;
    if (passes) for (const cell of this.nets[side].hurries ? this.given(side, gives) : gives) next[cell]++;
    if (memory !== undefined) next[memory] = 1;
    return next.every((count, cell) => count === cells[cell]) ? state : this.numberOf(side, next);
  }

  protected numberOf(side: Side, cells: number[]): number {
    this.budget.spend(4 + (cells.length >> 1));
    this.nets[side].channels.forEach(({ isDuploser, guards }, cell) => {
      if (cells[cell] === 0) return;
      if (isDuploser) cells[cell] = 1;
      if (guards) cells[cell] = Math.min(cells[cell], guards.filter((memory) => cells[memory] === 0).length);
      if (!isDuploser && !guards && cells[cell] > this.many) cells[cell] = this.many + orMore;
    });
    const key = side + cells.join();
    const number = this.numbers.get(key) ?? this.states.length;
    if (number === stateLimit) throw new TooManyStates(`the nets have more than ${stateLimit} states`);
    if (number < this.states.length) return number;
    this.budget.spend(cells.length);
    this.numbers.set(key, number);
    return this.states.push({ side, cells }) - 1;
  }
}
