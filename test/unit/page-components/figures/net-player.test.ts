import { expect, test } from 'vitest';
import { fragmentsOf } from '../../../../src/page-components/figures/fragments.ts';
import * as nets from '../../../../src/page-components/figures/growing-network.ts';
import { withoutLoss } from '../../../../src/loaders/claims/sources.ts';
import { distributorKey, localsOf } from '../../../../src/engine/net/net.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { squaresOf } from '../../../../src/engine/layout/nodes.ts';

const partsOf = (net) => [...net.distributors.map(distributorKey), ...localsOf(net)].sort();

test('the chapter ends with the very networks of the theorem', () => {
  expect(partsOf(readNet(nets.netM.source))).toEqual(partsOf(withoutLoss.claim.left));
  expect(partsOf(readNet(nets.netD.source))).toEqual(partsOf(withoutLoss.claim.right));
});

const texts = Object.values(nets).flatMap(({ source, layout }) => (layout ? source : []));

test.each([...texts, 'a {p}=> [b, c] | b {once m}-> c'])(
  'the text of %j is whole, and has a part for each square and each local channel',
  (source) => {
    const [net, fragments] = [readNet(source), fragmentsOf(source)];
    expect(fragments.map(({ text }) => text).join('')).toBe(source);
    expect(new Set(fragments.flatMap(({ node }) => node ?? []))).toEqual(
      new Set([...squaresOf(net).map(distributorKey), ...localsOf(net)]),
    );
  },
);
