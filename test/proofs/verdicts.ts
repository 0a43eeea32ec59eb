// Coq must accept the files of `commnet coq`, for every kind of claim and evidence, and refuse them once they are forged.
import { spawnSync } from 'node:child_process';
import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { check } from '../../src/engine/check.ts';
import { withTheorem } from '../../src/engine/coq/archive.ts';
import { writeCoq } from '../../src/engine/coq/write.ts';
import type { Certificate } from '../../src/engine/kernel/certificate.ts';
import { hasMemory, type Claim } from '../../src/engine/net/claim.ts';
import { readClaims } from '../../src/engine/net/read.ts';
import { getStatement, getStatements } from '../../src/loaders/claims/claims.ts';
import { GET as getProofs } from '../../src/pages/coq/proofs.zip.ts';
import { readCorpus } from '../corpus/read.ts';
import { arbitraryClaim, awkwardShape } from '../unit/arbitraries.ts';
import { refusalOf, Rejected, type CoqBuild } from './coq.ts';

const seed = 369;
const closed = 'Closed under the global context';
const claimOf = (source: string) => readClaims(source).claims[0];

const fountain = 'a -> x | x => [x, b] | ?x';
const anyNumber = `check new x. (${fountain}) ~~ new x, z. (${fountain} | x -> z | z => [z, b])`;
const twoHops = 'check a -> b ~~ new m. (a -> m | m -> b)';

/** What chance is unlikely to draw. */
const rare = [
  anyNumber,
  'check new x. (a -> x | x => [x, b]) ~~ new x. (a -> x | x => [x, b, b])',
  'check new x. (a -> x | +x) ~~ ?a',
  `check a => [${Array(12).fill('b')}] ~~ a => [${Array(13).fill('b')}]`,
  'semantics async\ncheck new m. (a -> m | m -> b) ~~ a -> b | m -> m',
  'semantics async\ncheck new m. (a -> m | m -> b) ~~ a -> m | m -> b',
  'check new m. (a -> m | m -> b) ~~ a -> m | m -> b',
  'check new r. (a -> r | r -> b) ~~ a -> b up to loss in r',
  'check a {p}-> b | a {not q}-> c | a {r}-> b | a {s}-> c ~ a {s}-> c | a {r}-> b | a {not q}-> c | a {p}-> b',
  'check 0 ~ channel a',
];

async function sampleOfClaims(): Promise<Claim[]> {
  const corpus = ['named', 'edits', 'random', 'topologies'].flatMap(readCorpus).map(({ claim }) => claim);
  const draw = (arbitrary: fc.Arbitrary<Claim>, numRuns: number) => fc.sample(arbitrary, { seed, numRuns });
  return [
    ...rare.map(claimOf),
    ...getStatements().map(({ claim }) => claim),
    ...(await draw(
      fc.nat(corpus.length - 1).map((i) => corpus[i]),
      40,
    )),
    ...(await draw(arbitraryClaim({ predicates: ['p', 'q'] }), 60)),
    ...(await draw(arbitraryClaim({ ...awkwardShape, memories: [] }), 20)),
  ].filter((claim) => !hasMemory(claim));
}

