import { stateLimit } from '../kernel/memory/states.ts';
import { withCommas } from '../language/limits.ts';
import type { Sides } from '../net/claim.ts';
import type { Unknown } from '../check.ts';
import { channel, netName, phrase, type Phrase } from './phrase.ts';

/** Why a claim with a memory is undecided. `names` are as they stand within a sentence. */
export function hindranceText(reason: NonNullable<Unknown['reason']>, names: Sides<string>): Phrase {
  const method = 'To prove nets with a memory equivalent, the checker lists all their states.';
  if (reason.kind === 'growth')
    return phrase`${method} Here there is no end to them: in ${netName(names[reason.side])}, ${channel(reason.channel)} can hold any number of packets.`;
  const end = reason.listed < stateLimit ? 'ran out of budget with' : 'stopped at its limit of';
  return [`${method} It ${end} ${withCommas(reason.listed)} states.`];
}
