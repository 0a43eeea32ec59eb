import { quote } from '../language/diagnostic.ts';
import { normalName } from '../language/name.ts';
import { mentionsOf, subtermsOf, termsIn } from '../language/term.ts';
import { netsOf, otherSide, sides, type Claim, type Side } from '../net/claim.ts';
import { EditError, editNet } from '../net/edit.ts';
import { globalsOf } from '../net/net.ts';
import { readClaims } from '../net/read.ts';
import { readForEditing } from './edit-claim.ts';
import { editSource, netKey } from './edit-source.ts';
import { applyPatches, replacement } from './text.ts';

/** Whether both nets have a global channel of this name. */
export const isShared = (claim: Claim, name: string): boolean =>
  sides.every((side) => globalsOf(netsOf(claim)[side]).includes(name));

/** Renames a global channel in both nets of a claim, and in its `up to loss`. Throws an `EditError` if it cannot. */
export function renameGlobal(text: string, index: number, side: Side, name: string, to: string): string {
  const { claims, statements, checks } = readForEditing(text, index);
  const [nets, fresh] = [netsOf(claims[index]), normalName(to)];
  const edit = { kind: 'rename channel', name, to } as const;
  const own = editNet(nets[side], edit);
  if (fresh === name) return text;
  if (nets[otherSide(side)].channels.some((channel) => channel.name === fresh))
    throw new EditError(`The other net has both ${quote(name)} and ${quote(fresh)}. Choose another name.`);
  const wanted = { [side]: own, [otherSide(side)]: editNet(nets[otherSide(side)], edit) };

  // With a name that is new to the whole text, every mention can follow, and every claim keeps its meaning.
  const terms = termsIn(statements).flatMap(subtermsOf);
  const bound = terms.flatMap((term) => (term.kind === 'new' ? term.names : term.kind === 'for' ? term.variable : []));
  const names = [...terms.flatMap(mentionsOf), ...bound, ...checks.flatMap(({ lossy }) => lossy)];
  if (names.every(({ text }) => text !== fresh)) {
    const patches = names.filter(({ text }) => text === name).map((mention) => replacement(mention, fresh));
    const candidate = applyPatches(text, patches);
    const found = readClaims(candidate).claims[index];
    if (found && sides.every((s) => netKey(netsOf(found)[s]) === netKey(wanted[s]))) return candidate;
  }
  return sides.reduce((current, s) => editSource(current, index, s, edit), text);
}
