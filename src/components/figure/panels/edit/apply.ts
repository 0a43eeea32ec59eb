import { isShared } from '../../../../engine/editing/rename-global.ts';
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
import { reviseFigure } from '../../state/revise.ts';
import { onSides, type DrawnClaim } from '../../state/snapshot.ts';
import type { NodeId } from '../../../drawing/props.ts';

/** Makes edits to one net, in source and layout, as one step. Fails with an `EditError` if they cannot be made. */
export async function applyEdit(figure: FigureState, side: Side, ...edits: Edit[]): Promise<void> {
  const { nets, layouts } = figure.drawn;
  let [net, layout] = [nets[side], layouts[side]];
  for (const edit of edits) [net, layout] = [editNet(net, edit), editLayout(layout, net, edit)];
  return reviseFigure(figure, { side, edits }, { ...layouts, [side]: layout });
}

/** A global channel is the same channel in both nets, so it gets its new name in both. */
export async function applyRename(figure: FigureState, side: Side, edit: Extract<Edit, { kind: 'rename channel' }>) {
  const { claim, nets, layouts } = figure.drawn;
  if (!isShared(claim, edit.name)) return applyEdit(figure, side, edit);
  return reviseFigure(
    figure,
    { side, ...edit },
    onSides((side) => editLayout(layouts[side], nets[side], edit)),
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
