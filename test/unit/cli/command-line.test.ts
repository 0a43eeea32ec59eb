import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { parseCommand } from '../../../src/cli/arguments.ts';
import { writeCoq } from '../../../src/engine/coq/write.ts';

const main = resolve('src/cli/main.ts');
const folder = mkdtempSync(join(tmpdir(), 'commnet-'));
afterAll(() => rmSync(folder, { recursive: true }));

const commnet = (args, input: string | Buffer = '') =>
  spawnSync(process.execPath, [main, ...args.split(' ').filter(Boolean)], { input, cwd: folder, encoding: 'utf8' });
const jsonLines = (text) => text.trimEnd().split('\n').map(JSON.parse);
const write = (name, text) => writeFileSync(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');

const same = 'check new m. (a -> m | m -> b) ~~ a -> b\n';
const other = 'check a -> b ~~ a -> c\n';

describe('check', () => {
  it('prints a line of JSON for each claim, in order', () => {
    write('first.net', same);
    const { status, stdout } = commnet('check first.net - --json', `${other}semantics async\ncheck a -> a ~~ 0`);
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toEqual([
      {
        verdict: 'equivalent',
        ms: expect.any(Number),
        file: 'first.net',
        line: 1,
        relation: 'weak',
        semantics: 'sync',
      },
      { verdict: 'different', ms: expect.any(Number), file: '-', line: 1, relation: 'weak', semantics: 'sync' },
      { verdict: 'equivalent', ms: expect.any(Number), file: '-', line: 3, relation: 'weak', semantics: 'async' },
    ]);
  });

  it('tells a person the verdict, and why nets differ', () => {
    const { stdout } = commnet('check -', `${same}M = a -> b\ncheck M # mine\n  ~~ ?a`);
    expect(stdout).toMatch(
      /^<stdin>:1: equivalent: new m\. \(a -> m \| m -> b\) ~~ a -> b\n<stdin>:3: different: M ~~ \?a\n {2}Send a packet at a\.\n {2}M can .*\n {2}The right net .*\n2 claims: 1 equivalent, 1 different\n$/,
    );
  });

  it('reads UTF-16, and exits with 0 in spite of a warning', () => {
    const { status, stderr } = commnet('check -', Buffer.from('\ufeffcheck νa. 0 ≈ channel a\r\n', 'utf16le'));
    expect(status).toBe(0);
    expect(stderr).toContain('<stdin>:1:8: warning:');
  });

  it('exits with 3 when the budget runs out', () => {
    const { status, stdout } = commnet('check - --budget 1 --json', same);
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'unknown', operations: 1, ruledOut: { depth: 0 } });
  });

  it('shows where bad text goes wrong, and checks nothing', () => {
    const { status, stdout, stderr } = commnet('check -', `${same}check a -> [b, c] ~~ 0 # \x1b[2J`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.split('\n')).toEqual([
      '<stdin>:2:12: error: Expected a channel, but found `[`.',
      '  check a -> [b, c] ~~ 0 # \ufffd[2J',
      '             ^',
      '  A list of targets needs `=>`.',
      '',
    ]);
  });

  it('puts the caret under the fault, also after wide letters', () => {
    expect(commnet('check -', 'check 频道 -> [b] ~ 0').stderr).toContain(`\n  ${' '.repeat(14)}^\n`);
  });

  it('refuses a file past the limit', () => {
    write('large.net', Buffer.alloc(11_000_000, ' '));
    expect(commnet('check large.net')).toMatchObject({ status: 2, stderr: expect.stringContaining('5 MB') });
  });

  it('gives a slow reader every line, and ends quietly when the reader leaves', async () => {
    write('many.net', 'check 0 ~ 0\n'.repeat(5000));
    const start = () => spawn(process.execPath, [main, 'check', 'many.net', '--json'], { cwd: folder });
    const patient = start();
    let output = '';
    for await (const chunk of patient.stdout) output += chunk;
    expect(jsonLines(output)).toHaveLength(5000);

    const hasty = start();
    hasty.stdout.destroy();
    const [errors, [status]] = await Promise.all([hasty.stderr.toArray(), once(hasty, 'exit')]);
    expect([status, errors]).toEqual([141, []]);
  });
});

