import type { Snippet } from 'svelte';
import type { Assignment, Sides } from '../../engine/net/claim.ts';
import type { Marking, Move } from '../../engine/net/firing.ts';
import type { Layout } from '../../engine/net/layout.ts';
import type { Distributor, Net } from '../../engine/net/net.ts';
import type { Box } from '../../engine/layout/geometry.ts';
import type { Scene } from './scene.ts';

/** A channel's name or a `distributorKey`. The two never coincide. */
export type NodeId = string;

export interface NetViewProps {
  net: Net;
  /** Should be complete (see `arrange`), or else `computerLayout`. The odd node without a position is put where there is room. */
  layout: Layout;
  /** The accessible name of the drawing. A description of the net is added to it. */
  title: string;
  /** The channels of "up to loss". Each gets a `?`, which is drawn fainter than the net's own. */
  lossy?: readonly string[];
  marking?: Marking;
  /** The move that led to `marking`. Its packets travel, for `flightDuration`, whenever either is a new object. */
  flight?: Move;
  /** The kind of packet in `flight`, which filters let through or drop. */
  assignment?: Assignment;
  /** Colours, from 0 to 7. A loser's or duplicator's key tints the mark. */
  tones?: ReadonlyMap<NodeId, number>;
  /** Each tone has a shape too. This is for a drawing with a key (see ToneSwatch). */
  shaped?: boolean;
  /** Nodes to fade into the background, with their arcs. */
  dim?: ReadonlySet<NodeId>;
  /** Nodes to light up, as under the pointer. */
  lit?: ReadonlySet<NodeId>;
  /** The nodes that are buttons, and look it. Without it, every node that has a handler is a plain-looking button. */
  enabled?: ReadonlySet<NodeId>;
  onchannel?: (name: string) => void;
  /** Squares only: a mark is part of its place. */
  ondistributor?: (distributor: Distributor) => void;
  /** The accessible name of a button, in place of "channel a" or "bridge from a to b". */
  buttonLabel?: (id: NodeId) => string | undefined;
  /** The channel under the pointer or the focus, or none. */
  onhover?: (name: string | undefined) => void;
  /** Draw losers and duplicators as plain distributors, as in the paper's Figure 2. */
  explicit?: boolean;
  /** Leave out the names of the channels. */
  nameless?: boolean;
  /** Animate changes of `net`, `layout` and `explicit`. */
  morph?: boolean;
  /** A fixed frame, from `boundsOf`. Without it the frame fits the net. */
  bounds?: Box;
  /** Drawn on top, in the scene's pixels. */
  children?: Snippet<[Scene]>;
}

/** What is added to the drawing of each net of a claim. */
export type Overlay = Sides<Partial<NetViewProps>>;
