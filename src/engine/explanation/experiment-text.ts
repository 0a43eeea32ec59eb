import { otherSide, type Sides } from '../net/claim.ts';
import type { Experiment } from './experiment.ts';
import { channel, listed, netName, netSubject, phrase, type Phrase } from './phrase.ts';

/** Two sentences: what a packet can do in one net, and that it cannot in the other. */
export function experimentText({ from, feat, side }: Experiment, names: Sides<string>): Phrase {
  const other = netName(names[otherSide(side)]);
  const packet = phrase`In ${netName(names[side])}, a packet sent at ${channel(from)}`;
  if (feat.kind === 'lose')
    return phrase`${packet} can be lost for good. In ${other} it never is: it can always still come out.`;
  const to = channel(feat.to);
  const out = phrase`come ${feat.to === from ? 'back ' : ''}out at ${to}`;
  switch (feat.kind) {
    case 'reach':
      return feat.refused
        ? phrase`${packet} can ${out}. ${netSubject(names[otherSide(side)])} does not even accept it.`
        : phrase`${packet} can ${out}. In ${other} it never can.`;
    case 'copy':
      return feat.also === feat.to
        ? phrase`${packet} can ${out} twice. In ${other} it comes out there once at most.`
        : phrase`${packet} can ${out} and then also at ${channel(feat.also)}. In ${other} it cannot do both.`;
    case 'footprint': {
      if (feat.clean.join() === feat.to)
        return phrase`${packet} can ${out} for the last time. In ${other}, once it has come out there, it can do so again.`;
      const clean = listed(feat.clean.map(channel), 'or', 6);
      return phrase`${packet} can ${out} and leave no copy for ${clean}. In ${other} it cannot get there without leaving one.`;
    }
    case 'wait':
      return phrase`${packet} can end up waiting to be collected at ${to}, for as long as you like. In ${other} it can always ${feat.vanishes ? 'vanish' : 'slip away'} first.`;
    case 'choice':
      return phrase`${packet} can still go to ${to} or to ${channel(feat.or)}, whichever you ask for. In ${other} the two are never open at once.`;
    case 'flood':
      return phrase`${packet} can ${out} any number of times. In ${other} there is always a limit.`;
    case 'twice':
      return phrase`In ${netName(names[side])}, a value sent twice at ${channel(from)} can ${out} twice. In ${other} it comes out there once at most.`;
    case 'resend': {
      const clean = listed(feat.clean.map(channel), 'or', 6);
      const [them, fails] =
        feat.clean.length > 1 ? ['whichever you then ask for', 'never leaves that choice'] : ['it', 'cannot'];
      return phrase`${packet} can ${out} and leave no copy for ${clean}, and a second send can still reach ${them}. In ${other}, once it has got there without leaving a copy, a second send ${fails}.`;
    }
  }
}
