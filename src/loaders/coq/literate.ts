// A Coq file as a page: its documentation comments are the prose, and the rest is code.
import type { CoqFile } from './development.ts';

export type Passage = { readonly kind: 'title' | 'heading' | 'paragraph' | 'code'; readonly text: string };

function paragraphOf(text: string): Passage {
  const [, stars, words] = /^(\*\*? )?(.*)$/.exec(text.replace(/\s+/g, ' ').trim())!;
  return { kind: stars === '* ' ? 'title' : stars ? 'heading' : 'paragraph', text: words };
}

/** Only a documentation comment at the start of a line is prose. Comments inside proofs stay in the code. */
export const passagesOf = ({ text }: Pick<CoqFile, 'text'>): Passage[] =>
  text
    .split(/^\(\*\* ([^]*?)\*\)$/m)
    .flatMap((piece, i): Passage[] =>
      i % 2 === 1 ? piece.split('\n\n').map(paragraphOf) : [{ kind: 'code', text: piece.trim() }],
    )
    .filter((passage) => passage.text !== '');

/** A paragraph cut at its `[code]`, which may hold brackets of its own. Every second piece is code. */
export const piecesOf = (paragraph: string): string[] => paragraph.split(/\[((?:[^[\]]|\[[^[\]]*\])*)\]/);

export function titleOfCoqFile(file: CoqFile): string {
  const [first] = passagesOf(file);
  if (first.kind !== 'title') throw new Error(`proofs/${file.name}.v must begin with a title: (** * Title *)`);
  return first.text;
}
