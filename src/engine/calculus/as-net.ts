// A term as a net: its distributors are the squares, and its sends are the packets.
import { FreshNames } from '../language/name.ts';
import type { Marking } from '../net/firing.ts';
import { makeNet, type Net } from '../net/net.ts';
import {
  beside,
  boundChannelsOf,
  freeChannelsOf,
  restricted,
  subprocessesOfKind,
  substitute,
  type Process,
} from './process.ts';

/** A net has no scopes, so each local channel needs a name of its own. One that shares its name gains primes. */
export function namedApart(root: Process): Process {
  const seen = new Set(freeChannelsOf(root));
  const names = new FreshNames([...seen, ...boundChannelsOf(root)]);
  return (function rename(process: Process): Process {
    if (process.kind === 'parallel') return beside(rename(process.left), rename(process.right));
    if (process.kind !== 'new') return process;
    const channel = seen.has(process.channel) ? names.take(process.channel) : process.channel;
    seen.add(channel);
    return restricted(channel, rename(substitute(process.body, process.channel, channel)));
  })(root);
}

/** The process must be `namedApart`. */
export const netOfProcess = (process: Process): Net =>
  makeNet(
    subprocessesOfKind(process, 'distributor').map(({ source, targets, filter }) => ({ source, targets, filter })),
    boundChannelsOf(process),
    freeChannelsOf(process),
  );

/** The process must be `namedApart`. */
export function markingOfProcess(process: Process): Marking {
  const marking = new Map<string, number>();
  for (const { channel } of subprocessesOfKind(process, 'send')) marking.set(channel, (marking.get(channel) ?? 0) + 1);
  return marking;
}
