import { differenceOf } from '../findings.ts';
import type { Certificate } from '../kernel/certificate.ts';
import { hasMemory, predicatesOf, type Claim, type Sides } from '../net/claim.ts';
import { accountOf, packetKind } from './difference.ts';
import { experimentText } from './experiment-text.ts';
import { experimentFor } from './experiment.ts';
import { joined, phrase, type Phrase } from './phrase.ts';

/** Why two nets differ, in a few sentences. `names` are as they stand within a sentence. */
export function reasonOf(claim: Claim, certificate: Certificate, names: Sides<string>): Phrase {
  const experiment = experimentFor(claim, certificate);
  const { formula, side, assignment } = differenceOf(experiment?.certificate ?? certificate);
  const { setting, ability, contrast } = accountOf(formula, side, claim.relation, names);
  const conditions = ability.items.map(({ text, items }) => (items.length > 0 ? phrase`${text} …` : text));
  const listing = conditions.length > 0 ? phrase`${joined(conditions, '; ')}.` : [];
  const predicates = predicatesOf(claim);
  const sentences = [
    hasMemory(claim) ? ['Give all packets the same value.'] : [],
    predicates.length > 0 ? [`Use packets whose value ${packetKind(assignment, predicates)}.`] : [],
    ...(experiment ? [experimentText(experiment, names)] : [setting, ability.text, listing, contrast]),
  ];
  return joined(
    sentences.filter(({ length }) => length > 0),
    ' ',
  );
}
