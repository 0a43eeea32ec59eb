import { distributorKey } from '../../../engine/net/net.ts';
import type { Side } from '../../../engine/net/claim.ts';
import { addedBy, channelAfter, distributorAfter, editLayout, type Edit } from '../../../engine/net/edit.ts';
import { editSource } from '../../../engine/editing/edit-source.ts';
import type { NodeId } from '../../drawing/props.ts';
import type { Bench } from '../../bench/bench.ts';
import type { Figure } from '../../bench/snapshot.ts';

/** Makes an edit to source and layout, as one step. Throws an `EditError` if it cannot be made. */
export function applyEdit(bench: Bench, side: Side, edit: Edit): void {
  const { draft, figure } = bench.state;
  const source = editSource(draft.source, draft.options.claim, side, edit);
  bench.rewrite(source, { ...figure.layouts, [side]: editLayout(figure.layouts[side], figure.nets[side], edit) });
}

/** The node that the reader is working on after an edit. */
export function subjectAfter(edit: Edit): NodeId | undefined {
  if (edit.kind === 'delete channel') return undefined;
  if ('name' in edit) return channelAfter(edit.name, edit);
  const distributor = addedBy(edit) ?? distributorAfter(edit.distributor, edit);
  return distributor && distributorKey(distributor);
}

/** A name for a new channel that neither net uses. */
export function unusedName({ nets }: Figure): string {
  const taken = new Set([...nets.left.channels, ...nets.right.channels].map(({ name }) => name));
  for (let i = 0; ; i++) {
    const name = 'abcdefgh'[i] ?? `x${i - 7}`;
    if (!taken.has(name)) return name;
  }
}
