import { capitalised, channel, joined, phrase, type Phrase } from '../explanation/phrase.ts';
import { isDuplicator, isLoser, type Distributor } from '../net/net.ts';
import { definitionOf, patternOf, type Rewrite } from './lemma.ts';
import { distributorPhrase, distributorsPhrase } from '../explanation/distributor.ts';
import type { Obstacle } from './rewrite.ts';

/** What the rewrite does, to follow “we can”. */
export function rewritePhrase(rewrite: Rewrite): Phrase {
  const pattern = patternOf(rewrite);
  return (
    definitionOf(rewrite.lemma).action?.(rewrite.channels, rewrite.direction === 'forward', pattern) ??
    phrase`turn ${distributorsPhrase(pattern.before)} into ${distributorsPhrase(pattern.after)}`
  );
}

/** The same as an order, for a button. */
export const commandOf = (rewrite: Rewrite): Phrase =>
  rewritePhrase(rewrite).map((part, index) => (index === 0 && typeof part === 'string' ? capitalised(part) : part));

function missingPhrase(wanted: Distributor, alike: readonly Distributor[]): Phrase {
  if (isLoser(wanted)) return phrase`Channel ${channel(wanted.source)} has no loser.`;
  if (isDuplicator(wanted)) return phrase`Channel ${channel(wanted.source)} has no duplicator.`;
  const lacks = phrase`There is no ${wanted.targets.length === 1 ? 'bridge' : 'distributor'} ${distributorPhrase(wanted)}`;
  return alike.length > 0 ? phrase`${lacks}, only ${distributorsPhrase(alike)}.` : phrase`${lacks}.`;
}

/** The obstacle as one sentence. */
export function reasonFor(obstacle: Obstacle): Phrase {
  switch (obstacle.kind) {
    case 'missing':
      return missingPhrase(obstacle.distributor, obstacle.alike);
    case 'no-targets':
      return phrase`The lemma needs at least one target.`;
    case 'no-channel':
      return phrase`There is no channel ${channel(obstacle.channel)}.`;
    case 'not-local':
      return phrase`Channel ${channel(obstacle.channel)} is global, and a detour must be local.`;
    case 'not-fresh':
      return phrase`Channel ${channel(obstacle.channel)} is already in use, and a detour must be a new channel.`;
    case 'own-detour':
      return phrase`Channel ${channel(obstacle.channel)} cannot be its own detour.`;
    case 'used-elsewhere':
      return phrase`Channel ${channel(obstacle.channel)} is more than a detour: it is also used by ${distributorsPhrase(obstacle.by)}.`;
  }
}

export const reasonsFor = (obstacles: readonly Obstacle[]): Phrase => joined(obstacles.map(reasonFor), ' ');
