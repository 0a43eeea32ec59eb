import type { Box } from '../../../engine/layout/geometry.ts';
import type { Marking } from '../../../engine/net/firing.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import type { NodeId } from '../../drawing/props.ts';
import type { Task } from './task.ts';

/** A stretch of a net's text. */
export interface Fragment {
  readonly text: string;
  /** The square that it writes, or the channel that it marks or hides. Punctuation has none. */
  readonly node?: NodeId;
}

/** One of the nets that a figure grows through. */
export interface NetToRun {
  readonly net: Net;
  readonly layout: Layout;
  readonly title: string;
  readonly marking: Marking;
  readonly fragments: readonly Fragment[];
  /** Drawn around a part of the net, in the scene's pixels. */
  readonly box?: Box;
  readonly hint: string;
  readonly task?: Task;
}
