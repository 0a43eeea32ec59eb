// The reader's proofs are kept, so that a reload or a closed tab loses no move.
import * as v from 'valibot';
import { counted } from '../../../engine/explanation/phrase.ts';
import { fieldsOf } from '../../../engine/formats/draft.ts';
import type { Net } from '../../../engine/net/net.ts';
import { lemmas, type Rewrite } from '../../../engine/rewriting/lemma.ts';
import { matchesOf } from '../../../engine/rewriting/matches.ts';
import { applyRewrite } from '../../../engine/rewriting/rewrite.ts';
import type { Format } from '../../ui/format.ts';
import { Keeper } from '../../ui/keeper.svelte.ts';

export interface Proofs {
  /** The index of the exercise on show. */
  readonly chosen: number;
  readonly proofs: readonly (readonly Rewrite[])[];
}

const mostMoves = 300;

/** The stored moves, for as long as each is one that the reader would be offered. */
function offered(net: Net, stored: unknown[] = []): Rewrite[] {
  const rewrites: Rewrite[] = [];
  for (const move of stored.slice(0, mostMoves)) {
    const fields = fieldsOf(move);
    const lemma = lemmas.find((name) => name === fields.lemma);
    const direction = fields.direction === 'backward' ? 'backward' : 'forward';
    const text = JSON.stringify(move);
    const rewrite = lemma && matchesOf(net, { lemma, direction }).matches.find((m) => JSON.stringify(m) === text);
    if (!rewrite) break;
    rewrites.push(rewrite);
    net = applyRewrite(net, rewrite);
  }
  return rewrites;
}

/** A proof for each of the nets that the exercises start from. */
export const proofsFormat = (starts: readonly Net[]): Format<Proofs> => ({
  version: 1,
  write: (proofs) => proofs,
  schema: v.pipe(
    v.object({
      chosen: v.fallback(v.picklist([...starts.keys()]), 0),
      proofs: v.array(v.fallback(v.array(v.unknown()), [])),
    }),
    v.transform(({ chosen, proofs }) => ({ chosen, proofs: starts.map((net, index) => offered(net, proofs[index])) })),
  ),
});

/** `names` and `starts` are those of the exercises. */
export const keeperOfProofs = (names: readonly string[], starts: readonly Net[]): Keeper<Proofs> =>
  new Keeper({
    key: 'commnet:proofs',
    kind: 'proof',
    anchor: 'prove-it-yourself',
    format: proofsFormat(starts),
    title({ proofs }) {
      const begun = proofs.flatMap(({ length }, i) => (length > 0 ? `${names[i]}, ${counted(length, 'move')}` : []));
      return begun.join('; ') || undefined;
    },
  });
