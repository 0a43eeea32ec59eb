// Checks one heavy claim in a process of its own, so that it starts cold and its peak memory is its own.
import { check } from '../src/engine/check.ts';
import type { Claim } from '../src/engine/net/claim.ts';
import { readClaims } from '../src/engine/net/read.ts';
import { broadcastClaim } from '../src/engine/topology/broadcast.ts';
import { randomGraph } from '../src/engine/topology/families.ts';
import { withoutLinks } from '../src/engine/topology/graph.ts';
import { readCorpus } from '../test/corpus/read.ts';
import { hardClaim, tooManyStates } from '../test/hard-claim.ts';
import { timed } from './measure.ts';

const network = (nodes: number) => randomGraph({ nodes, links: 3 * nodes, seed: 1, stronglyConnected: true });

const kinds: Record<string, (...args: string[]) => Claim> = {
  connected: (nodes) => broadcastClaim(network(Number(nodes))),
  cut: (nodes) => broadcastClaim(withoutLinks(network(Number(nodes)), ({ to }) => to === 7)),
  corpus: (name, id) => readCorpus(name).find((one) => one.id === id)!.claim,
  memories: () => readClaims(tooManyStates).claims[0],
  counting: () => readClaims(hardClaim).claims[0],
};

const [kind, ...args] = process.argv.slice(2);
const claim = kinds[kind](...args);
const { value: result, ms } = timed(() => check(claim));
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
const bytes = result.verdict === 'unknown' ? 0 : JSON.stringify(result.certificate).length;
console.log(JSON.stringify({ verdict: result.verdict, ms, megabytes, bytes }));
