import { decodeText, largestFile } from '../language/decode.ts';
import { quote } from '../language/diagnostic.ts';
import { exceedsTextLimit, tooMuchText } from '../language/limits.ts';
import { sides, type Side } from '../net/claim.ts';
import { emptyLayout } from '../net/layout.ts';
import { isLoser, localsOf } from '../net/net.ts';
import { readClaims } from '../net/read.ts';
import { replaceSide } from '../editing/replace-side.ts';
import { readDraft } from '../editing/unfinished.ts';
import type { Draft } from './draft.ts';
import { readNetFile } from './net-file.ts';
import { readPnml, type ImportedNet } from './pnml/read.ts';
import { listOf } from './refusal.ts';

/** `notes` tell the reader what was left out or changed. In both, source text stands between backticks. */
export type Opened = { draft: Draft; notes: string[] } | { error: string };

const blank: Draft = {
  source: 'check 0 ~~ 0\n',
  layouts: { left: emptyLayout, right: emptyLayout },
  options: { claim: 0 },
};

function putNet(draft: Draft, side: Side, { title, net, layout, notes }: ImportedNet): Opened {
  const { claims, diagnostics, finished } = readDraft(draft.source);
  const claim = claims[draft.options.claim];
  if (!claim)
    return {
      error: diagnostics[0]
        ? 'Mend the error in the source before you import a net into it.'
        : 'There is no claim to import into.',
    };
  const name = /^[A-Z][A-Za-z\d]{0,15}$/.test(title) && !/^(check|semantics)$/i.test(title) ? title : 'N';
  const source = replaceSide(finished ?? draft.source, draft.options.claim, side, net, name);
  const fault = readClaims(source).diagnostics.find(({ severity }) => severity === 'error');
  if (fault) return { error: fault.message };
  const losing = new Set(net.distributors.filter(isLoser).map(({ source }) => source));
  for (const local of localsOf(net)) losing.delete(local);
  const gained = claim.lossy.filter((channel) => !losing.has(channel)).map(quote);
  const loss =
    gained.length > 0 ? [`The claim's \`up to loss\` gives the imported net losers at ${listOf(gained)}.`] : [];
  return { draft: { ...draft, source, layouts: { ...draft.layouts, [side]: layout } }, notes: [...notes, ...loss] };
}

function importPnml(text: string, draft: Draft, side: Side): Opened {
  const read = readPnml(text);
  if ('error' in read) return read;
  const { nets } = read;
  if (nets.length === 1) return putNet(draft, side, nets[0]);
  if (nets.length > 2)
    return { error: `This file holds ${nets.length} nets, but a claim compares two. Save them apart.` };
  const left = putNet(blank, 'left', nets[0]);
  const right = 'error' in left ? left : putNet(left.draft, 'right', nets[1]);
  if ('error' in right) return right;
  const notes = sides.flatMap((place, i) => nets[i].notes.map((note) => `On the ${place}: ${note}`));
  return { draft: right.draft, notes };
}

/**
 * The draft after opening a file. A `.net` file, or PNML with two nets, replaces all of `draft`. PNML with one net
 * replaces one side of the claim that is shown. Never throws on a bad file.
 */
export function openFile(bytes: Uint8Array, draft: Draft = blank, side: Side = 'left'): Opened {
  if (bytes.length > largestFile) return { error: tooMuchText };
  const text = decodeText(bytes);
  if (exceedsTextLimit(text)) return { error: tooMuchText };
  if (text.trim() === '') return { error: 'This file is empty.' };
  if (text.includes('\0')) return { error: 'This file is not text. Open a `.net` file or a PNML file.' };
  return /^\s*</.test(text) ? importPnml(text, draft, side) : readNetFile(text);
}