describe('certificates', () => {
  it('are plain JSON for one claim, and hold in any layout', () => {
    expect(commnet('check - --certificate one.json', other).status).toBe(1);
    const pretty = JSON.stringify(JSON.parse(read('one.json')), null, 2);
    expect(commnet('verify -', `\ufeff${pretty.replaceAll('\n', '\r\n')}`)).toMatchObject({
      status: 0,
      stdout: `<stdin>:1: holds: the nets are different\n  ${other}`,
    });
  });

  it('stand one on each line for several claims, and must all hold', () => {
    const { stdout } = commnet('check - --certificate -', same + other);
    expect(commnet('verify -', stdout).status).toBe(0);
    const forged = commnet('verify - --json', stdout.replace('~~ a -> b', '~~ a -> c'));
    expect(forged.status).toBe(1);
    expect(jsonLines(forged.stdout)).toMatchObject([
      { holds: false, rejected: expect.any(String), line: 1 },
      { holds: true, verdict: 'different', line: 2 },
    ]);
  });

  it.each(['', same])('are rejected when the file holds %j', (text) => {
    expect(commnet('verify -', text)).toMatchObject({ status: 1, stdout: expect.stringContaining('rejected') });
  });

  it('never overwrite the claims, and never outlive their verdict', () => {
    write('keep.net', same);
    expect(commnet('check keep.net --certificate ./keep.net').status).toBe(2);
    expect(read('keep.net')).toBe(same);
    write('old.json', '{}');
    expect(commnet('check keep.net --certificate old.json --budget 1').stderr).toContain('no certificate');
    expect(read('old.json')).toBe('');
  });
});

it.each([
  ['', 'Say what to do'],
  ['chek x.net', 'Did you mean `check`?'],
  ['x.net', '`commnet check x.net`'],
  ['check', 'needs a file'],
  ['check - --jsno', 'Did you mean `--json`?'],
  ['check - --certificate --json', '`--certificate` needs a value'],
  ['check - --budget lots', 'positive whole number'],
])('refuses the arguments %j with %j', (args, message) => {
  expect(() => parseCommand(args.split(' ').filter(Boolean))).toThrow(message);
});

it.each(['50000', '5e4', '50,000', '50_000'])('reads the budget %s', (budget) => {
  expect(parseCommand(['check', '-', '--budget', budget]).options.budget).toBe(50_000);
});

it.each([
  ['check', 'needs a file'],
  ['check missing.net', 'Cannot read missing.net: there is no such file'],
  ['check .', 'it is a folder'],
  ['check - --certificate missing/out.json', 'Cannot write missing/out.json'],
  ['verify missing.json', 'Cannot read missing.json'],
])('`commnet %s` exits with 2, and says %j', (args, message) => {
  expect(commnet(args, same)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('prints its help and its version', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(commnet('check --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit status') });
  expect(commnet('--version').stdout).toBe(`commnet ${version}\n`);
});

describe('coq', () => {
  const certificatesOf = (source) => commnet('check - --certificate -', source).stdout;

  it('prints the file that the library writes', () => {
    const certificate = certificatesOf(same);
    expect(commnet('coq -', certificate)).toMatchObject({ status: 0, stdout: writeCoq(certificate), stderr: '' });
  });

  it.each([
    ['a forgery', () => certificatesOf(other).replace('a -> c', 'a -> b'), 1, 'kernel rejects'],
    ['a memory', () => certificatesOf('check a {once m}-> b ~~ a -> b'), 1, 'memory'],
    ['two certificates', () => certificatesOf(same + other), 2, '2 certificates'],
  ])('prints nothing for %s, and says why', (_, input, status, cause) => {
    expect(commnet('coq -', input())).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('takes one file and no option', () => {
    for (const args of ['coq a b', 'coq a --json'])
      expect(() => parseCommand(args.split(' '))).toThrow('one certificate');
  });
});
