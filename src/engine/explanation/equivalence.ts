import type { Findings, Packet } from '../findings.ts';
import { sides, type Sides } from '../net/claim.ts';
import { channel, counted, inNaturalOrder, joined, listed, netName, phrase, plainText, type Phrase } from './phrase.ts';

export type Group = Sides<readonly string[]>;

const mostNamed = 8;

/** One channel of each net, both with the same name: the group that a reader would have guessed. */
export const isNamesake = ({ left, right }: Group): boolean =>
  left.length === 1 && right.length === 1 && left[0] === right[0];

/** The findings, with each pair of one packet and one packet folded into the groups. */
export function consolidated(findings: Findings): Findings {
  const isSimple = (pair: Findings['pairs'][number]) => pair.every((packets) => packets.length === 1);
  const homes: Sides<Map<string, Sides<string[]>>> = { left: new Map(), right: new Map() };
  function settle(group: Sides<string[]>, members: Group): Sides<string[]> {
    for (const side of sides)
      for (const name of members[side]) {
        group[side].push(name);
        homes[side].set(name, group);
      }
    return group;
  }
  const homeOf = ({ side, channel: name }: Packet) =>
    homes[side].get(name) ?? settle({ left: [], right: [] }, { left: [], right: [], [side]: [name] });
  const size = ({ left, right }: Group) => left.length + right.length;

  for (const group of findings.groups) settle({ left: [], right: [] }, group);
  for (const pair of findings.pairs.filter(isSimple)) {
    const [larger, smaller] = pair.map(([packet]) => homeOf(packet)).sort((a, b) => size(b) - size(a));
    if (larger !== smaller) settle(larger, smaller);
  }
  const groups = [...new Set([...homes.left.values(), ...homes.right.values()])].filter((group) => size(group) > 1);
  return { ...findings, groups, pairs: findings.pairs.filter((pair) => !isSimple(pair)) };
}

export const channelsText = (names: readonly string[]): Phrase =>
  listed(inNaturalOrder(names).map(channel), 'and', mostNamed);

/** “a and b in M, and m in D”. */
export function groupText(group: Group, names: Sides<string>): Phrase {
  if (inNaturalOrder(group.left).join() === inNaturalOrder(group.right).join())
    return phrase`${channelsText(group.left)} in both nets`;
  const present = sides.filter((side) => group[side].length > 0);
  const parts = present.map((side) => phrase`${channelsText(group[side])} in ${netName(names[side])}`);
  return joined(parts, group.left.length > 1 ? ', and ' : ' and ');
}

/** “two packets in m act like one packet in m”: the further pairs that the certificate relates, each once, smallest first. */
export function pairTexts(
  { pairs, groups }: Findings,
  nets: Sides<ReadonlySet<string>>,
  names: Sides<string>,
): Phrase[] {
  const shared = new Set(groups.flatMap(({ left, right }) => left.filter((name) => right.includes(name))));
  function placeText({ side, channel: name }: Packet): Phrase {
    const isAmbiguous = nets.left.has(name) && nets.right.has(name) && !shared.has(name);
    return isAmbiguous ? phrase`${channel(name)} of ${netName(names[side])}` : channel(name);
  }
  function heap(packets: readonly Packet[]): Phrase {
    const piles = new Map<string, Phrase[]>();
    for (const place of packets.map(placeText))
      piles.set(plainText(place), [place, ...(piles.get(plainText(place)) ?? [])]);
    const parts = inNaturalOrder([...piles.keys()])
      .map((key) => piles.get(key)!)
      .map((pile) => phrase`${counted(pile.length, 'packet')} in ${pile[0]}`);
    return parts.length > 0 ? listed(parts) : ['no packet at all'];
  }

  const texts = new Map<string, Phrase>();
  for (const pair of pairs.toSorted((a, b) => a.flat().length - b.flat().length)) {
    const [more, fewer] = pair.toSorted((a, b) => b.length - a.length);
    const [first, second] = [heap(more), heap(fewer)];
    const keys = [first, second].map(plainText).sort();
    if (keys[0] !== keys[1])
      texts.set(keys.join(), phrase`${first} ${more.length > 1 ? 'act' : 'acts'} like ${second}`);
  }
  return [...texts.values()];
}
