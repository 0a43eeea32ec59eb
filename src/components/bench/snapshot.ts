import type { Draft } from '../../engine/formats/draft.ts';
import type { Diagnostic } from '../../engine/language/diagnostic.ts';
import { netsOf, type Claim, type Side, type Sides } from '../../engine/net/claim.ts';
import { emptyLayout, type Layout } from '../../engine/net/layout.ts';
import type { Net } from '../../engine/net/net.ts';
import { readClaims } from '../../engine/net/read.ts';
import { carry } from '../../engine/layout/carry.ts';
import { isComplete, isDrawable } from '../../engine/layout/nodes.ts';

export type Arrange = (net: Net, given: Layout) => Layout;

/** A claim as it is shown. */
export interface Figure {
  readonly claim: Claim;
  /** With the losers of `up to loss`. */
  readonly nets: Sides<Net>;
  /** A side has a name if it is just a definition, such as `M`. */
  readonly names: Sides<string | undefined>;
  readonly layouts: Sides<Layout>;
}

export interface BenchReading {
  readonly diagnostics: readonly Diagnostic[];
  /** The text of each claim's statement, cut short. Empty if the source has an error. */
  readonly statements: readonly string[];
}

/** One step of a workbench's history. */
export interface Snapshot {
  readonly draft: Draft;
  /** Undefined until the draft's source has been read. */
  readonly reading?: BenchReading;
  /** The draft's claim or, while that is unread or has an error, the last good one. */
  readonly figure: Figure;
  /** The draft's layouts came with its source. Otherwise they are those of `figure`, to be carried over. */
  readonly ownLayouts: boolean;
}

export const onSides = <T>(make: (side: Side) => T): Sides<T> => ({ left: make('left'), right: make('right') });

export const noLayouts = onSides(() => emptyLayout);

const nothing: Net = { channels: [], distributors: [] };

const blankFigure: Figure = {
  claim: { left: nothing, right: nothing, relation: 'weak', semantics: 'sync', lossy: [] },
  nets: onSides(() => nothing),
  names: onSides(() => undefined),
  layouts: noLayouts,
};

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Reads the draft's source. Nodes that are new have no position yet. */
export function read(snapshot: Snapshot, home: Sides<Layout> = noLayouts): Snapshot {
  const { draft, figure: before, ownLayouts } = snapshot;
  const { claims, origins, diagnostics } = readClaims(draft.source);
  const statements = origins.map(({ start, end }) =>
    draft.source.slice(start, Math.min(end, start + 100)).replace(/\s+/g, ' '),
  );
  const reading = { diagnostics, statements };
  if (claims.length === 0) return { ...snapshot, reading };

  const index = Math.min(draft.options.claim, claims.length - 1);
  // An edit to a comment leaves the very same claim, so its verdict and any open panel stay.
  const claim = same(claims[index], before.claim) ? before.claim : claims[index]!;
  const nets = claim === before.claim ? before.nets : netsOf(claim);
  const layouts = onSides((side) => {
    if (ownLayouts) return draft.layouts[side];
    const [net, layout] = [before.nets[side], before.layouts[side]];
    const comparable = net !== nets[side] && isDrawable(net) && isDrawable(nets[side]);
    return comparable ? carry({ net, layout }, nets[side], home[side]) : layout;
  });
  const figure = { claim, nets, names: origins[index]!.names, layouts };
  return {
    draft: { ...draft, layouts, options: { ...draft.options, claim: index } },
    reading,
    figure,
    ownLayouts: false,
  };
}

export const isValid = ({ reading }: Snapshot): boolean => reading !== undefined && reading.statements.length > 0;

const lacksPositions = ({ nets, layouts }: Figure, side: Side) =>
  isDrawable(nets[side]) && !isComplete(nets[side], layouts[side]);

export const needsArranging = (snapshot: Snapshot): boolean =>
  isValid(snapshot) && (lacksPositions(snapshot.figure, 'left') || lacksPositions(snapshot.figure, 'right'));

export function withLayouts(snapshot: Snapshot, layouts: Sides<Layout>): Snapshot {
  return { ...snapshot, draft: { ...snapshot.draft, layouts }, figure: { ...snapshot.figure, layouts } };
}

export function arranged(snapshot: Snapshot, arrange: Arrange): Snapshot {
  const { figure } = snapshot;
  const { nets, layouts } = figure;
  return withLayouts(
    snapshot,
    onSides((side) => (lacksPositions(figure, side) ? arrange(nets[side], layouts[side]) : layouts[side])),
  );
}

/** An unread draft that brings its own layouts. `figure` is shown meanwhile, and stays if the draft has an error. */
export function opened(draft: Draft, figure = blankFigure): Snapshot {
  // Editors turn every line end into a line feed, and diagnostics must count as they do.
  const source = draft.source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  return { draft: { ...draft, source }, figure, ownLayouts: true };
}

export const draftOf = (source: string, layouts = noLayouts): Draft => ({ source, layouts, options: { claim: 0 } });

/** The snapshot with a change to its draft that has yet to be read. */
export const changed = (snapshot: Snapshot, change: Partial<Draft>): Snapshot => ({
  ...snapshot,
  draft: { ...snapshot.draft, ...change },
  reading: undefined,
});
