import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { consolidated, groupText, pairTexts } from '../../../../src/engine/explanation/equivalence.ts';
import { plainText } from '../../../../src/engine/explanation/phrase.ts';
import { findingsOf } from '../../../../src/engine/findings.ts';
import { playableNets, sides } from '../../../../src/engine/net/claim.ts';
import { localsOf, makeNet } from '../../../../src/engine/net/net.ts';
import { broadcastClaim } from '../../../../src/engine/topology/broadcast.ts';
import { paperGraph } from '../../../../src/engine/topology/families.ts';
import { arbitraryClaim } from '../../arbitraries.ts';

const names = { left: 'M', right: 'D' };
const left = (channel) => ({ side: 'left', channel });
const right = (channel) => ({ side: 'right', channel });

test.each(['sync', 'async'])(
  "the theorem's certificate puts every link of M with the medium of D (%s)",
  (semantics) => {
    const claim = broadcastClaim(paperGraph, semantics);
    const { groups } = consolidated(findingsOf(claim, check(claim).certificate)[0]);
    const core = groups.find((group) => group.right.includes('m'));
    expect([core.left.toSorted(), core.right]).toEqual([['l01', 'l02', 'l13', 'l23', 'l30'], ['m']]);
    expect(groups).toContainEqual({ left: ['r2'], right: ['r2'] });
  },
);

test('pairs of single packets join groups, and larger pairs are put into words', () => {
  const found = consolidated({
    groups: [{ left: ['x', 'y'], right: [] }],
    pairs: [
      [[left('z')], [right('m')]],
      [[right('m')], [left('x')]],
      [[right('m')], [right('m'), right('m'), left('b')]],
      [[left('c')], []],
      [[], [left('c')]],
    ],
  });
  expect(found.groups.map((group) => plainText(groupText(group, names)))).toEqual(['x, y and z in M, and m in D']);
  const channels = { left: new Set('xyzbc'), right: new Set('mb') };
  expect(pairTexts(found, channels, names).map(plainText)).toEqual([
    'one packet in c acts like no packet at all',
    'one packet in b of M and two packets in m act like one packet in m',
  ]);
});

test('what the findings say of packets is never refuted by sending just those packets', async () => {
  let tried = 0;
  const property = fc.property(arbitraryClaim(), (claim) => {
    const { verdict, certificate } = check(claim, { budget: 300_000 });
    if (verdict !== 'equivalent') return;
    const { groups, pairs, unseen } = consolidated(findingsOf(claim, certificate)[0]);
    const members = (group) => sides.flatMap((side) => group[side].map((channel) => ({ side, channel })));
    const alike = [
      ...groups.map(members).flatMap(([first, ...others]) => others.map((other) => [[first], [other]])),
      ...members(unseen).map((packet) => [[packet], []]),
      ...pairs,
    ];
    // A net with a new channel `probe`, which turns each input into these packets.
    function probed(packets) {
      const net = playableNets(claim)[packets[0]?.side ?? 'left'];
      const probe = { source: 'probe', targets: packets.map(({ channel }) => channel) };
      return makeNet(
        [...net.distributors, probe],
        localsOf(net),
        net.channels.map(({ name }) => name),
      );
    }
    for (const pair of alike.filter((heaps) =>
      heaps.every((heap) => heap.every(({ side }) => side === heap[0].side)),
    )) {
      const [left, right] = pair.map(probed);
      expect(check({ ...claim, left, right }, { budget: 300_000 }).verdict).not.toBe('different');
      tried++;
    }
  });
  await fc.assert(property, { seed: 44, numRuns: 400 });
  expect(tried).toBeGreaterThan(100);
});
