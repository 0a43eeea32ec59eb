// Why two nets are equivalent, as a person would put it.
import type { Findings } from '../findings.ts';
import { netsOf, otherSide, sides, type Claim, type Sides } from '../net/claim.ts';
import { filterNamesOf, isDuplicator, isLoser, type Distributor } from '../net/net.ts';
import type { Exposure } from '../net/system.ts';
import { isNamesake, type Group } from './equivalence.ts';
import { imitationsIn, type Imitation } from './imitation.ts';
import { distributorPhrase } from './distributor.ts';
import {
  channel,
  inNaturalOrder,
  joined,
  listed,
  netName,
  netSubject,
  phrase,
  plainText,
  type Phrase,
} from './phrase.ts';

const mostNamed = { channels: 8, firings: 6, differences: 3 };

function firingText(fired: Distributor): Phrase {
  if (isLoser(fired)) return phrase`a loss at ${channel(fired.source)}`;
  return isDuplicator(fired) ? phrase`a copy at ${channel(fired.source)}` : distributorPhrase(fired);
}

/** One imitation in each direction. */
function imitationText(imitations: readonly Imitation[], names: Sides<string>): Phrase {
  const shown = sides.flatMap((side) => imitations.find((one) => one.side === side) ?? []);
  const sentences = shown.map(({ side, distributor, firings }) => {
    const how = joined(firings.map(firingText), ', then ');
    const others = imitations.filter((one) => one.side === side).length - 1;
    const likewise = others === 0 ? '' : ', and likewise for the rest';
    return phrase`${netSubject(names[otherSide(side)])} lacks ${distributorPhrase(distributor)}, but gets the same result from ${how}${likewise}.`;
  });
  return joined(sentences, ' ');
}

function whereaboutsText(group: Group, names: Sides<string>): Phrase {
  const [left, right] = sides.map((side) => inNaturalOrder(group[side]));
  const any = (channels: readonly string[]) => listed(channels.map(channel), 'or', mostNamed.channels);
  const places =
    left.join() === right.join()
      ? phrase`in ${any(left)}, in either net`
      : joined(
          sides.flatMap((side) =>
            group[side].length > 0 ? [phrase`in ${any(inNaturalOrder(group[side]))} of ${netName(names[side])}`] : [],
          ),
          ', or ',
        );
  return phrase`It makes no difference whether a packet is ${places}: the same can become of it.`;
}

/** One packet there can silently become two and two can become one, so the number cannot be seen in any of the group. */
function hidesNumbers(claim: Claim, group: Group): boolean {
  const nets = netsOf(claim);
  const has = (side: keyof Group, name: string, test: (distributor: Distributor) => boolean) =>
    nets[side].distributors.some((d) => d.source === name && test(d));
  return (
    claim.relation === 'weak' &&
    sides.some((side) => group[side].some((name) => has(side, name, isLoser) && has(side, name, isDuplicator)))
  );
}

const sizeOf = ({ left, right }: Group) => left.length + right.length;

/** The reason in a sentence or two, and the group of channels that it speaks of, if any. `findings` are consolidated. */
export function likenessOf(claim: Claim, findings: Findings, names: Sides<string>): { text: Phrase; group?: Group } {
  const imitations = imitationsIn(claim);
  if (imitations?.length === 0) return { text: ['The two are the same net, however differently they are written.'] };
  const [group] = findings.groups.filter((one) => !isNamesake(one)).sort((a, b) => sizeOf(b) - sizeOf(a));
  const areShort = imitations?.every(({ firings }) => firings.length <= mostNamed.firings);
  if (imitations && areShort && (!group || imitations.length <= mostNamed.differences))
    return { text: imitationText(imitations, names) };
  if (group) {
    const numbers = hidesNumbers(claim, group)
      ? ' Nor does it matter how many copies there are, since they can be lost and copied.'
      : '';
    return { text: phrase`${whereaboutsText(group, names)}${numbers}`, group };
  }
  const answer = claim.relation === 'weak' ? 'show an observer the same' : 'match it step for step';
  return { text: [`Whatever either net does, the other can ${answer}, and so on for ever.`] };
}

/** Why the memories do not spoil an equivalence that was proved with them exposed. */
export function exposureText(claim: Claim, { redundant }: Exposure): string {
  const spare = [...new Set([...redundant.left, ...redundant.right])].sort().map((memory) => [memory]);
  const sentences = [
    sides.some((side) => filterNamesOf(claim[side], 'memory').length > redundant[side].length) &&
      'Whenever a memory of one net passes or drops a packet, the other net can answer with the same, so their memories stay in step.',
    spare.length > 0 &&
      `The ${spare.length > 1 ? 'memories' : 'memory'} ${plainText(listed(spare, 'and', 6))} cannot be noticed: whether a packet is passed or dropped there, the net can get the same result without a memory.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
