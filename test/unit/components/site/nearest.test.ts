import { expect, test } from 'vitest';
import { nearestPath } from '../../../../src/components/site/nearest.ts';

test.each([
  ['/lemmas/distributor_split', '/lemmas/distributor-split/'],
  ['/lemmas/distributor-targ', '/lemmas/distributor-target-fusion/'],
  ['/lemma/Distributor-Split/index.html', '/lemmas/distributor-split/'],
  ['/proofs/', '/proof/'],
  ['/weather/', undefined],
  ['/', undefined],
])('a miscopied citation of %s suggests %s', (wanted, suggested) => {
  const paths = ['/proof/', '/formal-proof/', '/lemmas/distributor-split/', '/lemmas/distributor-target-fusion/'];
  expect(nearestPath(wanted, paths)).toBe(suggested);
});
