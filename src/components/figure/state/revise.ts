import { revise, type Revision } from '../../../engine/editing/revise.ts';
import { isQuickToRead } from '../../../engine/editing/unfinished.ts';
import type { Sides } from '../../../engine/net/claim.ts';
import { EditError } from '../../../engine/net/edit.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import { inBackground } from '../../workers/background/background.ts';
import type { FigureState } from './figure.svelte.ts';

/** A revision reads its source about ten times. */
const readings = 10;

/** Rewrites the source in one step, in the background unless it is small. Fails with an `EditError` if it cannot. */
export async function reviseFigure(figure: FigureState, revision: Revision, layouts?: Sides<Layout>): Promise<void> {
  const { draft, reading } = figure;
  // A source without a claim gains one with its first edit.
  const input = [reading?.finished ?? draft.source, draft.options.claim, revision] as const;
  if (isQuickToRead(input[0], readings)) return figure.rewrite(revise(...input), layouts);
  const source = await inBackground('revise', ...input).catch(({ message }: Error) => {
    throw new EditError(message);
  });
  if (figure.draft.source !== draft.source) throw new EditError('The source changed meanwhile. Make this edit again.');
  figure.rewrite(source, layouts);
}
