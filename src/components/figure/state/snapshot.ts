import type { Draft } from '../../../engine/formats/draft.ts';
import type { Diagnostic } from '../../../engine/language/diagnostic.ts';
import { netsOf, type Claim, type Side, type Sides } from '../../../engine/net/claim.ts';
import { emptyLayout, type Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';
import { readDraft, type DraftReading } from '../../../engine/editing/unfinished.ts';
import { carry } from '../../../engine/layout/carry.ts';
import { isDrawable, unplacedIn } from '../../../engine/layout/nodes.ts';

/** A claim as it is shown. */
export interface DrawnClaim {
  readonly claim: Claim;
  /** With the losers of `up to loss`. */
  readonly nets: Sides<Net>;
  /** A side has a name if it is just a definition, such as `M`. */
  readonly names: Sides<string | undefined>;
  readonly layouts: Sides<Layout>;
  /** That of the snapshot that it was read from. */
  readonly subject?: symbol;
}

export interface Reading {
  readonly diagnostics: readonly Diagnostic[];
  /** The text of each claim's statement, cut short. Empty if the source has an error, or no claim. */
  readonly statements: readonly string[];
  /** Set if the source lacks only a claim: the source with one, which is what is drawn. */
  readonly finished?: string;
}

/** One step of a figure's history. */
export interface Snapshot {
  readonly draft: Draft;
  /** Undefined until the draft's source has been read. */
  readonly reading?: Reading;
  /** The draft's claim or, while that is unread or has an error, the last good one. */
  readonly drawn: DrawnClaim;
  /** The draft's layouts came with its source. Otherwise they are those of `drawn`, to be carried over. */
  readonly ownLayouts: boolean;
  /** The same for all steps of one piece of the reader's work. Absent for what the reader has only opened. */
  readonly work?: symbol;
  /** The same while one drawing is being changed. Another, once a different one has taken its place. */
  readonly subject?: symbol;
}

export const onSides = <T>(make: (side: Side) => T): Sides<T> => ({ left: make('left'), right: make('right') });

/** What to call two nets within a sentence. */
export const spokenNames = (names: DrawnClaim['names']): Sides<string> =>
  onSides((side) => (names.left !== names.right && names[side]) || `the ${side} net`);

/** `others` name the sides that are not just a definition. */
export const namesOf = ({ names }: DrawnClaim, others?: readonly string[]): DrawnClaim['names'] => ({
  left: names.left ?? others?.[0],
  right: names.right ?? others?.[1],
});

export const noLayouts = onSides(() => emptyLayout);

const nothing: Net = { channels: [], distributors: [] };

const nothingDrawn: DrawnClaim = {
  claim: { left: nothing, right: nothing, relation: 'weak', semantics: 'sync', lossy: [] },
  nets: onSides(() => nothing),
  names: onSides(() => undefined),
  layouts: noLayouts,
};

const sizeOf = ({ left, right }: Claim) => `${left.distributors.length} ${right.distributors.length}`;

const same = (a: Claim, b: Claim) => sizeOf(a) === sizeOf(b) && JSON.stringify(a) === JSON.stringify(b);

/** Reads the draft's source. Nodes that are new have no position yet. */
export function read(
  snapshot: Snapshot,
  home = noLayouts,
  found: DraftReading = readDraft(snapshot.draft.source),
): Snapshot {
  const { draft, drawn: before, ownLayouts } = snapshot;
  const { claims, origins, diagnostics, finished } = found;
  const statements = (finished ? [] : origins).map(({ start, end }) =>
    draft.source.slice(start, Math.min(end, start + 100)).replace(/\s+/g, ' '),
  );
  const reading = { diagnostics, statements, finished };
  if (claims.length === 0) return { ...snapshot, reading };

  const index = Math.min(draft.options.claim, claims.length - 1);
  // An edit to a comment leaves the very same claim, so its verdict and any open panel stay.
  const claim = same(claims[index]!, before.claim) ? before.claim : claims[index]!;
  const nets = claim === before.claim ? before.nets : netsOf(claim);
  const layouts = onSides((side) => {
    if (ownLayouts) return draft.layouts[side];
    const [net, layout] = [before.nets[side], before.layouts[side]];
    const comparable = net !== nets[side] && isDrawable(net) && isDrawable(nets[side]);
    return comparable ? carry({ net, layout }, nets[side], home[side]) : layout;
  });
  const drawn = { claim, nets, names: origins[index]!.names, layouts, subject: snapshot.subject };
  return {
    ...snapshot,
    draft: { ...draft, layouts, options: { ...draft.options, claim: index } },
    reading,
    drawn,
    ownLayouts: false,
  };
}

export const isValid = ({ reading }: Snapshot): boolean => reading !== undefined && reading.statements.length > 0;

/** Whether `drawn` shows the draft's source, which need not have a claim yet. */
export const isShown = (snapshot: Snapshot): boolean => isValid(snapshot) || snapshot.reading?.finished !== undefined;

/** How many nodes on one side are waiting for a position. */
export function unplacedOn(snapshot: Snapshot, side: Side): number {
  const { nets, layouts } = snapshot.drawn;
  return isShown(snapshot) && isDrawable(nets[side]) ? unplacedIn(nets[side], layouts[side]) : 0;
}

export function withLayouts(snapshot: Snapshot, layouts: Sides<Layout>): Snapshot {
  return { ...snapshot, draft: { ...snapshot.draft, layouts }, drawn: { ...snapshot.drawn, layouts } };
}

export function arranged(snapshot: Snapshot, arrange: (net: Net, given: Layout) => Layout): Snapshot {
  const { nets, layouts } = snapshot.drawn;
  const placed = onSides((side) =>
    unplacedOn(snapshot, side) > 0 ? arrange(nets[side], layouts[side]) : layouts[side],
  );
  return placed.left === layouts.left && placed.right === layouts.right ? snapshot : withLayouts(snapshot, placed);
}

/** An unread draft that brings its own layouts. `drawn` is shown meanwhile, and stays if the draft has an error. */
export function opened(draft: Draft, drawn = nothingDrawn): Snapshot {
  // Editors turn every line end into a line feed, and diagnostics must count as they do.
  const source = draft.source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  // An island's props are proxies, which cannot be sent to a worker.
  const layouts = onSides((side) => ({ ...draft.layouts[side] }));
  return { draft: { ...draft, source, layouts }, drawn, ownLayouts: true, subject: Symbol('subject') };
}

export const draftOf = (source: string, layouts = noLayouts): Draft => ({ source, layouts, options: { claim: 0 } });

/** The snapshot with a change to its draft that has yet to be read. */
export const changed = (snapshot: Snapshot, change: Partial<Draft>): Snapshot => ({
  ...snapshot,
  draft: { ...snapshot.draft, ...change },
  reading: undefined,
});
