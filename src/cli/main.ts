#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseCommand, usage } from './arguments.ts';
import { checkFiles } from './check.ts';
import { BadInput, exitStatus, print, printError } from './io.ts';
import { verifyFiles } from './verify.ts';

function version(): string {
  const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  return `commnet ${manifest.version}`;
}

async function run(args: string[]): Promise<number> {
  const command = parseCommand(args);
  if (command.name === 'check') return checkFiles(command.files, command.options);
  if (command.name === 'topology') return (await import('./topology.ts')).checkGraphs(command.files, command.options);
  if (command.name === 'verify') return verifyFiles(command.files, command.options.json);
  if (command.name === 'coq') return (await import('./coq.ts')).printTheorem(command.files[0]);
  await print(command.name === 'help' ? usage : version());
  return 0;
}

// `npm run commnet` starts in the root of the checkout, but the reader's paths are relative to where they stand.
if (process.env.npm_lifecycle_event === 'commnet' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

// Setting the status, rather than calling `process.exit`, lets pipes drain.
process.exitCode = await run(process.argv.slice(2)).catch(async (error: unknown) => {
  if (error instanceof BadInput) {
    await printError(`commnet: ${error.message}`);
    return exitStatus.badInput;
  }
  await printError(`commnet: This is a fault in commnet, and no verdict. Please report it with your input.`);
  await printError(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return exitStatus.fault;
});
