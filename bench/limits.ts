// The command line at the limits of the language, with a heap of 1 GB. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report, timed } from './measure.ts';

const folder = mkdtempSync(join(tmpdir(), 'commnet-'));
const [input, certificate] = ['input', 'certificate.json'].map((name) => join(folder, name));
process.on('exit', () => rmSync(folder, { recursive: true }));

const status = { equivalent: 0, holds: 0, unknown: 3 };

/** A run that dies for lack of memory has another exit status, and stops the benchmark. */
function commnet(expected: keyof typeof status, ...args: string[]): number {
  const command = ['--max-old-space-size=1024', 'src/cli/main.ts', ...args];
  const { value: run, ms } = timed(() => spawnSync(process.execPath, command, { stdio: 'ignore' }));
  if (run.status !== status[expected])
    throw new Error(`commnet ${args.join(' ')} ended with ${run.status ?? run.signal}.`);
  return ms;
}

function check(expected: keyof typeof status, source: string, ...flags: string[]): number {
  writeFileSync(input, source);
  return commnet(expected, 'check', input, '--certificate', certificate, ...flags);
}

const parts = (length: number, part: (i: number) => string, between = ' | ') =>
  Array.from({ length }, (_, i) => part(i)).join(between);
const againstItself = (net: string) => `P = ${net}\ncheck P ~~ P`;
const predicates = parts(4, (i) => `c {p${i}}=> []`);
const bridges = (filter = '') => parts(90_000, (i) => `a${i} ${filter}-> b${i}`);

function reportVerify(): void {
  report(
    `  verifying its ${(statSync(certificate).size / 1e6).toFixed(1)} MB`,
    commnet('holds', 'verify', certificate),
    'ms',
  );
}

console.log('90,000 bridges against themselves, with a budget of 1');
const plain = check('unknown', againstItself(bridges()), '--budget', '1');
report('plain', plain, 'ms');
for (const [name, net] of [
  ['with {once m}', bridges('{once m}')],
  ['beside four predicates', `${predicates} | ${bridges()}`],
])
  report(`${name}, against plain`, check('unknown', againstItself(net), '--budget', '1') / plain, '×', { under: 3 });

console.log('Equal nets are equivalent');
for (const [name, net] of [
  ['a chain of 20,000 bridges', parts(20_000, (i) => `c${i} -> c${i + 1}`)],
  ['90,000 bridges beside four predicates', `${predicates} | ${bridges()}`],
  ['90,000 bridges with {once m}', bridges('{once m}')],
]) {
  report(name, check('equivalent', againstItself(net)), 'ms');
  reportVerify();
}

console.log('Large nets that are not equal end as unknown');
const hidden = `new ${parts(90_001, (i) => `x${i}`, ', ')}. (a -> x0 | ${parts(90_000, (i) => `x${i} -> x${i + 1}`)} | x90000 -> b)`;
for (const [name, source] of [
  ['90,000 hidden bridges beside four predicates', `P = ${predicates} | ${hidden}\ncheck P ~~ P | new z. ?z`],
  ['600,000 channels under async', `semantics async\ncheck channel ${parts(600_000, (i) => `c${i}`, ',')} ~~ ?a`],
])
  report(name, check('unknown', source), 'ms');

console.log('A complete graph of 50 nodes with names of 20 letters');
const node = (i: number) => `node${i}`.padEnd(20, 'x');
const links = (from: number) => parts(50, (to) => (to === from ? '' : `${node(from)} -> ${node(to)};`), '');
writeFileSync(input, `digraph {\n${parts(50, links, '\n')}\n}`);
report('its verdict', commnet('equivalent', 'topology', input, '--certificate', certificate), 'ms');
reportVerify();
