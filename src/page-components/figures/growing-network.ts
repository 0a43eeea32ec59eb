// The nets of the chapters, each a small step from the one before. A computer keeps its place as they grow.
import { computerLayout } from '../../engine/layout/computers.ts';
import { sketch } from '../../loaders/claims/sources.ts';

const drawn = (source: string) => ({ source, layout: computerLayout });

export const oneBridge = drawn('s0 -> r1');

export const oneLink = drawn('new l01.\n( s0 -> l01\n| l01 -> r1 )');

export const oneRelay = drawn('new l01, l10.\n( s0 -> l01\n| l01 => [r1, l10] )');

export const twoBridges = drawn('new l01, l10.\n( s0 -> l01\n| l01 -> r1\n| l01 -> l10 )');

export const unreliableLink = drawn('new l01, l10.\n( s0 -> l01 | *l01\n| l01 -> r1\n| l01 -> l10 )');

export const ringOfTwo = drawn(`new l01, l10.
( *l01 | *l10
| s0 -> l01 | l10 => [r0, l01]
| s1 -> l10 | l01 => [r1, l10] )`);

export const ringOfThree = drawn(`new l01, l13, l30.
( *l01 | *l13 | *l30
| s0 -> l01 | l30 => [r0, l01]
| s1 -> l13 | l01 => [r1, l13]
| s3 -> l30 | l13 => [r3, l30] )`);

export const netM = drawn(`new l01, l02, l13, l23, l30.
( *l01 | *l02 | *l13 | *l23 | *l30
| s0 => [l01, l02]
    | l30 => [r0, l01, l02]
| s1 -> l13 | l01 => [r1, l13]
| s2 -> l23 | l02 => [r2, l23]
| s3 -> l30 | l13 => [r3, l30]
    | l23 => [r3, l30] )`);

export const netD = drawn(`new m.
( *m
| s0 -> m | m -> r0
| s1 -> m | m -> r1
| s2 -> m | m -> r2
| s3 -> m | m -> r3 )`);

const aroundBox = sketch(
  { 's1 -> l13': [-3.3, -2.5], 's1 -> h': [-4.05, -2.5], h: [-3.3, -2.5, 'below'], 'h -> l13': [-2.55, -2.5] },
  computerLayout,
);

/** M, with `part` in the place of computer 1's sending square, and a box around it. */
const boxed = (part: string) => ({
  source: netM.source.replace('s1 -> l13', part),
  layout: aroundBox,
  box: { part, x: -3.3, y: -2.65, width: 2.2, height: 1.2 },
});

export const boxedBridge = boxed('s1 -> l13');

export const boxedHops = boxed('new h. (s1 -> h | h -> l13)');

export const boxSwap = {
  source: `Before = ${boxedBridge.source}\n\nAfter = ${boxedHops.source}\n\ncheck Before ~~ After`,
  layouts: { left: aroundBox, right: aroundBox },
};
