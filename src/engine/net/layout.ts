/** In the units of the paper's TikZ pictures: neighbouring nodes are about 1 apart, and y points up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type LabelSide =
  'above' | 'below' | 'left' | 'right' | 'above left' | 'above right' | 'below left' | 'below right';

export interface ChannelPosition extends Point {
  /** Where the name goes, if nothing is in the way. */
  readonly label?: LabelSide;
}

export interface SquarePosition extends Point {
  /** How its arc from the source and its arcs to the targets bend: in degrees, to the left as a packet travels. */
  readonly bends?: readonly [incoming: number, outgoing: number];
}

/** Where the nodes of one net stand. It may lack some of them, and may hold others. */
export interface Layout {
  readonly channels: ReadonlyMap<string, ChannelPosition>;
  /** By `distributorKey`. Losers and duplicators are marks inside a place, and need no position. */
  readonly distributors: ReadonlyMap<string, SquarePosition>;
}

export const emptyLayout: Layout = { channels: new Map(), distributors: new Map() };
