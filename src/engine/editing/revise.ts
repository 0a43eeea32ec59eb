import type { Side } from '../net/claim.ts';
import type { Edit } from '../net/edit.ts';
import { editClaim, type ClaimSettings } from './edit-claim.ts';
import { editSource } from './edit-source.ts';
import { renameGlobal } from './rename-global.ts';

/** A change to one claim: to its settings, to one net, or to a channel's name in both nets. */
export type Revision =
  | { readonly settings: ClaimSettings }
  | { readonly side: Side; readonly edits: readonly Edit[] }
  | { readonly side: Side; readonly name: string; readonly to: string };

/** Throws an `EditError` if the change cannot be made. */
export function revise(text: string, index: number, revision: Revision): string {
  if ('settings' in revision) return editClaim(text, index, revision.settings);
  if ('to' in revision) return renameGlobal(text, index, revision.side, revision.name, revision.to);
  return revision.edits.reduce((source, edit) => editSource(source, index, revision.side, edit), text);
}
