import { channel, joined, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import type { Claim } from '../../../engine/net/claim.ts';

/** What a verdict is about: the relation, the lossy channels, and the semantics unless it is the default. */
export function conditionsOf({ relation, lossy, semantics }: Claim): Phrase {
  const names =
    lossy.length > 5 ? [...lossy.slice(0, 2).map(channel), ['…'], channel(lossy.at(-1)!)] : lossy.map(channel);
  const loss = lossy.length > 0 ? phrase` up to loss in ${joined(names, ', ')}` : [];
  return phrase`under ${relation} bisimilarity${loss}${semantics === 'async' ? ', with async semantics' : ''}`;
}
