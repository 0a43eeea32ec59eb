import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  computers,
  deliver,
  holdersOf,
  inboxOf,
  schemes,
  send,
} from '../../../../src/components/computers/delivery.ts';
import { travellingOn, wiresOf } from '../../../../src/components/computers/delivery.ts';
import { sentTwice } from '../../../../src/components/widgets/gossip/resending.ts';
import { filling, footprintsOf, inboxSets } from '../../../../src/components/widgets/inbox-sets/filling.ts';
import { emptyMarking, fire, isEnabled, packetsOf } from '../../../../src/engine/net/firing.ts';
import { broadcastParts } from '../../../../src/engine/topology/broadcast.ts';
import { paperGraph } from '../../../../src/engine/topology/families.ts';

const { sends, relays } = broadcastParts(paperGraph).multicast;
const wires = wiresOf('relayed');
const sentAt = (sender) => fire(emptyMarking, { kind: 'input', channel: `s${sender}`, distributor: sends[sender] });

const packetsIn = (copies) =>
  new Map(
    [
      ...wires.map((wire) => [`l${wire.from}${wire.to}`, travellingOn(copies, wire).length]),
      ...computers.map((computer) => [`r${computer}`, inboxOf(copies, computer).length]),
    ].filter(([, packets]) => packets > 0),
  );

test('the relaying computers move as M fires, with memories or without', async () => {
  const runs = fc.asyncProperty(
    fc.nat(3),
    fc.boolean(),
    fc.array(fc.nat(4), { size: 'medium' }),
    (sender, remember, order) => {
      let [copies, marking] = [send('relayed', sender), sentAt(sender)];
      for (const index of order) {
        const filter = remember ? { memory: `n${wires[index].to}` } : undefined;
        const move = { kind: 'fire', distributor: { ...relays[index], filter } };
        if (isEnabled(marking, move)) marking = fire(marking, move);
        copies = deliver(copies, wires[index], remember);
        expect(packetsIn(copies)).toEqual(packetsOf(marking));
      }
    },
  );
  await fc.assert(runs, { seed: 1 });
});

describe('sets of inboxes', () => {
  test('relaying fails on exactly the sets that no run of M fills', () => {
    // A set that can be filled at all is filled by one delivery to each of its computers.
    const filled = new Set();
    (function explore(marking, depth) {
      filled.add(computers.filter((computer) => marking.has(`r${computer}`)).join());
      for (const distributor of depth > 0 ? relays : [])
        if (marking.has(distributor.source)) explore(fire(marking, { kind: 'fire', distributor }), depth - 1);
    })(sentAt(0), computers.length);
    const possible = inboxSets.filter((set) => footprintsOf('relayed', set, false).length === 0);
    expect(new Set(possible.map(String))).toEqual(filled);
    expect([inboxSets.length, inboxSets.length - possible.length]).toEqual([16, 6]);
  });

  test('direct broadcast fills every set, and so does relaying with lossy inboxes', () => {
    for (const set of inboxSets) {
      expect(holdersOf(filling('direct', set, false).at(-1))).toEqual(set);
      expect(holdersOf(filling('relayed', set, true).at(-1))).toEqual(set);
    }
  });
});

test('a message that is sent again gives the relay away, though the first sending does not', () => {
  const outcomes = schemes.flatMap((scheme) =>
    [1, 2].map((via) => Object.values(sentTwice(scheme, via)).map((steps) => holdersOf(steps.at(-1)).join(''))),
  );
  expect(outcomes).toEqual([
    ['3', '0123'],
    ['3', '0123'],
    ['3', '23'],
    ['3', '13'],
  ]);
});
