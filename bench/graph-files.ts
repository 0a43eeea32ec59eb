// How soon a graph file past a limit is refused, each in a process of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { readGraph } from '../src/engine/formats/graphs/read.ts';
import { report } from './measure.ts';

const links = 'a->b;'.repeat(999_990);
const files: Record<string, string> = { 'typed links': links, DOT: `digraph {${links}}` };

const [name] = process.argv.slice(2);
if (name) {
  const start = process.cpuUsage();
  if (!('error' in (await readGraph(files[name])))) throw new Error(`The file of ${name} was not refused.`);
  report(`as ${name}, on the processor`, process.cpuUsage(start).user / 1000, 'ms', { under: 1000 });
  report('  peak memory of the process', (process.resourceUsage().maxRSS * 1024) / 1e6, 'MB', { under: 300 });
} else {
  console.log('Refusing 5 MB of `a->b;`, cold');
  for (const file of Object.keys(files))
    execFileSync(process.execPath, ['--max-old-space-size=1024', import.meta.filename, file], { stdio: 'inherit' });
}
