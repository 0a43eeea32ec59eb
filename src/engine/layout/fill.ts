import type { Layout } from '../net/layout.ts';
import type { Net } from '../net/net.ts';
import { Board } from './board.ts';
import { withComputerSpots } from './computers.ts';
import { cheapest } from './geometry.ts';

/** Places the pieces that have no position, each beside what is already there, and then lets them shuffle. */
export function fillBoard(board: Board): Board {
  const fresh = board.pieces.filter((piece) => !piece.at);
  const waiting = new Set(fresh.filter((piece) => piece.isPlace));
  while (waiting.size > 0) {
    const next = cheapest([...waiting], (piece) => -board.tiesOf(piece).length);
    waiting.delete(next);
    board.settle(next);
  }
  for (const square of fresh.filter((piece) => !piece.isPlace)) board.settle(square);
  if (fresh.length > 1) for (const piece of fresh) board.settle(piece);
  return board;
}

/** `arrange` for a few new nodes, without the libraries that a whole net needs. */
export const placeNewNodes = (net: Net, given: Layout): Layout =>
  fillBoard(new Board(net, withComputerSpots(net, given))).layout;