function kindsOf(certificate: Certificate): string[] {
  const { relation, semantics, lossy } = claimOf(certificate.claim);
  const text = JSON.stringify(certificate);
  return [
    `${certificate.verdict} ${relation} ${semantics}`,
    ...(lossy.length > 0 ? [`${certificate.verdict} up to loss`] : []),
    ...(certificate.claim.includes('{') ? [`${certificate.verdict} with predicates`] : []),
    ...(text.match(/(?<="(step|op)":")\w+|(?<=")spares(?=":)/g) ?? []),
  ];
}

const allKinds = [
  ...['equivalent', 'different'].flatMap((verdict) =>
    ['weak sync', 'weak async', 'strong sync', 'strong async', 'up to loss', 'with predicates'].map(
      (kind) => `${verdict} ${kind}`,
    ),
  ),
  ...['drop', 'derive', 'merge', 'base', 'spares', 'true', 'not', 'and', 'can', 'unbounded'],
];

function checkSample(build: CoqBuild, claims: Claim[]) {
  const certificates = claims.flatMap((claim) => {
    const result = check(claim);
    return result.verdict === 'unknown' ? [] : [result.certificate];
  });
  const seen = new Set(certificates.flatMap(kindsOf));
  const missing = allKinds.filter((kind) => !seen.has(kind));
  if (missing.length > 0) throw new Rejected(`The sample of verdicts lacks these kinds: ${missing.join(', ')}.`);

  // One file holds them all, since starting Coq and listing assumptions take longer than a proof.
  const files = certificates.map(writeCoq);
  const modules = files.map((file, i) => `Module M${i}.\n${file.replace(/^(From|Print) .*/gm, '')}End M${i}.`);
  const together = ['From Commnet Require Import Checker.', ...modules].join('\n');
  const refusal = refusalOf(() => build.compile('Sample', together));
  files.forEach((file, i) => {
    const own = refusal && refusalOf(() => build.compile('Verdict', file));
    if (own) throw new Rejected(`Coq refuses the verdict on\n${certificates[i].claim}\n${own.message}`);
  });
  if (refusal) throw refusal;
  console.log(`accepted  ${files.length} exported verdicts, with every kind of claim, step and formula`);
}

function certificateOf(claim: Claim): Certificate {
  const result = check(claim);
  if (result.verdict === 'unknown') throw new Rejected('A claim that the checks need is not decided.');
  return result.certificate;
}

const fileOf = (claim: Claim) => writeCoq(certificateOf(claim));

function checkFaults(build: CoqBuild) {
  const [theorem, footprints] = ['broadcast-via-multicast', 'loss-is-needed'].map((id) =>
    fileOf(getStatement(id).claim),
  );
  const [hops, unbounded, copies, filter] = [
    twoHops,
    anyNumber,
    'check a => [b, b] ~~ a => [b, b, b]',
    'check a {p}-> b ~~ a -> b',
  ].map((source) => fileOf(claimOf(source)));
  for (const file of [theorem, footprints, hops, unbounded, copies, filter]) {
    if (!build.compile('Verdict', file).includes(closed))
      throw new Rejected(`An exported verdict assumes something:\n${file}`);
  }

  const faults = {
    'a changed net': theorem.replace('¤*#"l13"', '¤?#"l13"'),
    'a net changed so that the difference is gone': copies.replace('[#"b"; #"b"]', '[#"b"; #"b"; #"b"]'),
    'a loser left out': theorem.replaceAll(/losers \[#"r0"; /g, 'losers ['),
    'a dropped pair': theorem.replace(/;\n *\(Pair .*\)\];/, '];'),
    'a dropped answer': hops.replace(/(\(Pair [^,]*, )\[.*?\)\],/, '$1[],'),
    'a dropped last step': hops.replace(/;\s*Merge \[[\d; ]*\]\]/, ']'),
    'a rule left out of the list': copies.replace(/\(\d+, gives #"a", \[\]\);/, ''),
    'an equivalence flipped': theorem.replace(/(Values\),)([^]*?)\.\nProof/, '$1 ~ ($2).\nProof'),
    'a difference flipped': footprints.replace('~ (', '('),
    'a formula true of the other side': footprints.replace(/\b(true|false), \[/, (_, side) => `${side !== 'true'}, [`),
    'strong in place of weak': hops.replace('≈', '∼').replace('sound true', 'sound false'),
    'a forged description': copies.replace(/(Table\s*\[\(\[0\], \[\]\); \(\[0\], \[)\d+/, '$1'),
    'no endless places': unbounded.replace(/(Unbounded #"b") \[.*?\]/, '$1 []'),
    'a place that is not endless': unbounded.replace(/Unbounded #"b" \[/, '$&3; '),
    'another kind of value': filter.replace('x = false', 'x = true'),
  };
  for (const [fault, file] of Object.entries(faults)) {
    const refusal = refusalOf(() => build.compile('Verdict', file));
    if (!refusal) throw new Rejected(`Coq accepts a forged verdict: ${fault}.`);
    // A file that Coq cannot even read would show nothing about the checker.
    if (!/Unable\s+to\s+(unify|apply)|No applicable/.test(refusal.message)) throw refusal;
    console.log(`refused   a verdict with ${fault}`);
  }
}

/** Does what the site tells a reader to do with the zip. */
async function checkZip() {
  const { zip, command } = withTheorem(await getProofs().bytes(), certificateOf(claimOf(twoHops)));
  using folder = mkdtempDisposableSync(join(tmpdir(), 'commnet-zip-'));
  for (const [name, bytes] of Object.entries(unzipSync(zip)))
    if (!name.endsWith('/')) writeFileSync(join(folder.path, basename(name)), bytes);
  const { status, stdout, stderr } = spawnSync(command, { cwd: folder.path, shell: true, encoding: 'utf8' });
  if (status !== 0 || !stdout.includes(closed)) throw new Rejected(`The zip's command fails.\n${stdout}${stderr}`);
  console.log('accepted  the zip, by its own command');
}

export async function checkVerdicts(build: CoqBuild) {
  checkSample(build, await sampleOfClaims());
  checkFaults(build);
  await checkZip();
}
