import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import { placeNewNodes } from '../../../engine/layout/fill.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';

/** The net in this layout, with a good spot for each node that it leaves out. No other node moves. */
export const placed = (net: Net, layout: Layout): Drawing => ({ net, layout: placeNewNodes(net, layout) });
