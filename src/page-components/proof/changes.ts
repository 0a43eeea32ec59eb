import { check } from '../../engine/check.ts';
import { experimentFor } from '../../engine/explanation/experiment.ts';
import { experimentText } from '../../engine/explanation/experiment-text.ts';
import { readClaims } from '../../engine/net/read.ts';
import { editedTheorem } from '../../loaders/claims/sources.ts';
import { replayOn } from '../../components/widgets/proof/replay.ts';
import { withNames } from '../../components/widgets/proof/wording.ts';
import { rewrites } from '../../content/data/paper-proof.ts';
import { proofChanges } from '../../content/data/proof-changes.ts';

/** Throws unless both the replay and the checker do as the chapter says, and the verdict has a reason. */
export const getChanges = () =>
  proofChanges.map((change) => {
    const { label, edit, replace, proof, expect } = change;
    const { source } = editedTheorem(replace);
    const [claim] = readClaims(source).claims;
    const [outcome, result] = [replayOn(claim, rewrites), check(claim)];
    if (outcome.kind !== proof || result.verdict !== expect)
      throw new Error(`With “${label}” the proof is ${outcome.kind}, and the nets are ${result.verdict}.`);
    const experiment = experimentFor(claim, result.certificate);
    const reason =
      'why' in change ? withNames(change.why) : experiment && experimentText(experiment, { left: 'M', right: 'D' });
    if (!reason) throw new Error(`The change “${label}” has no reason.`);
    return { label, edit, source, verdict: result.verdict, reason, outcome };
  });
