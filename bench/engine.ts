// How fast and how often the engine answers, search and kernel together. docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { getStatement, getStatements } from '../src/loaders/claims/claims.ts';
import { check } from '../src/engine/check.ts';
import type { Claim } from '../src/engine/net/claim.ts';
import { readCorpus } from '../test/corpus/read.ts';
import { playExplicitly } from '../test/explicit-game.ts';
import { percentile, report, timed, warm } from './measure.ts';

const semanticses = ['sync', 'async'] as const;

/** A time says nothing unless the verdict is the right one. */
function demand(verdict: string, expected: string, name: string): void {
  if (verdict !== expected) throw new Error(`${name} is ${verdict}, and should be ${expected}.`);
}

function timeOf(name: string, claim: Claim, expected: string, runs: number): number {
  return warm(() => demand(check(claim).verdict, expected, name), runs);
}

function heavy(expected: string, ...args: string[]) {
  const runs = [0, 1, 2].map(() => JSON.parse(execFileSync(process.execPath, ['bench/heavy.ts', ...args]).toString()));
  demand(runs[0].verdict, expected, args.join(' '));
  const median = (field: string) =>
    percentile(
      runs.map((run) => run[field]),
      0.5,
    );
  return { ms: median('ms'), megabytes: median('megabytes'), bytes: median('bytes') };
}

function reportHeavy(name: string, expected: string, ...args: string[]) {
  const measured = heavy(expected, ...args);
  report(name, measured.ms, 'ms', { under: 2000 });
  report('  peak memory of the process', measured.megabytes, 'MB', { under: 500 });
  return measured;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);

console.log('Claims decided at the default budget');
const undecided: [corpus: string, id: string][] = [];
for (const name of ['named', 'edits', 'topologies', 'random', 'memory', 'memory-edits']) {
  const corpus = readCorpus(name);
  const decided = corpus.filter(({ id, claim, expected }) => {
    const { verdict } = check(claim);
    if (verdict === 'unknown') undecided.push([name, id]);
    else if (expected) demand(verdict, expected, id);
    return verdict !== 'unknown';
  });
  console.log(`  ${name}: ${decided.length} of ${corpus.length}, none against its label`);
}

console.log('The claims of the paper, warm, under the slower semantics');
for (const { id, claim, expect } of getStatements().filter(({ kind }) => kind !== 'extension')) {
  const times = semanticses.map((semantics) => timeOf(id, { ...claim, semantics }, expect, 51));
  report(id, Math.max(...times), 'ms', { under: 5 });
}

console.log('The theorem against listing states, with channels capped at 2');
const theorem = getStatement('broadcast-via-multicast').claim;
const baseline = timed(() => playExplicitly(theorem, [], { capacity: 2 })!);
const own = timeOf('the theorem', theorem, 'equivalent', 201);
report(`listing ${baseline.value.states.toLocaleString('en')} states`, baseline.ms, 'ms');
report('the engine', own, 'ms');
report('the ratio', baseline.ms / own, '×', { atLeast: 100 });

console.log("A reader's edits, warm");
const edits = readCorpus('edits').map(({ id, claim, expected }) => timeOf(id, claim, expected, 3));
report('median', percentile(edits, 0.5), 'ms', { under: 0.5 });
report('95th percentile', percentile(edits, 0.95), 'ms', { under: 8 });

console.log("A reader's edits with a memory, warm");
const memoryEdits = readCorpus('memory-edits').map(({ claim }) => timed(() => check(claim)).ms);
report('median', percentile(memoryEdits, 0.5), 'ms', { under: 10 });

console.log('Lemmas with 50 targets, warm');
for (const id of ['distributor-split', 'distributor-target-fusion'])
  report(id, timeOf(id, getStatement(id, 50).claim, 'equivalent', 11), 'ms', { under: 100 });

console.log('Four nodes that remember, warm, under the slower semantics');
for (const id of ['remembering-broadcast', 'resending-is-visible']) {
  const { claim, expect } = getStatement(id);
  const times = semanticses.map((semantics) => timeOf(id, { ...claim, semantics }, expect, 11));
  report(id, Math.max(...times), 'ms', { under: 100 });
}

console.log('Networks of 1,000 nodes and 3,000 links, cold');
for (const [kind, name, verdict] of [
  ['connected', 'strongly connected', 'equivalent'],
  ['cut', 'one node cut off', 'different'],
]) {
  const large = reportHeavy(name, verdict, kind, '1000');
  const small = heavy(verdict, kind, '100');
  report('  time, against 100 nodes', large.ms / small.ms, '×', { under: 15 });
  report('  size of the certificate, against 100 nodes', large.bytes / small.bytes, '×', { under: 15 });
}

console.log('Unknown at the default budget, cold');
for (const [name, id] of undecided) reportHeavy(`${name}: ${id}`, 'unknown', 'corpus', name, id);
reportHeavy('1,024 copies against 1,025', 'unknown', 'counting');
reportHeavy('twelve memories, with too many states', 'unknown', 'memories');
