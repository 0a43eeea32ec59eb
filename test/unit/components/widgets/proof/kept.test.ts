import { expect, test } from 'vitest';
import { load } from '../../../../../src/components/ui/format.ts';
import { proofsFormat } from '../../../../../src/components/widgets/proof/kept.ts';
import { netsOf } from '../../../../../src/engine/net/claim.ts';
import { broadcastClaim } from '../../../../../src/engine/topology/broadcast.ts';
import { ring } from '../../../../../src/engine/topology/families.ts';

const starts = [ring(2), ring(3)].map((graph) => netsOf(broadcastClaim(graph)).left);
const split = '{"lemma":"distributor-split","direction":"forward","channels":{"a":"l01","bs":["r1","l10"]}}';

test('version 1 of the kept proofs still loads', () => {
  const loaded = load(proofsFormat(starts), `{"version":1,"chosen":1,"proofs":[[${split}],[]]}`);
  expect(loaded).toEqual({ chosen: 1, proofs: [[JSON.parse(split)], []] });
});

test('a proof is kept up to its first move that does not apply', () => {
  const { proofs } = load(proofsFormat(starts), `{"version":1,"chosen":0,"proofs":[[${split},${split}],[${split}]]}`);
  expect(proofs.map((proof) => proof.length)).toEqual([1, 0]);
});

test.each([
  '',
  'null',
  '{"version":1,"cho',
  `{"version":2,"chosen":1,"proofs":[[${split}]]}`,
  '{"version":1,"chosen":7,"proofs":[[null],[{"lemma":"distributor-split"}]]}',
  '{"version":1,"chosen":"1","proofs":"none"}',
])('%j loads as a fresh start', (stored) => {
  expect(load(proofsFormat(starts), stored)?.proofs.flat() ?? []).toEqual([]);
});
