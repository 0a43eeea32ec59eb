import type { Assignment } from '../../engine/net/claim.ts';
import { deliveredBy, emptyMarking, type Marking, type Move } from '../../engine/net/firing.ts';
import { distributorKey } from '../../engine/net/net.ts';
import { angleOf, between, centreOf, pointAt, towards, type Point } from '../../engine/layout/geometry.ts';
import type { DrawnPlace, Scene } from './scene.ts';

/** Milliseconds that the packets of one move travel for. */
export const flightDuration = 600;

export interface FlyingPacket extends Point {
  readonly opacity: number;
}

/** A stretch of a packet's way, from time 0 to time 1. */
type Leg = (t: number) => FlyingPacket;

const straight =
  (from: Point, to: Point, fade: (t: number) => number = () => 1): Leg =>
  (t) => ({ ...between(from, to, t), opacity: fade(t) });

const [fadeIn, fadeOut] = [(t: number) => Math.min(1, 2 * t), (t: number) => Math.min(1, 2 - 2 * t)];

/** The world outside is on the side of a place's name, where no arc is. */
const outside = (place: DrawnPlace): Point => towards(place, angleOf({ x: 0, y: 0 }, centreOf(place.label.box)), 40);

/** The phases of a move, one after another. The legs of one phase run at the same time. */
function phasesOf(scene: Scene, move: Move, passes: boolean): Leg[][] {
  const placeOf = (name: string) => scene.places.find((place) => place.name === name);
  const home = placeOf(move.kind === 'fire' ? move.distributor.source : move.channel);
  if (!home) return [];
  if (move.kind === 'output') return [[straight(home, outside(home), fadeOut)]];
  const arrival = move.kind === 'input' ? [[straight(outside(home), home, fadeIn)]] : [];
  if (!move.distributor) return arrival;

  const key = distributorKey(move.distributor);
  const square = scene.squares.find((other) => other.key === key);
  if (!square) {
    const aside = (dx: number, dy: number) => ({ x: home.x + dx, y: home.y + dy });
    if (!passes) return [...arrival, [straight(home, aside(0, 24), (t) => 1 - t)]];
    const copies = [aside(-17, -10), aside(17, -10)];
    return [...arrival, copies.map((copy) => straight(home, copy)), copies.map((copy) => straight(copy, home))];
  }
  const along = (intoPlace: boolean): Leg[] =>
    scene.arcs
      .filter((arc) => arc.key === key && arc.intoPlace === intoPlace)
      .map(({ channel, curve: { control } }) => {
        const place = placeOf(channel)!;
        const way = intoPlace ? { from: square, control, to: place } : { from: place, control, to: square };
        return (t) => ({ ...pointAt(way, t), opacity: 1 });
      });
  return [...arrival, along(false), passes ? along(true) : [straight(square, square, (t) => 1 - t)]];
}

/** The packets that are under way at time `t`, from 0 to 1, of a move that led to the marking `after`. */
export function packetsInFlight(
  scene: Scene,
  move: Move,
  assignment: Assignment,
  t: number,
  after = emptyMarking,
): FlyingPacket[] {
  const phases = phasesOf(scene, move, deliveredBy(move, assignment, after).length > 0);
  const time = t * phases.length;
  return (phases[Math.floor(time)] ?? []).map((leg) => leg(time % 1));
}

/** The marking after a move, less the packets that the move has yet to deliver. */
export function beforeLanding(marking: Marking, move: Move, assignment: Assignment): Marking {
  const resting = new Map(marking);
  for (const target of deliveredBy(move, assignment, marking))
    resting.set(target, Math.max(0, (resting.get(target) ?? 0) - 1));
  return resting;
}
