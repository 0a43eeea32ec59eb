// Packs the project and installs it elsewhere, with no registry: its dependencies are packed from node_modules.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'commnet-'));
const run = (command, options = {}) => execSync(command, { cwd: folder, encoding: 'utf8', stdio: 'pipe', ...options });

beforeAll(() => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const dependencies = Object.keys(packages).filter((path) => path && !packages[path].dev);
  run(`npm pack --offline --pack-destination "${folder}"`, { cwd: '.' });
  for (const path of dependencies)
    run(`tar -czf ${path.replace(/\W/g, '')}.tgz --exclude=./node_modules -C "${resolve(path)}" .`);
  const tarballs = readdirSync(folder).map((file) => `./${file}`);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(`npm install --offline --no-audit --no-fund ${tarballs.join(' ')}`);
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true }));

it('installs nothing of the site', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    '@rgrove',
    'commander',
    'commnet',
    'd3-dsv',
    'entities',
    'iconv-lite',
    'rw',
    'safer-buffer',
  ]);
  expect(readdirSync(join(folder, 'node_modules/commnet/lib'))).toEqual(['cli', 'engine']);
});

it('has the command', () => {
  const output = run(`"${join(folder, 'node_modules/.bin/commnet')}" check -`, { input: 'check *a ~ ?a | +a' });
  expect(output).toBe('<stdin>:1: equivalent: *a ~ ?a | +a\n');
});

it('carries the proofs, and says where', () => {
  const sources = readdirSync('proofs').filter((file) => /\.v$|^_CoqProject$/.test(file));
  const [proofs] = /^.*proofs$/m.exec(run(`"${join(folder, 'node_modules/.bin/commnet')}" --help`));
  expect(proofs).toContain(join('node_modules', 'commnet'));
  expect(readdirSync(proofs)).toEqual(sources);
});

it('keeps its exports', () => {
  writeFileSync(join(folder, 'names.js'), "console.log(Object.keys(await import('commnet')).join(' '));");
  expect(run('node names.js').trim()).toBe(
    'NoTheorem check decodeText defaultBudget describeDiagnostic differenceOf printClaim printNet readClaims readNet readPnml verify writeCoq writePnml',
  );
});

it('compiles and runs the example of its manual, with types', () => {
  const [, example, output] = /```ts\n(.*?)```.*?```text\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'));
  const misuse = '// @ts-expect-error A text is not a claim.\nexport const misuse = () => check("0");\n';
  writeFileSync(join(folder, 'example.ts'), example + misuse);
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext example.ts`);
  expect(run('node example.js')).toBe(output);
});
