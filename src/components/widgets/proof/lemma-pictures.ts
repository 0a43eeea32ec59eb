import type { Sides } from '../../../engine/net/claim.ts';
import type { Lemma } from '../../../engine/rewriting/lemma.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';

/** Figure 4. A lemma over b₁ to bₙ has a picture for each n from 1 up; any other has one. */
export type LemmaPictures = Record<Lemma, readonly Sides<Drawing>[]>;
