import { channel, joined, listed, phrase, type Phrase } from './phrase.ts';
import { filterLabel } from '../language/constructs.ts';
import { isDuplicator, isLoser, type Distributor } from '../net/net.ts';

/** A distributor in the paper's notation: “a → b”, “a ⇒ [b, c]”. Losers and duplicators are named in words. */
export function distributorPhrase(distributor: Distributor): Phrase {
  const { source, targets, filter } = distributor;
  if (isLoser(distributor)) return phrase`the loser on ${channel(source)}`;
  if (isDuplicator(distributor)) return phrase`the duplicator on ${channel(source)}`;
  const from = phrase`${channel(source)}\u00a0${filter ? `{${filterLabel(filter)}}` : ''}`;
  const to = joined(targets.map(channel), ', ');
  return targets.length === 1 ? phrase`${from}→\u00a0${to}` : phrase`${from}⇒\u00a0[${to}]`;
}

export const distributorsPhrase = (distributors: readonly Distributor[]): Phrase =>
  listed(distributors.map(distributorPhrase), 'and', 4);
