import { expect, test } from 'vitest';
import { load } from '../../../../../src/components/ui/format.ts';
import { proofsFormat } from '../../../../../src/components/widgets/proof/kept.ts';

const names = ['Ring of two', 'Ring of three'];
const split = '{"lemma":"distributor-split","direction":"forward","channels":{"a":"l01","bs":["r1","l10"]}}';

test('version 1 of the kept proofs still loads', () => {
  const loaded = load(proofsFormat(names), `{"version":1,"chosen":1,"proofs":[[${split}],[]]}`);
  expect(loaded).toEqual({ chosen: 1, proofs: [[{ side: 'left', ...JSON.parse(split) }], []] });
});

test.each([
  '',
  'null',
  '{"version":1,"cho',
  `{"version":2,"chosen":1,"proofs":[[${split}]]}`,
  '{"version":1,"chosen":7,"proofs":[[null]]}',
  '{"version":1,"chosen":"1","proofs":"none"}',
])('%j loads as a fresh start', (stored) => {
  expect(load(proofsFormat(names), stored)?.proofs.flat() ?? []).toEqual([]);
});
