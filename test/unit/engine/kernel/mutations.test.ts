import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../../src/engine/check.ts';
import { verify } from '../../../../src/engine/kernel/kernel.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { forger } from './forge.ts';

// Never write this file again: every release must accept it as it stands.
const frozen = readFileSync('test/fixtures/certificates-v1.jsonl', 'utf8').trim().split('\n');
const certificates = frozen.map((line) => JSON.parse(line));

test('certificates of version 1 hold, and use every part of the format', () => {
  frozen.forEach((line, i) => expect(verify(line).verdict).toBe(certificates[i].verdict));
  for (const word of 'drop derive merge base spares spare true not and can unbounded'.split(' '))
    expect(frozen.join()).toContain(`"${word}"`);
});

function pathsOf(value, path = []) {
  const inner = typeof value === 'object' && value ? Object.entries(value) : [];
  return [path, ...inner.flatMap(([key, part]) => pathsOf(part, [...path, key]))];
}

const junk = [null, true, -1, 0.5, 1e9, 2 ** 53, '', 'tau', 'left', '__proto__', [], [[]], {}];

/** Changes one value: a number to a near one, a list by an entry, anything to junk. */
function mutate(certificate, [where, how, amount]) {
  const copy = structuredClone(certificate);
  const paths = pathsOf(copy).slice(1);
  const path = paths[where % paths.length];
  const holder = path.slice(0, -1).reduce((value, key) => value[key], copy);
  const value = holder[path.at(-1)];
  if (how % 5 > 0 && typeof value === 'number') holder[path.at(-1)] = amount % 16;
  else if (how % 5 > 0 && Array.isArray(value) && value.length > 0) {
    const i = amount % value.length;
    value.splice(i, 1, ...(how % 2 ? [] : [value[i], value[i]]));
  } else holder[path.at(-1)] = structuredClone(junk[amount % junk.length]);
  return copy;
}

/** The claims that differ from this one by a distributor, a target, the relation or the semantics. */
function neighboursOf(text) {
  const [claim] = readClaims(text).claims;
  const edits = ['left', 'right'].flatMap((side) => {
    const { channels, distributors } = claim[side];
    const changed = distributors.flatMap((one, i) => [
      distributors.toSpliced(i, 1),
      distributors.with(i, { ...one, targets: one.targets.slice(1) }),
      ...channels.flatMap(({ name }) => [
        distributors.with(i, { ...one, targets: [...one.targets, name] }),
        distributors.with(i, { ...one, targets: [...one.targets.slice(1), name] }),
      ]),
    ]);
    return changed.map((list) => ({ [side]: { channels, distributors: list } }));
  });
  const options = [{ relation: 'strong' }, { relation: 'weak' }, { semantics: 'sync' }, { semantics: 'async' }];
  return [...edits, ...options].map((edit) => ({ ...claim, ...edit }));
}

const change = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), fc.noBias(fc.nat()));

test('no certificate proves a false claim, however it is mutated', async () => {
  let tried = 0;
  for (const [seed, certificate] of certificates.entries()) {
    const opposite = certificate.verdict === 'equivalent' ? 'different' : 'equivalent';
    const wrong = neighboursOf(certificate.claim).filter((claim) => check(claim, { budget: 2e5 }).verdict === opposite);
    for (const claim of wrong) {
      for (const changes of [
        [],
        ...(await fc.sample(fc.array(change, { minLength: 1, maxLength: 3 }), { seed: seed + tried, numRuns: 12 })),
      ]) {
        const forged = { ...changes.reduce(mutate, certificate), claim: printClaim(claim) };
        expect(verify(forged), JSON.stringify(forged)).toHaveProperty('rejected');
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(2000);
});

test('damaged text gets its own verdict or a reason', async () => {
  const damage = fc.tuple(
    fc.nat(frozen.length - 1),
    change,
    fc.constantFrom('', '0', '7', '-', '"', '[', '}', ',', 'e9'),
  );
  const property = fc.property(damage, ([i, [where, length], insert]) => {
    const at = where % frozen[i].length;
    const result = verify(frozen[i].slice(0, at) + insert + frozen[i].slice(at + (length % 3)));
    if (result.rejected) expect(result.rejected).not.toMatch(/undefined|NaN/);
    else expect(check(readClaims(result.certificate.claim).claims[0]).verdict).toBe(result.verdict);
  });
  await fc.assert(property, { seed: 7, numRuns: 3000 });
});

test('a short certificate that would take too long to check is refused', () => {
  // Each step runs the one before twice, so the tokens double.
  const { certificate, derive } = forger('check new x. (a -> x | +x) ~~ ?a');
  const doublings = Array.from({ length: 60 }, (_, fact) => derive('Lx', fact, fact));
  expect(verify(certificate(derive('Lx', 'Lx tau Lx Lx'), ...doublings)).rejected).toMatch(/takes more than/);
});
