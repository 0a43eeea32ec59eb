import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';
import register from '../../../../src/content/claims/register.json' with { type: 'json' };
import { distributorKey, localsOf } from '../../../../src/engine/net/net.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';

const meaningOf = ({ left, right, relation, semantics, lossy }) => [
  [left, right].map((net) => [localsOf(net).sort(), net.distributors.map(distributorKey).sort()]),
  relation,
  semantics,
  lossy.toSorted(),
];

/** Covers the wording, the claim and its verdict. White space, comments and the names of definitions are free. */
function digestOf({ id, statement, claim, expect: verdict, family }) {
  const members = family ? [family.least, 2, 3].map((n) => getStatement(id, n).claim) : [claim];
  const content = JSON.stringify([statement.replace(/\s+/g, ''), members.map(meaningOf), verdict]);
  return createHash('sha256').update(content).digest('hex');
}

const statements = getStatements();

test('no published statement has disappeared, and none is missing from the register', () => {
  const digests = Object.fromEntries(statements.map((statement) => [statement.id, digestOf(statement)]));
  expect(register.digests, 'Add a line for a new statement. A changed statement needs a new ID.').toEqual(digests);
});

describe('the digest', () => {
  const theorem = getStatement('broadcast-via-multicast');
  const edited = (piece, replacement) => ({
    ...theorem,
    claim: readClaims(theorem.source.replaceAll(piece, replacement)).claims[0],
  });

  test.each([
    ['a net', edited('*m', '+m')],
    ['the relation', edited('~~', '~')],
    ['the lossy channels', edited('in r0, ', 'in ')],
    ['the wording', { ...theorem, statement: theorem.statement.replace('approx', 'sim') }],
    ['the verdict', { ...theorem, expect: 'different' }],
  ])('changes with %s', (_, changed) => {
    expect(digestOf(changed)).not.toBe(digestOf(theorem));
  });

  test('stays if the same claim is only written otherwise', () => {
    expect(digestOf(edited('M_*', 'Duplosers'))).toBe(digestOf(theorem));
    expect(digestOf(edited('M_i | M_o', 'M_o | M_i'))).toBe(digestOf(theorem));
  });
});
