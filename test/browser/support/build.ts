import { spawnSync } from 'node:child_process';

/** Builds the site into a folder. Its addresses are those in `env`, whatever the shell has set. */
export function build(folder: string, env = {}) {
  const { status, stdout, stderr } = spawnSync(`npm run -s build -- --outDir "${folder}"`, {
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, SITE_URL: '', BASE_PATH: '', SOURCE_URL: '', ...env },
  });
  if (status !== 0) throw new Error(`The build failed:\n${stdout}\n${stderr}`);
}
