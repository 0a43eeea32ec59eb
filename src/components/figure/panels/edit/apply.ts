import { editSource } from '../../../../engine/editing/edit-source.ts';
import { isShared, renameGlobal } from '../../../../engine/editing/rename-global.ts';
import { otherSide, type Side } from '../../../../engine/net/claim.ts';
import {
  addedBy,
  channelAfter,
  distributorAfter,
  editLayout,
  editNet,
  type Edit,
} from '../../../../engine/net/edit.ts';
import { distributorKey, globalsOf } from '../../../../engine/net/net.ts';
import type { Bench } from '../../state/bench.ts';
import { onSides, type Figure } from '../../state/snapshot.ts';
import type { NodeId } from '../../../drawing/props.ts';

/** A source without a claim gains one with its first edit. */
const sourceOf = ({ state }: Bench) => state.reading?.finished ?? state.draft.source;

/** Makes edits to one net, in source and layout, as one step. Throws an `EditError` if they cannot be made. */
export function applyEdit(bench: Bench, side: Side, ...edits: Edit[]): void {
  const { draft, figure } = bench.state;
  let [source, net, layout] = [sourceOf(bench), figure.nets[side], figure.layouts[side]];
  for (const edit of edits) {
    source = editSource(source, draft.options.claim, side, edit);
    [net, layout] = [editNet(net, edit), editLayout(layout, net, edit)];
  }
  bench.rewrite(source, { ...figure.layouts, [side]: layout });
}

/** A global channel is the same channel in both nets, so it gets its new name in both. */
export function applyRename(bench: Bench, side: Side, edit: Extract<Edit, { kind: 'rename channel' }>): void {
  const { draft, figure } = bench.state;
  if (!isShared(figure.claim, edit.name)) return applyEdit(bench, side, edit);
  bench.rewrite(
    renameGlobal(sourceOf(bench), draft.options.claim, side, edit.name, edit.to),
    onSides((side) => editLayout(figure.layouts[side], figure.nets[side], edit)),
  );
}

/** The node that the reader is working on after an edit. */
export function subjectAfter(edit: Edit): NodeId | undefined {
  if (edit.kind === 'delete channel') return undefined;
  if ('name' in edit) return channelAfter(edit.name, edit);
  const distributor = addedBy(edit) ?? distributorAfter(edit.distributor, edit);
  return distributor && distributorKey(distributor);
}

/** For a new channel: a global channel that only the other net has, since nets are compared on those, or else a new name. */
export function suggestedName({ nets }: Figure, side: Side): string {
  const [own, other] = [nets[side], nets[otherSide(side)]].map((net) => new Set(net.channels.map(({ name }) => name)));
  const lacking = globalsOf(nets[otherSide(side)]).find((name) => !own.has(name));
  if (lacking) return lacking;
  for (let i = 0; ; i++) {
    const name = 'abcdefgh'[i] ?? `x${i - 7}`;
    if (!own.has(name) && !other.has(name)) return name;
  }
}
