import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../../../src/engine/layout/arrange.ts';
import { carry } from '../../../../src/engine/layout/carry.ts';
import { isComplete, isDrawable } from '../../../../src/engine/layout/nodes.ts';
import { sceneOf } from '../../../../src/components/drawing/scene.ts';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';
import { netsOf, sides } from '../../../../src/engine/net/claim.ts';
import { emptyLayout } from '../../../../src/engine/net/layout.ts';
import { makeNet } from '../../../../src/engine/net/net.ts';
import { readClaims, readNet } from '../../../../src/engine/net/read.ts';
import { arbitraryNet, awkwardShape } from '../../arbitraries.ts';
import { blemishes } from '../../components/drawing/blemishes.ts';

const nets = arbitraryNet({ ...awkwardShape, isolated: true });

describe('arrange', () => {
  test('places every node of any net, the same way each time, with nothing on anything else', async () => {
    const property = fc.property(nets, (net) => {
      const layout = arrange(net);
      expect(isComplete(net, layout)).toBe(true);
      expect(arrange(net)).toEqual(layout);
      expect(blemishes(sceneOf(net, layout))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test('keeps the given places, and puts no new node on an old one', async () => {
    const property = fc.property(nets, nets, (old, more) => {
      const given = arrange(old);
      const net = makeNet([...old.distributors, ...more.distributors], [], [...given.channels.keys()]);
      const layout = arrange(net, given);
      expect(isComplete(net, layout)).toBe(true);
      for (const kind of ['channels', 'distributors'])
        for (const [id, at] of given[kind]) expect(layout[kind].get(id)).toEqual(at);
      expect(blemishes(sceneOf(net, layout)).filter((blemish) => blemish.startsWith('node'))).toEqual([]);
    });
    await fc.assert(property, { seed: 2, numRuns: 80 });
  });

  test('draws a chain as the paper does', () => {
    const { channels, distributors } = arrange(readNet('a -> b | b -> c'));
    expect([...channels.values()]).toEqual([0, 2, 4].map((x) => ({ x, y: 0 })));
    expect([...distributors.values()]).toEqual([1, 3].map((x) => ({ x, y: 0 })));
  });

  test('draws a star symmetrically', () => {
    const { channels, distributors } = arrange(readNet('a -> m | b -> m | m -> c | m -> d'));
    const heights = [...channels.values(), ...distributors.values()].map(({ y }) => y - channels.get('m').y);
    expect(heights.map((y) => 0 - y).sort()).toEqual(heights.sort());
  });

  test("lays out the paper's nets and every variant of a statement cleanly", () => {
    for (const { id, claim, layouts, variants } of getStatements())
      for (const side of sides) {
        const before = { net: netsOf(claim)[side], layout: layouts[side] };
        expect(blemishes(sceneOf(before.net, arrange(before.net))), id).toEqual([]);
        for (const { label, source } of variants) {
          const net = netsOf(readClaims(source).claims[0])[side];
          expect(blemishes(sceneOf(net, arrange(net, carry(before, net)))), `${id}: ${label}`).toEqual([]);
        }
      }
  });
});

describe('carry', () => {
  const { source, claim, layouts } = getStatement('broadcast-via-multicast');
  const before = { net: claim.left, layout: layouts.left };
  const edited = (from, to) => readClaims(source.replaceAll(from, to)).claims[0].left;
  const relay = layouts.left.distributors.get('l30 => [l01, l02, r0]');

  test('leaves a distributor with other targets where it was', () => {
    const layout = carry(before, edited('l30 => [r0, l01, l02]', 'l30 -> r0'));
    expect(layout.distributors.get('l30 => [r0]')).toEqual(relay);
    expect(layout.channels).toEqual(layouts.left.channels);
  });

  test('leaves a renamed channel and its distributors where they were', () => {
    const net = edited('l30', 'hub');
    const layout = carry(before, net);
    expect(layout.channels.get('hub')).toEqual(layouts.left.channels.get('l30'));
    expect(layout.distributors.get('hub => [l01, l02, r0]')).toEqual(relay);
    expect(isComplete(net, layout)).toBe(true);
  });

  test('brings deleted nodes back to their old places', () => {
    const net = edited('s0 => [l01, l02]', '0');
    const without = { net, layout: carry(before, net) };
    expect(without.layout.channels.has('s0')).toBe(false);
    expect(carry(without, claim.left, layouts.left)).toEqual(layouts.left);
  });

  test('gives the original its layout when it is pasted back', () => {
    const other = readNet('a -> b');
    expect(carry({ net: other, layout: arrange(other) }, before.net, before.layout)).toEqual(before.layout);
  });

  test('forgets where a bridge stood while the name of its target was half typed', () => {
    const net = readNet('ab -> c | c -> a');
    const { distributors } = carry({ net, layout: arrange(net) }, readNet('ab -> c | c -> ab'));
    expect([...distributors.keys()]).toEqual(['ab => [c]']);
  });

  test('keeps nothing for another net altogether', () => {
    expect(carry(before, readNet('s0 -> a | a -> b'))).toBe(emptyLayout);
  });
});

test('a net of hundreds of nodes is too large to draw', () => {
  const fan = (n) => readNet(`for b in [${Array.from({ length: n }, (_, i) => `b${i}`)}]. a -> b`);
  expect([50, 500].map((n) => isDrawable(fan(n)))).toEqual([true, false]);
});
