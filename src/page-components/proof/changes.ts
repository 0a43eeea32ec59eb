import { readClaims } from '../../engine/net/read.ts';
import { getStatement } from '../../loaders/claims/claims.ts';
import { withReplacements } from '../../loaders/claims/source.ts';
import { prepare } from '../../loaders/claims/prepare.ts';
import { replayOn } from '../../components/widgets/proof/replay.ts';
import { proofChanges } from '../../content/data/proof-changes.ts';
import { getProofScript } from './derivation.ts';

/** Throws unless both the replay and the checker do as the chapter says. */
export const getChanges = () =>
  proofChanges.map(({ label, replace, proof, expect }) => {
    const theorem = getStatement('broadcast-via-multicast');
    const { source, verdict } = prepare({ ...theorem, source: withReplacements(theorem.source, replace), expect });
    const outcome = replayOn(readClaims(source).claims[0], getProofScript());
    if (outcome.kind !== proof)
      throw new Error(`With “${label}” the proof should be ${proof}, but is ${outcome.kind}.`);
    return { label, source, verdict, outcome };
  });
