import type { Layout, Point } from '../net/layout.ts';
import { distributorKey, type Net } from '../net/net.ts';
import { centroid, cheapest, distance, distanceToSegment, snap } from './geometry.ts';
import { endsOf, squaresOf } from './nodes.ts';

export interface Piece {
  /** A channel's name or a `distributorKey`. */
  readonly id: string;
  readonly isPlace: boolean;
  readonly neighbours: Piece[];
  /** For a square, the place that it takes packets from. */
  readonly source?: Piece;
  /** A square with several arcs to one place. They fan out, and need room. */
  readonly fans?: boolean;
  at?: Point;
}

type Segment = readonly [Point, Point];

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

const cross = ([a, b]: Segment, [c, d]: Segment): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** How much longer the way through the middle point is than a straight line. */
const kink = ([a, b, c]: readonly Point[]): number => distance(a!, b!) + distance(b!, c!) - distance(a!, c!);

/** Grid points around the origin, nearest first, and to the right before the left. */
function offsets(step: number, reach: number): Point[] {
  const ticks = Array.from({ length: 2 * reach + 1 }, (_, i) => (reach - i) * step);
  const origin = { x: 0, y: 0 };
  return ticks
    .flatMap((x) => ticks.map((y) => ({ x, y: -y })))
    .sort((a, b) => distance(a, origin) - distance(b, origin));
}

const [fine, coarse, far] = [offsets(0.25, 5), offsets(0.5, 6), offsets(1.5, 10)];

/** The nodes of a net while they are being placed, and how ugly each position would be. */
export class Board {
  readonly places: readonly Piece[];
  readonly squares: readonly Piece[];
  readonly pieces: readonly Piece[];

  constructor(net: Net, layout: Layout) {
    const places = new Map<string, Piece>(
      net.channels.map(({ name }) => [
        name,
        { id: name, isPlace: true, neighbours: [], at: layout.channels.get(name) },
      ]),
    );
    this.places = [...places.values()];
    this.squares = squaresOf(net).map((distributor) => {
      const id = distributorKey(distributor);
      const neighbours = endsOf(distributor).map((name) => places.get(name)!);
      const fans = distributor.targets.length >= neighbours.length;
      const square = { id, isPlace: false, neighbours, source: neighbours[0], fans, at: layout.distributors.get(id) };
      for (const place of neighbours) place.neighbours.push(square);
      return square;
    });
    this.pieces = [...this.places, ...this.squares];
  }

  /** The placed nodes that a piece should stand near, each with the distance that it should keep. */
  tiesOf(piece: Piece): { at: Point; length: number; rightOfIt: boolean; degree: number }[] {
    return piece.neighbours.flatMap((next) => {
      const rightOfIt = piece.isPlace ? next.source !== piece : piece.source === next;
      const degree = next.neighbours.length;
      if (next.at) return [{ at: next.at, length: 1, rightOfIt, degree }];
      return next.neighbours.flatMap((far) =>
        far !== piece && far.at ? [{ at: far.at, length: 2, rightOfIt, degree }] : [],
      );
    });
  }

  /** The cost of each position for a piece, with all others where they are. It may stop early past `toBeat`. */
  costFor(piece: Piece): (at: Point, toBeat?: number) => number {
    const others = this.pieces.filter((other) => other !== piece && other.at);
    const arcs = this.squares.flatMap((square) =>
      square === piece || !square.at
        ? []
        : square.neighbours.flatMap((place): Segment[] =>
            place !== piece && place.at ? [[square.at!, place.at]] : [],
          ),
    );
    const ties = this.tiesOf(piece);
    const bridges = (piece.isPlace ? piece.neighbours : [piece])
      .filter(({ neighbours }) => neighbours.length === 2)
      .map((square) => [square.neighbours[0]!, square, square.neighbours[1]!])
      .filter((nodes) => nodes.every((node) => node === piece || node.at));
    const room = piece.isPlace ? 0.45 : 0.3;
    return (at, toBeat = Infinity) => {
      let cost = 0;
      for (const tie of ties) {
        const [dx, dy] = [Math.abs(at.x - tie.at.x), Math.abs(at.y - tie.at.y)];
        const excess = distance(at, tie.at) - tie.length;
        cost += excess < 0 ? 6 * excess ** 2 : 0.3 * excess + 0.4 * Math.min(excess ** 2, 3 * excess);
        // The arcs of a hub cannot all be level, so the other end has the say. That keeps a star symmetric.
        if (dx !== 0 && dy !== 0) cost += 0.04 + 0.08 / tie.degree + (tie.rightOfIt ? 0 : 0.005);
        if (at.x > tie.at.x !== tie.rightOfIt) cost += 0.02;
      }
      for (const nodes of bridges) cost += 0.6 * kink(nodes.map((node) => (node === piece ? at : node.at!)));
      for (const other of others) {
        // Places need room for their names.
        const betweenSquares = piece.fans || other.fans ? 1 : 0.5;
        const gap = piece.isPlace && other.isPlace ? 1 : piece.isPlace || other.isPlace ? 0.9 : betweenSquares;
        const shortfall = gap - distance(at, other.at!);
        if (shortfall > 0) cost += 2 + 150 * shortfall ** 2;
      }
      if (cost >= toBeat) return cost;
      for (const [a, b] of arcs) cost += 25 * Math.max(0, room - distanceToSegment(at, a, b));
      for (const tie of ties) {
        if (cost >= toBeat) return cost;
        for (const other of others)
          if (other.at !== tie.at)
            cost += 25 * Math.max(0, (other.isPlace ? 0.45 : 0.3) - distanceToSegment(other.at!, at, tie.at));
        for (const arc of arcs) if (cross(arc, [at, tie.at])) cost += 1;
      }
      return cost;
    };
  }

  /** Moves a piece to the best grid point near where it is, or else near its neighbours. */
  settle(piece: Piece): void {
    const ties = this.tiesOf(piece).map(({ at }) => at);
    const placed = this.pieces.flatMap((other) => other.at ?? []);
    const around =
      piece.at ?? (ties.length > 0 ? centroid(ties) : placed.length > 0 ? centroid(placed) : { x: 0, y: 0 });
    const cost = this.costFor(piece);
    const best = (centre: Point, steps: readonly Point[]) =>
      cheapest(
        steps.map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y })),
        cost,
      );
    const isNewPlace = piece.isPlace && !piece.at;
    let at = isNewPlace ? best(snap(around, 0.5), coarse) : best(snap(around), fine);
    const crowded = (spot: Point) => this.pieces.some((o) => o !== piece && o.at && distance(o.at, spot) < 0.5);
    if (crowded(at)) at = best(at, far);
    piece.at = at;
  }

  get cost(): number {
    return this.pieces.reduce((sum, piece) => sum + this.costFor(piece)(piece.at!), 0);
  }

  /** Every piece must have been placed. */
  get layout(): Layout {
    const positions = (pieces: readonly Piece[]) => new Map(pieces.map(({ id, at }) => [id, at!]));
    return { channels: positions(this.places), distributors: positions(this.squares) };
  }
}
