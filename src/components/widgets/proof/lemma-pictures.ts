import type { Sides } from '../../../engine/net/claim.ts';
import type { Lemma, Rewrite, RewriteRule } from '../../../engine/rewriting/lemma.ts';
import type { Drawing } from '../../../engine/layout/carry.ts';

/** Figure 4. A lemma over b₁ to bₙ has a picture for each n from 1 up; any other has one. */
export type LemmaPictures = Record<Lemma, readonly Sides<Drawing>[]>;

/** The rule applied to its own picture, where each variable stands for itself. */
export function ownRewrite({ lemma, direction }: RewriteRule, n: number): Rewrite {
  const bs = Array.from({ length: n }, (_, i) => `b${i + 1}`);
  switch (lemma) {
    case 'distributor-split':
      return { lemma, direction, channels: { a: 'a', bs } };
    case 'bridge-shortcut-redundancy':
      return { lemma, direction, channels: { a: 'a', b: 'b', c: 'c' } };
    case 'distributor-target-fusion':
      return { lemma, direction, channels: { a: 'a', bs, c: 'c' } };
    case 'bridge-source-switch':
      return { lemma, direction, channels: { a1: 'a1', a2: 'a2', b: 'b' } };
    case 'duploss-detour-collapse':
      return { lemma, direction, channels: { a: 'a', b: 'b' } };
  }
}
