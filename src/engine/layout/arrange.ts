import { Graph, layout as rank } from '@dagrejs/dagre';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { emptyLayout, type Layout } from '../net/layout.ts';
import type { Net } from '../net/net.ts';
import { Board, type Piece } from './board.ts';
import { fillBoard, placeNewNodes } from './fill.ts';
import { cheapest, distance, snap, towards } from './geometry.ts';
import { squaresOf } from './nodes.ts';
import { placeGraph, type NodePair } from './stress.ts';

/** Channels in columns, so that packets flow from left to right. */
function inColumns(net: Net): Board {
  const board = new Board(net, emptyLayout);
  const graph = new Graph().setGraph({ rankdir: 'LR', ranksep: 200, nodesep: 99 });
  // Numbers stand for channels because dagre keys plain objects by these ids.
  const ids = new Map(board.places.map((place, i) => [place, `n${i}`]));
  for (const id of ids.values()) graph.setNode(id, { width: 1, height: 1 });
  for (const { neighbours } of board.squares)
    for (const target of neighbours.slice(1)) graph.setEdge(ids.get(neighbours[0]!)!, ids.get(target)!, {});
  rank(graph);
  for (const [place, id] of ids) place.at = snap({ x: graph.node(id).x / 100.5, y: graph.node(id).y / 100 });
  return fillBoard(board);
}

/** Arcs as springs, which suits rings and hubs. Each `attempt` shakes the start differently. */
function bySprings(net: Net, start: Layout, attempt: number): Board {
  const board = new Board(net, start);
  const body = ({ at }: Piece, i: number) =>
    towards({ x: at!.x * 30, y: at!.y * 30 }, i * (2.4 + attempt), 9 + 40 * attempt);
  const bodies = new Map(board.pieces.map((piece, i) => [piece, body(piece, i)]));
  const links = board.squares.flatMap((square) =>
    square.neighbours.map((place) => ({ source: bodies.get(square)!, target: bodies.get(place)! })),
  );
  forceSimulation([...bodies.values()])
    .force('arcs', forceLink(links).distance(25).strength(0.8))
    .force('apart', forceManyBody().strength(-70))
    .force('x', forceX().strength(0.02))
    .force('y', forceY().strength(0.03))
    .alphaDecay(0.035)
    .stop()
    .tick(130);
  const scale = links.reduce((sum, link) => sum + distance(link.source, link.target), 0) / links.length / 1.2;
  for (const [piece, { x, y }] of bodies) piece.at = snap({ x: x / scale, y: y / scale });
  for (let round = 0; round < 3; round++) for (const piece of board.pieces) board.settle(piece);
  return board;
}

/** Distance follows hops, which keeps a large net compact. */
function byHops(net: Net): Board {
  const board = new Board(net, emptyLayout);
  const indices = new Map(board.pieces.map((piece, i) => [piece, i]));
  const arcs = board.squares.flatMap((square) =>
    square.neighbours.map((place): NodePair => [indices.get(square)!, indices.get(place)!]),
  );
  const points = placeGraph(board.pieces.length, arcs, 0.85);
  board.pieces.forEach((piece, i) => (piece.at = snap({ x: 1.15 * points[i].x, y: 1.15 * points[i].y })));
  for (let round = 0; round < 2; round++) for (const piece of board.pieces) board.settle(piece);
  return board;
}

/** More nodes than this take too long in columns, and make too long a row. */
const mostInColumns = 45;

/** Columns are easier to follow, so springs must do clearly better to be chosen. */
const preferenceForColumns = 1.5;

/** Fewer for larger nets, so that typing never waits long. */
const attemptsFor = (nodes: number): number => Math.min(5, Math.floor(90 / nodes));

/** A position for every node of the net. Given positions are kept, and the same input gives the same layout. */
export function arrange(net: Net, given: Layout = emptyLayout): Layout {
  if (net.channels.length === 0) return emptyLayout;
  if (net.channels.some(({ name }) => given.channels.has(name))) return placeNewNodes(net, given);
  if (net.channels.length + squaresOf(net).length > mostInColumns) return byHops(net).layout;
  const columns = inColumns(net);
  const { pieces, squares, cost, layout } = columns;
  if (cost < pieces.length || squares.length === 0) return layout;
  const others = Array.from({ length: attemptsFor(pieces.length) }, (_, attempt) => bySprings(net, layout, attempt));
  return cheapest([columns, ...others], (board) => board.cost * (board === columns ? 1 : preferenceForColumns)).layout;
}
