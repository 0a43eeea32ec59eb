import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../browser/support/browser.ts';
import { withApt } from '../install.ts';

export class Rejected extends Error {}

const hasCoq = () => findProgram('coqc') && findProgram('coqchk');

export function requireCoq() {
  if (hasCoq()) return;
  console.log('The proofs need Coq. Installing:');
  withApt('--no-install-recommends', 'coq')();
  if (hasCoq()) return;
  throw new Rejected(
    'Coq could not be installed. The proofs are written for Coq 8.16. Put its coqc and coqchk on PATH:\n' +
      '  sudo apt-get install coq    # Debian 12\n' +
      '  opam install coq.8.16.1     # elsewhere, followed by: eval $(opam env)',
  );
}

/** Why Coq refused the attempt, if it did. */
export function refusalOf(attempt: () => void): Rejected | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof Rejected) return error;
    throw error;
  }
}

/** What coqchk must find none of. */
const assumptions = [
  'Axioms',
  'Constants/Inductives relying on type-in-type',
  'Constants/Inductives relying on unsafe (co)fixpoints',
  'Inductives whose positivity is assumed',
];

/** A temporary folder in which modules of `Commnet` are compiled. */
export class CoqBuild {
  readonly #folder = mkdtempSync(join(tmpdir(), 'commnet-proofs-'));

  #run(program: string, ...options: string[]): string {
    const { status, error, stdout, stderr } = spawnSync(program, ['-Q', '.', 'Commnet', ...options], {
      cwd: this.#folder,
      encoding: 'utf8',
    });
    if (error) throw error;
    if (status !== 0) throw new Rejected(stdout + stderr);
    return stdout + stderr;
  }

  /** Gives what Coq prints. */
  compile(name: string, text: string): string {
    writeFileSync(join(this.#folder, `${name}.v`), text);
    return this.#run('coqc', '-q', `${name}.v`);
  }

  /** Checks compiled modules again with coqchk, and all that they load of the standard library. */
  recheck(names: readonly string[]): void {
    const summary = this.#run('coqchk', '-silent', '-o', ...names.map((name) => `Commnet.${name}`));
    if (!assumptions.every((kind) => summary.includes(`* ${kind}: <none>`)))
      throw new Rejected(`Something is assumed.\n${summary}`);
  }

  [Symbol.dispose](): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
