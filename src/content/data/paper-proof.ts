import type { Direction, Rewrite } from '../../engine/rewriting/lemma.ts';
import type { ProofMove, ProofStep } from '../../components/widgets/proof/derivation.ts';

/** The link that ends up as the medium. */
export const hub = 'l30';

const split = (a: string, bs: string[], caption: string): ProofMove => ({
  rewrite: { lemma: 'distributor-split', direction: 'forward', channels: { a, bs } },
  caption,
});

const shortcut = (direction: Direction, [a, b, c]: string[], caption: string): ProofMove => ({
  rewrite: { lemma: 'bridge-shortcut-redundancy', direction, channels: { a, b, c } },
  caption,
});

const fuse = (a: string, bs: string[], caption: string): ProofMove => ({
  rewrite: { lemma: 'distributor-target-fusion', direction: 'forward', channels: { a, bs, c: hub } },
  caption,
});

const switchSource = (a1: string, b: string, caption: string): ProofMove => ({
  rewrite: { lemma: 'bridge-source-switch', direction: 'forward', channels: { a1, a2: hub, b } },
  caption,
});

const collapse = (b: string, caption: string): ProofMove => ({
  rewrite: { lemma: 'duploss-detour-collapse', direction: 'forward', channels: { a: hub, b } },
  caption,
});

/** The paper gives the five steps and their lemmas. The order of moves within a step is ours; links cite it. */
export const steps: readonly ProofStep[] = [
  {
    id: 'untangling',
    title: 'Untangle',
    label: 'Untangle',
    aim: 'Separate receiving from relaying',
    figure: 5,
    outcome: 'Receiving and relaying are now separate, and the five links form two loops that meet at l30.',
    moves: [
      split(
        'l01',
        ['r1', 'l13'],
        'Node 1 receives and relays in one act, but l01 can make a copy for each job, so give each job its own bridge.',
      ),
      split(
        'l02',
        ['r2', 'l23'],
        'Node 2 is the mirror image: one bridge will deliver to r2, and another will relay to l23.',
      ),
      split('l13', ['r3', 'l30'], 'Node 3 hears from node 1 on l13, and that distributor comes apart in the same way.'),
      split(
        'l23',
        ['r3', 'l30'],
        'Node 3 also hears from node 2 on l23; the losers on r3 and l30 serve again, as a lemma does not use them up.',
      ),
      split(
        'l30',
        ['r0', 'l01', 'l02'],
        'Node 0 has three targets and gets three bridges, after which only bridges lead out of the links.',
      ),
    ],
  },
  {
    id: 'core-transformation',
    title: 'Make a star',
    label: 'Star',
    aim: 'Join every link to one hub, both ways',
    figure: 6,
    outcome: 'Every link trades packets with the hub directly, and no trace is left of which link followed which.',
    moves: [
      shortcut(
        'backward',
        ['l01', 'l13', hub],
        'A packet on l01 can already get to l30 by way of l13, so adding a direct bridge changes nothing.',
      ),
      shortcut(
        'backward',
        [hub, 'l01', 'l13'],
        'Add a shortcut from l30 to l13 as well, and both links on the left are joined to l30 both ways.',
      ),
      shortcut(
        'forward',
        ['l01', hub, 'l13'],
        'Now the old bridge from l01 to l13 is itself a shortcut, for the way through l30, so it can go.',
      ),
      shortcut('backward', ['l02', 'l23', hub], 'Do the same on the right, starting with a shortcut from l02 to l30.'),
      shortcut('backward', [hub, 'l02', 'l23'], 'A shortcut from l30 to l23 gives the last link its pair of bridges.'),
      shortcut(
        'forward',
        ['l02', hub, 'l23'],
        'Remove the bridge from l02 to l23, and the two loops have become a star with l30 as its hub.',
      ),
    ],
  },
  {
    id: 'sending-collapse',
    title: 'Send to the hub',
    label: 'Send',
    aim: 'Point every sender at the hub',
    figure: 7,
    outcome: 'Tidied up, the net has half of direct broadcast in it: all four nodes send to one channel.',
    moves: [
      fuse(
        's0',
        ['l01', 'l02'],
        'One packet on the hub can become a copy each on l01 and l02, and those can become one again, so node 0 may as well send to the hub.',
      ),
      fuse(
        's1',
        ['l13'],
        'Node 1 sends to l13, which trades packets freely with the hub, so it too can send there directly.',
      ),
      fuse('s2', ['l23'], 'Redirect node 2 in the same way; node 3 has been sending to the hub all along.'),
    ],
  },
  {
    id: 'receiving-collapse',
    title: 'Receive from the hub',
    label: 'Receive',
    aim: 'Feed every receiver from the hub',
    figure: 8,
    outcome: 'All four nodes now receive from the hub as well, and the outer links have nothing left to do.',
    moves: [
      switchSource(
        'l01',
        'r1',
        'Whatever is on l01 can move to the hub and back, so r1 can be fed from the hub instead.',
      ),
      switchSource(
        'l02',
        'r2',
        'Packets also move freely between l02 and the hub, so the bridge into r2 can start from the hub too.',
      ),
      switchSource('l13', 'r3', 'Node 3 is fed from two links, and the bridge from l13 moves first.'),
      switchSource(
        'l23',
        'r3',
        'The bridge from l23 to r3 lands on the one from the hub, and two equal bridges count as one.',
      ),
    ],
  },
  {
    id: 'core-collapse',
    title: 'Drop the detours',
    label: 'Detours',
    aim: 'Remove the links that lead nowhere',
    figure: 3,
    outcome: 'The name of a local channel does not matter: call the hub m, and this is D, direct broadcast.',
    moves: [
      collapse(
        'l01',
        'All that l01 can still do is lose a packet, copy it or hand it back, which the hub can do without it.',
      ),
      collapse('l02', 'l02 is a dead end of the same kind, and folds into the hub.'),
      collapse('l13', 'l13 folds in too, and its duploser merges with the one that the hub already has.'),
      collapse('l23', 'Fold away l23, and a single local channel is left between all senders and all receivers.'),
    ],
  },
];

export interface NumberedMove extends ProofMove {
  /** From 1, through the whole proof. */
  readonly number: number;
  readonly step: ProofStep;
}

export const moves: readonly NumberedMove[] = steps
  .flatMap((step) => step.moves.map((move) => ({ ...move, step })))
  .map((move, index) => ({ ...move, number: index + 1 }));

export const rewrites: readonly Rewrite[] = moves.map(({ rewrite }) => rewrite);

/** The ID of the place in the chapter that shows a move. */
export const anchorOf = (number: number): string => `move-${number}`;

export const opening = 'This is M, broadcast via multicast, with a loser on each inbox.';
