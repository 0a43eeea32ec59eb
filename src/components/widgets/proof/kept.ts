// The reader's proofs are kept, so that a reload or a closed tab loses no rewrite.
import { counted } from '../../../engine/explanation/phrase.ts';
import { fieldsOf, parseJson } from '../../../engine/formats/draft.ts';
import { Keeper } from '../../ui/keeper.ts';

export interface Proofs {
  /** The index of the exercise on show. */
  readonly chosen: number;
  readonly proofs: readonly (readonly unknown[])[];
}

const key = 'commnet:proofs';
const version = 1;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** An exercise rewrites only its left net, so a stored rewrite need not name a side. */
export function loadProofs(stored: string, names: readonly string[]): Proofs {
  const fields = fieldsOf(parseJson(stored));
  const { chosen, proofs } = fields.version === version ? fields : fieldsOf({});
  return {
    chosen: [...names.keys()].find((index) => index === chosen) ?? 0,
    proofs: names.map((_, i) => listOf(listOf(proofs)[i]).map((rewrite) => ({ ...fieldsOf(rewrite), side: 'left' }))),
  };
}

/** `names` are those of the exercises. */
export const keeperOfProofs = (names: readonly string[]): Keeper<Proofs> =>
  new Keeper({
    key,
    kind: 'proof',
    anchor: 'prove-it-yourself',
    store: (proofs) => JSON.stringify({ version, ...proofs }),
    load: (stored) => (stored ? loadProofs(stored, names) : undefined),
    title({ proofs }) {
      const begun = proofs.flatMap(({ length }, i) => (length > 0 ? `${names[i]}, ${counted(length, 'rewrite')}` : []));
      return begun.join('; ') || undefined;
    },
  });
