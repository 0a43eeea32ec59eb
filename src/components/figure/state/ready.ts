// Reads a snapshot and lays it out: at once where that is quick, and else in the background.
import { isQuickToRead } from '../../../engine/editing/unfinished.ts';
import { placeNewNodes } from '../../../engine/layout/fill.ts';
import { squaresOf, withMissingPositions } from '../../../engine/layout/nodes.ts';
import { sides, type Side, type Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import { inBackground } from '../../workers/background/background.ts';
import { boundsOn } from './frame.ts';
import { arranged, read, unplacedOn, withLayouts, type Snapshot } from './snapshot.ts';

/** What one edit adds to a net. */
const mostPlacedAtOnce = 3;

/** Nothing, if it would keep the reader waiting. */
export function readyAtOnce(snapshot: Snapshot, home: Sides<Layout>): Snapshot | undefined {
  if (!snapshot.reading && !isQuickToRead(snapshot.draft.source)) return undefined;
  const next = snapshot.reading ? snapshot : read(snapshot, home);
  return sides.every((side) => unplacedOn(next, side) <= mostPlacedAtOnce) ? arranged(next, placeNewNodes) : undefined;
}

const letPageRun = () => new Promise((resume) => setTimeout(resume));

/** Gives up once it is no longer wanted. Without a worker it is read here after all, and laid out roughly. */
export async function readyLater(snapshot: Snapshot, home: Sides<Layout>, isWanted: () => boolean) {
  const { source } = snapshot.draft;
  const json =
    snapshot.reading || isQuickToRead(source) ? undefined : await inBackground('read', source).catch(() => undefined);
  if (!isWanted()) return undefined;
  const next = snapshot.reading ? snapshot : read(snapshot, home, json && JSON.parse(json));

  function layoutOn(side: Side) {
    const [net, given] = [next.drawn.nets[side], next.drawn.layouts[side]];
    if (unplacedOn(next, side) === 0) return given;
    return inBackground('arrange', net, given).catch(() => withMissingPositions(net, squaresOf(net), given));
  }
  const [left, right] = await Promise.all(sides.map(layoutOn));
  const ready = withLayouts(next, { left, right });
  // Placing the labels of each net takes a turn of its own, and the drawing finds it done.
  for (const side of sides) {
    await letPageRun();
    if (!isWanted()) return undefined;
    boundsOn(ready.drawn, side);
  }
  await letPageRun();
  return ready;
}
