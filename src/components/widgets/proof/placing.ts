import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import { Board } from '../../../engine/layout/board.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';

/** The net in this layout, with a good spot for each node that it leaves out. No other node moves. */
export function placed(net: Net, layout: Layout): Drawing {
  const board = new Board(net, layout);
  const fresh = board.pieces.filter((piece) => !piece.at);
  // The second round lets each new node make room for the others.
  for (const piece of [...fresh, ...fresh]) board.settle(piece);
  return { net, layout: board.layout };
}
