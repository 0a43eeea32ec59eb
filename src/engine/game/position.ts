import { otherSide, sides, type Assignment, type Claim, type Side, type Sides } from '../net/claim.ts';
import { emptyMarking, fire, isSpent, packetsOf, spentMemoriesOf, type Marking, type Move } from '../net/firing.ts';

/** What a game is played on. Packets of different kinds never meet, so one kind is enough. */
export interface Arena {
  readonly claim: Claim;
  readonly assignment: Assignment;
}

export type Position = Sides<Marking>;

export const startPosition: Position = { left: emptyMarking, right: emptyMarking };

export interface SidedMove {
  readonly side: Side;
  readonly move: Move;
}

export const onSide = (side: Side, moves: readonly Move[]): SidedMove[] => moves.map((move) => ({ side, move }));

/** An attack on one net, and its answer on the other. */
export interface Round {
  readonly attacked: Side;
  readonly attack: readonly Move[];
  readonly answer: readonly Move[];
  /** There is no answer, so the attacker has won. */
  readonly stuck?: boolean;
  /** Where the round ended. */
  readonly position: Position;
}

export const positionAfter = (rounds: readonly Round[]): Position => rounds.at(-1)?.position ?? startPosition;

export function afterMoves(position: Position, side: Side, moves: readonly Move[], assignment: Assignment): Position {
  return { ...position, [side]: moves.reduce((marking, move) => fire(marking, move, assignment), position[side]) };
}

/** Where these moves lead from two empty nets without filters. */
export const positionAfterScript = (script: readonly SidedMove[]): Position =>
  script.reduce((position, { side, move }) => afterMoves(position, side, [move], []), startPosition);

/** The round in which one move is met by `answer`, or by nothing if the defender is stuck. */
export function roundOf(
  start: Position,
  { side, move }: SidedMove,
  answer: readonly Move[] | undefined,
  assignment: Assignment,
): Round {
  const position = afterMoves(afterMoves(start, side, [move], assignment), otherSide(side), answer ?? [], assignment);
  return { attacked: side, attack: [move], answer: answer ?? [], stuck: !answer, position };
}

const isSameMarking = (a: Marking, b: Marking): boolean =>
  a.size === b.size &&
  [...packetsOf(a)].every(([channel, packets]) => b.get(channel) === packets) &&
  spentMemoriesOf(a).every((memory) => isSpent(b, memory));

/** If the last round ended in a position that came up before: after how many rounds it first did. 0 is the start. */
export function repeatedRound(rounds: readonly Round[]): number | undefined {
  const positions = [startPosition, ...rounds.map((round) => round.position)];
  const last = positions.at(-1)!;
  const first = positions.findIndex((position) => sides.every((side) => isSameMarking(position[side], last[side])));
  return first < rounds.length ? first : undefined;
}
