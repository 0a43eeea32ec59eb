// The reader's proofs are kept, so that a reload or a closed tab loses no move.
import { counted } from '../../../engine/explanation/phrase.ts';
import { fieldsOf, parseJson } from '../../../engine/formats/draft.ts';
import type { Net } from '../../../engine/net/net.ts';
import { lemmas, type Rewrite } from '../../../engine/rewriting/lemma.ts';
import { matchesOf } from '../../../engine/rewriting/matches.ts';
import { applyRewrite } from '../../../engine/rewriting/rewrite.ts';
import { Keeper } from '../../ui/keeper.ts';

export interface Proofs {
  /** The index of the exercise on show. */
  readonly chosen: number;
  readonly proofs: readonly (readonly Rewrite[])[];
}

const key = 'commnet:proofs';
const version = 1;
const mostMoves = 300;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The stored moves, for as long as each is one that the reader would be offered. */
function offered(net: Net, stored: unknown): Rewrite[] {
  const rewrites: Rewrite[] = [];
  for (const move of listOf(stored).slice(0, mostMoves)) {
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
export function loadProofs(stored: string, starts: readonly Net[]): Proofs {
  const fields = fieldsOf(parseJson(stored));
  const { chosen, proofs } = fields.version === version ? fields : fieldsOf({});
  return {
    chosen: [...starts.keys()].find((index) => index === chosen) ?? 0,
    proofs: starts.map((net, index) => offered(net, listOf(proofs)[index])),
  };
}

/** `names` and `starts` are those of the exercises. */
export const keeperOfProofs = (names: readonly string[], starts: readonly Net[]): Keeper<Proofs> =>
  new Keeper({
    key,
    kind: 'proof',
    anchor: 'prove-it-yourself',
    store: (proofs) => JSON.stringify({ version, ...proofs }),
    load: (stored) => (stored ? loadProofs(stored, starts) : undefined),
    title({ proofs }) {
      const begun = proofs.flatMap(({ length }, i) => (length > 0 ? `${names[i]}, ${counted(length, 'move')}` : []));
      return begun.join('; ') || undefined;
    },
  });
