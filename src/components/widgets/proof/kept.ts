// The reader's proofs are kept, so that a reload or a closed tab loses no rewrite.
import * as v from 'valibot';
import { counted } from '../../../engine/explanation/phrase.ts';
import type { Format } from '../../ui/format.ts';
import { Keeper } from '../../ui/keeper.svelte.ts';

export interface Proofs {
  /** The index of the exercise on show. */
  readonly chosen: number;
  readonly proofs: readonly (readonly unknown[])[];
}

/** An exercise rewrites only its left net, so a stored rewrite need not name a side. */
const storedRewrite = v.looseObject({ side: v.optional(v.literal('left'), 'left') });

/** `names` are those of the exercises. */
export const proofsFormat = (names: readonly string[]): Format<Proofs> => ({
  version: 1,
  write: (proofs) => proofs,
  schema: v.object({
    chosen: v.fallback(v.picklist([...names.keys()]), 0),
    proofs: v.array(v.fallback(v.array(storedRewrite), [])),
  }),
});

export const keeperOfProofs = (names: readonly string[]): Keeper<Proofs> =>
  new Keeper({
    key: 'commnet:proofs',
    kind: 'proof',
    anchor: 'prove-it-yourself',
    format: proofsFormat(names),
    title({ proofs }) {
      const begun = proofs.flatMap(({ length }, i) => (length > 0 ? `${names[i]}, ${counted(length, 'rewrite')}` : []));
      return begun.join('; ') || undefined;
    },
  });
