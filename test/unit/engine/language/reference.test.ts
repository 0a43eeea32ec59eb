// The build checks the examples of the reference page. This checks its tables.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { limits } from '../../../../src/engine/language/limits.ts';
import { readClaims, readNet } from '../../../../src/engine/net/read.ts';
import { sortedNet } from '../../arbitraries.ts';

const page = readFileSync('src/content/docs/reference.mdx', 'utf8');

/** The cells of the first table under a heading. */
const tableUnder = (heading) =>
  /(?:^\|.*\n)+/m
    .exec(page.slice(page.indexOf(`# ${heading}\n`)))[0]
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.split(/(?<!\\)\|/).slice(1, -1));

const codeIn = (cell) => cell.match(/(?<=`)[^` ][^`]*(?=`)/g).map((code) => code.replaceAll('\\|', '|'));

it.each(tableUnder('At a glance').flatMap(([, typed]) => codeIn(typed)))('%s is read', (code) => {
  const statement = /^(check|semantics|M =|#)/.test(code) ? code : `R = ${code}`;
  expect(readClaims(`${statement}\nP = 0 Q = ?r0 | ?r1 check 0 ~ 0`).diagnostics).toEqual([]);
});

it.each(tableUnder('Distributors').map((row) => row.flatMap(codeIn)))('%s is short for %s', (short, long) => {
  expect(sortedNet(readNet(short))).toEqual(sortedNet(readNet(long)));
});

it('states the limits that hold', () => {
  const { bytes, nesting, arcs, predicates, parts, letters } = limits;
  const stated = tableUnder('Limits').map(([, most]) => Number(most.replaceAll(',', '')));
  expect(stated).toEqual([bytes, nesting, arcs, predicates, parts, letters]);
});
