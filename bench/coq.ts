// How long Coq takes over the file of each decided claim in the corpus. With a number n, only over every nth claim.
import { check } from '../src/engine/check.ts';
import { writeCoq } from '../src/engine/coq/write.ts';
import type { Claim } from '../src/engine/net/claim.ts';
import { getStatement } from '../src/loaders/claims/claims.ts';
import { getCoqFiles } from '../src/loaders/coq/development.ts';
import { readCorpus } from '../test/corpus/read.ts';
import { CoqBuild, requireCoq } from '../test/proofs/coq.ts';
import { percentile, report, timed } from './measure.ts';

const every = Number(process.argv[2] ?? 1);
if (!Number.isInteger(every) || every < 1) throw new Error('Give a whole number n, to check every nth claim.');

requireCoq();
using build = new CoqBuild();
for (const { name, text } of getCoqFiles()) build.compile(name, text);

/** The seconds of one run of coqc, or nothing if the claim is not decided. */
function secondsFor(id: string, claim: Claim): number[] {
  const result = check(claim);
  if (result.verdict === 'unknown') return [];
  const file = writeCoq(result.certificate);
  try {
    const { value, ms } = timed(() => build.compile('Verdict', file));
    if (!value.includes('Closed under the global context')) throw new Error(value);
    return [ms / 1000];
  } catch (cause) {
    throw new Error(`Coq does not prove the verdict on ${id}.`, { cause });
  }
}

console.log('Verdicts as Coq theorems');
report('the theorem', secondsFor('the theorem', getStatement('broadcast-via-multicast').claim)[0], 's', { under: 5 });
const corpus = ['named', 'edits', 'topologies', 'random'].flatMap(readCorpus).filter((_, i) => i % every === 0);
const times = corpus.flatMap(({ id, claim }) => secondsFor(id, claim));
console.log(`  Coq proves all ${times.length} decided claims of ${corpus.length}.`);
report('median', percentile(times, 0.5), 's');
report('95th percentile', percentile(times, 0.95), 's', { under: 10 });
report('slowest', Math.max(...times), 's');
