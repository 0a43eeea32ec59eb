import type { Fragment } from '../../components/widgets/net-player/net-to-run.ts';
import { distributorKey } from '../../engine/net/net.ts';
import { readNet } from '../../engine/net/read.ts';

const square = String.raw`\w+ *(?:\{[^}]*\})?[-=]> *(?:\[[^\]]*\]|\w+)`;
const parts = new RegExp(String.raw`(${square}|[?+*]\w+|(?<=\bnew [\w, ]*)\w+)`);

const nodeOf = (part: string): string =>
  part.includes('>') ? distributorKey(readNet(part).distributors[0]) : part.replace(/^\W/, '');

/** A process, cut into its parts and the punctuation between them. */
export const fragmentsOf = (source: string): Fragment[] =>
  source.split(parts).map((text, i) => (i % 2 ? { text, node: nodeOf(text) } : { text }));
