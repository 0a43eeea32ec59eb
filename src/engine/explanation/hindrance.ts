import { stateLimit } from '../kernel/memory/states.ts';
import { withCommas } from '../language/limits.ts';
import type { Sides } from '../net/claim.ts';
import type { Unknown } from '../check.ts';
import { channel, netName, phrase, type Phrase } from './phrase.ts';

/** Why a claim with a memory is undecided. `names` are as they stand within a sentence. */
export function hindranceText(reason: NonNullable<Unknown['reason']>, names: Sides<string>): Phrase {
  const method =
    'The checker could not show that the nets use their memories in step, so it must list all their states.';
  if (reason.kind === 'growth')
    return phrase`${method} Here there is no end to them: in ${netName(names[reason.side])}, ${channel(reason.channel)} can hold any number of packets.`;
  const end = reason.listed < stateLimit ? 'ran out of budget with' : 'stopped at its limit of';
  return [`${method} It ${end} ${withCommas(reason.listed)} states.`];
}

/** What would help an undecided claim to a verdict. */
export function adviceText(reason: Unknown['reason']): Phrase {
  if (!reason) return ['It may help to raise the budget, or to check smaller nets, one change at a time.'];
  const alike = 'It may help to put each memory at the same point of both nets';
  if (reason.kind === 'states') return [`${alike}, or to try fewer memories and channels.`];
  return phrase`${alike}, or to give ${channel(reason.channel)} a loser and a duplicator, so that its packets need no counting. A larger budget may still find a difference.`;
}
