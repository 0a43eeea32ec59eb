import type { Direction, Rewrite } from '../../engine/rewriting/lemma.ts';
import type { CaptionedRewrite, ProofStep } from '../../components/widgets/proof/step.ts';

/** The link that ends up as the medium. */
export const hub = 'l30';

const split = (a: string, bs: string[], caption: string): CaptionedRewrite => ({
  rewrite: { lemma: 'distributor-split', direction: 'forward', channels: { a, bs } },
  caption,
});

const shortcut = (direction: Direction, [a, b, c]: string[], caption: string): CaptionedRewrite => ({
  rewrite: { lemma: 'bridge-shortcut-redundancy', direction, channels: { a, b, c } },
  caption,
  ...(direction === 'forward' && { task: 'Press a ringed solid square to remove it.' }),
});

const fuse = (a: string, bs: string[], caption: string): CaptionedRewrite => ({
  rewrite: { lemma: 'distributor-target-fusion', direction: 'forward', channels: { a, bs, c: hub } },
  caption,
});

const switchSource = (a1: string, b: string, caption: string): CaptionedRewrite => ({
  rewrite: { lemma: 'bridge-source-switch', direction: 'forward', channels: { a1, a2: hub, b } },
  caption,
});

const collapse = (b: string, caption: string): CaptionedRewrite => ({
  rewrite: { lemma: 'duploss-detour-collapse', direction: 'forward', channels: { a: hub, b } },
  caption,
});

/** The paper gives the five steps and their lemmas. The order within a step is ours, and links cite it. */
export const steps: readonly ProofStep[] = [
  {
    id: 'untangling',
    task: 'Press a ringed relay to split it.',
    rewrites: [
      split('l01', ['r1', 'l13'], 'Computer 1 gets two bridges: one keeps the packet, and one passes it on.'),
      split('l02', ['r2', 'l23'], 'Computer 2 gets one bridge to its inbox, and one to the next link.'),
      split('l13', ['r3', 'l30'], 'Computer 3 gets two bridges for what comes in on l13.'),
      split('l23', ['r3', 'l30'], 'Computer 3 gets two bridges for what comes in on l23.'),
      split('l30', ['r0', 'l01', 'l02'], 'Computer 0 has three targets, so it gets three bridges.'),
    ],
    figure: 5,
    outcome: 'A packet can now travel from link to link without leaving a footprint.',
  },
  {
    id: 'core-transformation',
    task: 'Press a dashed square to add that shortcut.',
    rewrites: [
      shortcut(
        'backward',
        ['l01', 'l13', hub],
        'l01 already reaches the hub through l13, so a direct bridge is harmless.',
      ),
      shortcut(
        'backward',
        [hub, 'l01', 'l13'],
        'The hub already reaches l13 through l01, so a direct bridge is harmless.',
      ),
      shortcut('forward', ['l01', hub, 'l13'], 'l01 now reaches l13 through the hub, so the old bridge can go.'),
      shortcut(
        'backward',
        ['l02', 'l23', hub],
        'l02 already reaches the hub through l23, so a direct bridge is harmless.',
      ),
      shortcut(
        'backward',
        [hub, 'l02', 'l23'],
        'The hub already reaches l23 through l02, so a direct bridge is harmless.',
      ),
      shortcut('forward', ['l02', hub, 'l23'], 'l02 now reaches l23 through the hub, so the old bridge can go.'),
    ],
    figure: 6,
    outcome: 'A star: packets can go both ways between the hub and every other link.',
  },
  {
    id: 'sending-collapse',
    task: 'Press a ringed square to point it at the hub.',
    rewrites: [
      fuse('s0', ['l01', 'l02'], 'Computer 0 needs only one packet: the hub can copy it for both links.'),
      fuse('s1', ['l13'], 'The hub can pass a packet to l13 and back, so computer 1 can send to the hub.'),
      fuse('s2', ['l23'], 'The hub can pass a packet to l23 and back, so computer 2 can send to the hub.'),
    ],
    figure: 7,
    outcome: 'All four computers send to one channel. That is half of D.',
  },
  {
    id: 'receiving-collapse',
    task: 'Press a ringed bridge to start it from the hub.',
    rewrites: [
      switchSource('l01', 'r1', 'Whatever is on l01 can move to the hub, so the hub can feed r1.'),
      switchSource('l02', 'r2', 'Whatever is on l02 can move to the hub, so the hub can feed r2.'),
      switchSource('l13', 'r3', 'Whatever is on l13 can move to the hub, so the hub can feed r3.'),
      switchSource('l23', 'r3', 'Whatever is on l23 can move to the hub, so the hub can feed r3.'),
    ],
    figure: 8,
    outcome: 'All four inboxes are fed from the hub. The outer links are mere detours.',
  },
  {
    id: 'core-collapse',
    task: 'Press a ringed link to drop it.',
    rewrites: [
      collapse('l01', 'l01 only loses, copies and returns packets. The hub can do without it.'),
      collapse('l02', 'l02 is a mere detour, so it can go.'),
      collapse('l13', 'l13 does nothing that the hub cannot do on the spot.'),
      collapse('l23', 'Nobody sends to l23 or receives from it, so it can go.'),
    ],
    figure: 3,
    outcome: 'One local channel is left. Call it m, the medium, and this is D.',
  },
];

export const rewrites: readonly Rewrite[] = steps.flatMap((step) => step.rewrites.map(({ rewrite }) => rewrite));
