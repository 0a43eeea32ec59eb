import { readClaims } from '../../engine/net/read.ts';
import { getStatement } from '../claims/claims.ts';
import { withReplacements } from '../claims/source.ts';
import { prepare } from '../claims/prepare.ts';
import { outcomeOf } from '../../components/widgets/proof/outcome.ts';
import { proofChanges } from '../../content/data/proof-changes.ts';

export const theorem = getStatement('broadcast-via-multicast');

/** Throws unless both the replay and the checker do as the chapter says. */
export const getChanges = () =>
  proofChanges.map(({ label, replace, proof, expect }) => {
    const { source, verdict } = prepare({ ...theorem, source: withReplacements(theorem.source, replace), expect });
    const outcome = outcomeOf(readClaims(source).claims[0]);
    if (outcome.kind !== proof)
      throw new Error(`With “${label}” the proof should be ${proof}, but is ${outcome.kind}.`);
    return { label, source, verdict, outcome };
  });
