import { expect, test } from 'vitest';
import { sceneOf } from '../../../../src/components/drawing/scene.ts';
import { rewrites } from '../../../../src/content/data/paper-proof.ts';
import { decodeLink, encodeLink } from '../../../../src/engine/formats/link.ts';
import { arrange } from '../../../../src/engine/layout/arrange.ts';
import { carry } from '../../../../src/engine/layout/carry.ts';
import { computerLayout, computersIn } from '../../../../src/engine/layout/computers.ts';
import { netsOf } from '../../../../src/engine/net/claim.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { replay } from '../../../../src/engine/rewriting/rewrite.ts';
import { editedTheorem, theorem } from '../../../../src/loaders/claims/sources.ts';
import { prepare } from '../../../../src/loaders/claims/prepare.ts';
import { blemishes } from '../../components/drawing/blemishes.ts';

const { left: M, right: D } = netsOf(theorem.claim);
const nets = [...replay(M, rewrites).nets, D];
const numbersIn = (layout) => computersIn(layout).map(({ number }) => number);

test('every net from M to D is drawn cleanly, in the same four outlines', () => {
  const { computers } = sceneOf(M, computerLayout);
  expect(computers).toHaveLength(4);
  for (const net of nets) {
    expect(sceneOf(net, computerLayout).computers).toEqual(computers);
    expect(blemishes(sceneOf(net, computerLayout))).toEqual([]);
  }
});

test('no two arrowheads at the hub touch', () => {
  for (const net of nets.slice(11)) {
    const { arcs } = sceneOf(net, computerLayout);
    const tips = arcs.filter(({ channel, intoPlace }) => intoPlace && /^(l30|m)$/.test(channel)).map((a) => a.curve.to);
    for (const [i, a] of tips.entries())
      for (const b of tips.slice(i + 1)) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(6.2);
  }
});

test('an edit keeps the computers that it leaves a channel of', () => {
  const edited = readNet(`new l01, l13, l30, x.
    (s0 -> l01 | l01 => [r1, x] | x -> l13 | l13 => [r3, l30] | l30 => [r0, l01] | s1 -> l13 | s3 -> l30)`);
  const layout = arrange(edited, carry({ net: M, layout: arrange(M, computerLayout) }, edited));
  expect(numbersIn(layout)).toEqual([0, 1, 3]);
});

test('the computers travel in a link', () => {
  const { source, layouts } = prepare({ ...editedTheorem({}), expect: 'equivalent' });
  const opened = decodeLink(encodeLink({ source, layouts, options: { claim: 0 } }));
  expect(numbersIn(opened.draft.layouts.left)).toEqual([0, 1, 2, 3]);
});

test('the paper’s layouts and automatic ones show no computers', () => {
  for (const layout of [theorem.layouts.left, theorem.layouts.right, arrange(M), arrange(D)])
    expect(numbersIn(layout)).toEqual([]);
});
