// Installing what the checks need, with each command printed first.
import { spawnSync } from 'node:child_process';
import { findProgram } from './browser/support/browser.ts';

export function run(...command: string[]) {
  console.log(`  ${command.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command[0], command.slice(1), { stdio: ['ignore', 'inherit', 'inherit'], env });
}

export const withApt =
  (...packages: string[]) =>
  () => {
    if (!findProgram('apt-get')) return;
    const asRoot =
      process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive', 'env', 'DEBIAN_FRONTEND=noninteractive'];
    // An update that reaches only some sources may still have found the packages.
    run(...asRoot, 'apt-get', '-qq', 'update');
    run(...asRoot, 'apt-get', '-qq', 'install', '--yes', ...packages);
  };
