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
import type { FigureState } from '../../state/figure.svelte.ts';
import { onSides, type DrawnClaim } from '../../state/snapshot.ts';
import type { NodeId } from '../../../drawing/props.ts';

/** A source without a claim gains one with its first edit. */
const sourceOf = ({ reading, draft }: FigureState) => reading?.finished ?? draft.source;

/** Makes edits to one net, in source and layout, as one step. Throws an `EditError` if they cannot be made. */
export function applyEdit(figure: FigureState, side: Side, ...edits: Edit[]): void {
  const { draft, drawn } = figure;
  let [source, net, layout] = [sourceOf(figure), drawn.nets[side], drawn.layouts[side]];
  for (const edit of edits) {
    source = editSource(source, draft.options.claim, side, edit);
    [net, layout] = [editNet(net, edit), editLayout(layout, net, edit)];
  }
  figure.rewrite(source, { ...drawn.layouts, [side]: layout });
}

/** A global channel is the same channel in both nets, so it gets its new name in both. */
export function applyRename(figure: FigureState, side: Side, edit: Extract<Edit, { kind: 'rename channel' }>): void {
  const { draft, drawn } = figure;
  if (!isShared(drawn.claim, edit.name)) return applyEdit(figure, side, edit);
  figure.rewrite(
    renameGlobal(sourceOf(figure), draft.options.claim, side, edit.name, edit.to),
    onSides((side) => editLayout(drawn.layouts[side], drawn.nets[side], edit)),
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
export function suggestedName({ nets }: DrawnClaim, side: Side): string {
  const [own, other] = [nets[side], nets[otherSide(side)]].map((net) => new Set(net.channels.map(({ name }) => name)));
  const lacking = globalsOf(nets[otherSide(side)]).find((name) => !own.has(name));
  if (lacking) return lacking;
  for (let i = 0; ; i++) {
    const name = 'abcdefgh'[i] ?? `x${i - 7}`;
    if (!own.has(name) && !other.has(name)) return name;
  }
}
