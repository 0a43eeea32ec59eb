import { otherSide, type Sides } from '../../engine/net/claim.ts';
import { fire, type Marking, type Move } from '../../engine/net/firing.ts';
import type { Net } from '../../engine/net/net.ts';
import { readNet } from '../../engine/net/read.ts';
import type { Lemma } from '../../engine/rewriting/lemma.ts';
import { lookupOf } from '../../engine/rewriting/matching/lookup.ts';
import type { LemmaRound } from '../../components/widgets/proof/lemma-round.ts';
import { writtenRounds } from '../../content/data/rounds.ts';

/** Each packet by the channel that holds it. A local channel counts as `a`: only the detour has one. */
const packetsIn = (net: Net, marking: Marking): string =>
  [...marking]
    .flatMap(([name, count]) => Array<string>(count).fill(lookupOf(net).channel(name) === 'local' ? 'a' : name))
    .sort()
    .join();

/** Throws unless every firing is one that its net can make, and each answer restores the match. */
export function roundsOf(lemma: Lemma, nets: Sides<Net>): LemmaRound[] {
  const written = writtenRounds[lemma];
  if (!written) throw new Error(`No rounds are written for ${lemma}.`);
  return written.map(({ side, from, attack, answer, words }) => {
    const start = new Map([[from, 1]]);
    function run(net: Net, sources: readonly string[]) {
      const moves = sources.map((source): Move => {
        const [distributor] = readNet(source).distributors;
        if (!lookupOf(net).has(distributor)) throw new Error(`That side of ${lemma} has no ${source}.`);
        return { kind: 'fire', distributor };
      });
      return {
        moves,
        packets: packetsIn(
          net,
          moves.reduce<Marking>((marking, move) => fire(marking, move), start),
        ),
      };
    }
    const [attacked, answered] = [run(nets[side], [attack]), run(nets[otherSide(side)], answer)];
    if (attacked.packets !== answered.packets)
      throw new Error(`In ${lemma}, the answer to ${attack} leaves other packets.`);
    return { side, start: { left: start, right: start }, attack: attacked.moves[0], answer: answered.moves, words };
  });
}
