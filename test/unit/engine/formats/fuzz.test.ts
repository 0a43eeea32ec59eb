import * as fc from 'fast-check';
import { deflateSync, inflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { decodeLink } from '../../../../src/engine/formats/link.ts';
import { openFile } from '../../../../src/engine/formats/open.ts';
import { decodeText } from '../../../../src/engine/language/decode.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { arbitrarySource, sortedClaim } from '../../arbitraries.ts';
import { draft, frozen, linkOf } from './sample.ts';

const snippets = [
  ...'()[]{}<>|,.\'"_#&=0-ν∏₀\n\0\ufeff\u0301',
  ...['new ', 'for ', 'check ', 'channel ', ' up to loss in ', 'M = ', '~~', '1e999', 'null', '__proto__', '<page>'],
].map((snippet) => Buffer.from(snippet));

const mutation = fc.tuple(fc.nat(4), fc.noBias(fc.nat(10_000)), fc.nat(40), fc.nat(255), fc.constantFrom(...snippets));
const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });

function mutate(original: Uint8Array, changes): Buffer {
  return changes.reduce((bytes, [kind, position, length, byte, snippet]) => {
    const start = position % (bytes.length + 1);
    const span = bytes.subarray(start, start + length);
    const [inserted, dropped] = [
      [snippet, 0],
      [snippet, length],
      [Buffer.of(byte), 1],
      [span, 0],
      [Buffer.of(), length],
    ][kind];
    return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + dropped)]);
  }, Buffer.from(original));
}

/** Runs a property that names its outcome, and insists on meeting both, so that the mutations are not all trivial. */
async function fuzz(samples, outcomeOf: (bytes: Buffer) => 'read' | 'refused') {
  const outcomes = new Set();
  const property = fc.property(
    samples,
    mutations,
    (sample, changes) => void outcomes.add(outcomeOf(mutate(sample, changes))),
  );
  await fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}

function outcomeOf(result) {
  if ('draft' in result) return 'read';
  expect(result.error).toMatch(/^[A-Z`].{10,}\.$/s);
  return 'refused';
}

it('mutated source gives claims that print and read back, or located errors', async () => {
  const sources = fc.oneof(arbitrarySource, fc.constant(draft.source));
  const encoded = fc
    .tuple(sources, fc.constantFrom('utf8', 'utf8', 'utf16le'))
    .map(([text, code]) => Buffer.from(text, code));
  await fuzz(encoded, (bytes) => {
    const text = decodeText(bytes);
    const { claims, diagnostics } = readClaims(text);
    expect(claims.length === 0).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    for (const { start, end, line, column, mend } of diagnostics) {
      const lines = text.slice(0, start).split(/[\n\u2028\u2029]/);
      expect([line, column]).toEqual([lines.length, [...lines.at(-1)].length + 1]);
      expect(start <= end && end <= text.length && mend.length > 0).toBe(true);
    }
    for (const claim of claims)
      expect(readClaims(printClaim(claim)).claims.map(sortedClaim)).toEqual([sortedClaim(claim)]);
    return claims.length > 0 ? 'read' : 'refused';
  });
});

const link = frozen('link-v1.txt').trim();
const packed = Buffer.from(link.slice(3), 'base64url').subarray(4);

it('a mutated link never opens as another draft', async () => {
  await fuzz(fc.constant(Buffer.from(link)), (bytes) => {
    const result = decodeLink(bytes.toString());
    if ('draft' in result) expect(result.draft).toEqual(draft);
    return outcomeOf(result);
  });
});

it.each([
  ['deflated bytes', packed, (bytes) => bytes],
  ['JSON', inflateSync(packed), (bytes) => deflateSync(bytes)],
])('a link with a right checksum around mutated %s gives a sound draft or a refusal', async (_, sample, pack) => {
  await fuzz(fc.constant(sample), (bytes) => {
    const result = decodeLink(linkOf(pack(bytes)));
    for (const { channels, distributors } of Object.values(result.draft?.layouts ?? {}))
      for (const { x, y } of [...channels.values(), ...distributors.values()])
        expect(Number.isFinite(x + y)).toBe(true);
    return outcomeOf(result);
  });
});

it('mutated PNML gives source that reads, or a refusal', async () => {
  await fuzz(fc.constant(Buffer.from(frozen('commnet-v1.pnml').slice(1))), (bytes) => {
    const result = openFile(Buffer.concat([Buffer.from('<'), bytes]));
    if ('draft' in result) expect(readClaims(result.draft.source).claims).toHaveLength(1);
    return outcomeOf(result);
  });
});

it('a mutated .net file opens with its text', async () => {
  await fuzz(fc.constant(Buffer.from(frozen('layout-v1.net'))), (bytes) => {
    const result = openFile(bytes);
    if (result.draft) {
      // Only a layout that has been read leaves the text.
      const kept = (text) =>
        result.notes.length > 0
          ? text
          : text
              .replace(/^[ \t]*#[ \t]*commnet-layout.*/gm, '')
              .replace(/\n+/g, '\n')
              .trim();
      expect(kept(result.draft.source)).toBe(kept(decodeText(bytes)));
    }
    return outcomeOf(result);
  });
});
