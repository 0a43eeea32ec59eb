import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface Edition {
  readonly version: string;
  /** Such as 2026-12-22. */
  readonly date: string;
}

let edition: Edition | undefined;

function lastCommitDate(): string | undefined {
  const { stdout } = spawnSync('git', ['log', '-1', '--format=%cs', '--', '.'], { encoding: 'utf8' });
  return stdout?.match(/^\d{4}-\d\d-\d\d$/m)?.[0];
}

/** The package's version, and the date of its last commit. Outside a repository, the date of the build. */
export const getEdition = (): Edition =>
  (edition ??= {
    version: JSON.parse(readFileSync('package.json', 'utf8')).version,
    date: lastCommitDate() ?? new Date().toISOString().slice(0, 10),
  });
