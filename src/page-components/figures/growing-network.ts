// The nets of the language chapter, each a small step from the one before. A computer keeps its place as they grow.
import type { Region } from '../../components/drawing/props.ts';
import { nodesOfD, nodesOfM } from '../../content/data/node-regions.ts';
import { sketch, withoutLoss } from '../../loaders/claims/sources.ts';

const layout = sketch({
  s0: [-2.2, 1.1, 'left'],
  r0: [-2.2, -0.1, 'left'],
  r1: [2.2, 1.1, 'right'],
  s1: [2.2, -0.1, 'right'],
  l01: [0, 1.1, 'above'],
  l10: [0, -0.1, 'below'],
  's0 -> r1': [0, 1.1],
  's0 -> l01': [-1.25, 1.1],
  'l01 -> r1': [1.25, 1.1],
  'l01 => [r1, l10]': [1.25, 1.1],
  'l01 -> l10': [1.25, 0.35],
  's1 -> l10': [1.25, -0.1],
  'l10 => [r0, l01]': [-1.25, -0.1],
});

const regions: Region[] = [
  { name: 'computer 0', nameAt: { x: -1.85, y: 1.72 }, corners: ['s0', 's0 => [l01]', 'l10 => [l01, r0]', 'r0'] },
  {
    name: 'computer 1',
    nameAt: { x: 1.85, y: 1.72 },
    corners: ['r1', 'l01 => [r1]', 'l01 => [l10, r1]', 'l01 => [l10]', 's1 => [l10]', 's1'],
  },
];

const twoComputers = (source: string) => ({ source, layout, regions });

export const oneBridge = twoComputers('s0 -> r1');

export const oneLink = twoComputers('new l01.\n( s0 -> l01\n| l01 -> r1 )');

export const oneRelay = twoComputers('new l01, l10.\n( s0 -> l01\n| l01 => [r1, l10] )');

export const twoBridges = twoComputers('new l01, l10.\n( s0 -> l01\n| l01 -> r1\n| l01 -> l10 )');

export const unreliableLink = twoComputers('new l01, l10.\n( s0 -> l01 | *l01\n| l01 -> r1\n| l01 -> l10 )');

export const ringOfTwo = twoComputers(`new l01, l10.
( *l01 | *l10
| s0 -> l01 | l10 => [r0, l01]
| s1 -> l10 | l01 => [r1, l10] )`);

export const ringOfThree = {
  source: `new l01, l13, l30.
( *l01 | *l13 | *l30
| s0 -> l01 | l30 => [r0, l01]
| s1 -> l13 | l01 => [r1, l13]
| s3 -> l30 | l13 => [r3, l30] )`,
  layout: sketch({ 's0 -> l01': [0, 3], 'l30 => [r0, l01]': [0, 1] }, withoutLoss.layouts.left),
  regions: nodesOfM
    .filter(({ corners }) => !corners.includes('r2'))
    .map((region) =>
      region.corners.includes('s0') ? { ...region, corners: [...region.corners, 'l30 => [l01, r0]'] } : region,
    ),
};

export const netM = {
  source: `new l01, l02, l13, l23, l30.
( *l01 | *l02 | *l13 | *l23 | *l30
| s0 => [l01, l02]
    | l30 => [r0, l01, l02]
| s1 -> l13 | l01 => [r1, l13]
| s2 -> l23 | l02 => [r2, l23]
| s3 -> l30 | l13 => [r3, l30]
    | l23 => [r3, l30] )`,
  layout: withoutLoss.layouts.left,
  regions: nodesOfM,
};

export const netD = {
  source: `new m.
( *m
| s0 -> m | m -> r0
| s1 -> m | m -> r1
| s2 -> m | m -> r2
| s3 -> m | m -> r3 )`,
  layout: withoutLoss.layouts.right,
  regions: nodesOfD,
};
