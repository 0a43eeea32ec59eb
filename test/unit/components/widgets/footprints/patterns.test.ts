import { expect, test } from 'vitest';
import { withoutLoss } from '../../../../../src/loaders/claims/sources.ts';
import { arrivalPatterns, spreadTo } from '../../../../../src/components/widgets/footprints/patterns.ts';

const successors = { r0: ['r1', 'r2'], r1: ['r3'], r2: ['r3'], r3: ['r0'] };

/** The chapter's rule for M: each receiver has a path from computer 0, through computers that receive too. */
function hasPaths(pattern) {
  const onward = (inbox) => successors[inbox].filter((next) => pattern.includes(next));
  const reached = new Set(onward('r0'));
  for (const inbox of reached) for (const next of onward(inbox)) reached.add(next);
  return reached.size === pattern.length;
}

test('D fills exactly the inboxes of each of the sixteen patterns', () => {
  expect(new Set(arrivalPatterns.map(String)).size).toBe(16);
  expect(arrivalPatterns.map((pattern) => spreadTo(pattern, withoutLoss.claim, 'right').filled)).toEqual(
    arrivalPatterns,
  );
});

test('M fills the patterns that follow its links, and leaves footprints for the others', () => {
  for (const pattern of arrivalPatterns) {
    const { filled } = spreadTo(pattern, withoutLoss.claim, 'left');
    expect(filled).toEqual(expect.arrayContaining(pattern));
    expect(hasPaths(filled), String(filled)).toBe(true);
    expect(filled.length === pattern.length, String(pattern)).toBe(hasPaths(pattern));
  }
});

test('a route has the squares that carry the packet, and no marks', () => {
  expect(spreadTo(['r1', 'r2'], withoutLoss.claim, 'right').route.toSorted()).toEqual([
    'm => [r1]',
    'm => [r2]',
    's0 => [m]',
  ]);
});
