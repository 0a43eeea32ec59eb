// For each lemma, an attack in each of its nets, with the defender's answer.
import type { Side } from '../../engine/net/claim.ts';
import type { Lemma } from '../../engine/rewriting/lemma.ts';

interface WrittenRound {
  readonly side: Side;
  /** Where the one packet of each net starts. */
  readonly from: string;
  /** Distributors, as source. */
  readonly attack: string;
  readonly answer: readonly string[];
  /** What the attacker does and what the defender does, each to follow its subject. */
  readonly words: readonly [string, string];
}

export const writtenRounds: Partial<Record<Lemma, readonly WrittenRound[]>> = {
  'distributor-split': [
    {
      side: 'left',
      from: 'a',
      attack: 'a => [b1, b2]',
      answer: ['+a', 'a -> b1', 'a -> b2'],
      words: ['serves both targets at once', 'duplicates the packet, and sends a copy over each bridge'],
    },
    {
      side: 'right',
      from: 'a',
      attack: 'a -> b1',
      answer: ['a => [b1, b2]', '?b2'],
      words: ['serves just one target', 'serves both, and loses the copy that was not wanted'],
    },
  ],
  'bridge-shortcut-redundancy': [
    {
      side: 'left',
      from: 'a',
      attack: 'a -> c',
      answer: ['a -> b', 'b -> c'],
      words: ['takes the shortcut', 'goes the long way round'],
    },
    {
      side: 'right',
      from: 'a',
      attack: 'a -> b',
      answer: ['a -> b'],
      words: ['stops halfway', 'has the same bridge, and does the same'],
    },
  ],
  'distributor-target-fusion': [
    {
      side: 'left',
      from: 'a',
      attack: 'a => [b1, b2]',
      answer: ['a -> c', '+c', 'c -> b1', 'c -> b2'],
      words: ['puts a copy on each target', 'goes to the hub, duplicates the packet, and hands the copies out'],
    },
    {
      side: 'right',
      from: 'a',
      attack: 'a -> c',
      answer: ['a => [b1, b2]', 'b1 -> c', 'b2 -> c', '?c'],
      words: ['puts one packet on the hub', 'makes two, gathers them on the hub, and loses one'],
    },
  ],
  'bridge-source-switch': [
    {
      side: 'left',
      from: 'a1',
      attack: 'a1 -> b',
      answer: ['a1 -> a2', 'a2 -> b'],
      words: ['leaves from the upper channel', 'crosses to the lower one, and leaves from there'],
    },
    {
      side: 'right',
      from: 'a2',
      attack: 'a2 -> b',
      answer: ['a2 -> a1', 'a1 -> b'],
      words: ['leaves from the lower channel', 'crosses to the upper one, and leaves from there'],
    },
  ],
  'duploss-detour-collapse': [
    {
      side: 'left',
      from: 'a',
      attack: 'a -> b',
      answer: [],
      words: ['takes the detour', 'does nothing, since the number of packets has not changed'],
    },
    {
      side: 'right',
      from: 'a',
      attack: '+a',
      answer: ['a -> b', '+b', 'b -> a', 'b -> a'],
      words: ['duplicates on the spot', 'takes the detour, duplicates there, and brings both copies back'],
    },
  ],
};
