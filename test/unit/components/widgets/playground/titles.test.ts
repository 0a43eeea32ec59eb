import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { titlesOf } from '../../../../../src/components/widgets/playground/titles.ts';

const title = 'Broadcast via multicast; M = new l01';
const titlesFor = (...sources) => [
  ...titlesOf(sources.map((source) => ({ title, content: JSON.stringify({ source }) }))).values(),
];

test('entries that begin alike are headed by what tells them apart', () => {
  expect(titlesFor('?a | *b | c -> d', '?a | +b | c -> d')).toEqual([`*b · ${title}`, `+b · ${title}`]);
  expect(titlesFor('?a | *b', '?a')).toEqual([`*b · ${title}`, `without *b · ${title}`]);
  expect(titlesFor('?a')).toEqual([title]);
});

test('no two entries have the same title', async () => {
  const source = fc.subarray(['?a', '*b', '+c', 'a -> b']).map((parts) => parts.join(' | '));
  const property = fc.property(fc.array(source, { maxLength: 8 }), (sources) => {
    expect(new Set(titlesFor(...sources)).size).toBe(sources.length);
  });
  await fc.assert(property, { seed: 1 });
});
