// The nets of the language chapter, each a small step from the one before. A computer keeps its place as they grow.
import { computerLayout } from '../../engine/layout/computers.ts';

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
