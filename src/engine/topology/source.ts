import { printFilter } from '../language/constructs.ts';
import type { Semantics } from '../net/claim.ts';
import { printDistributor } from '../net/print.ts';
import { broadcastParts, type BroadcastOptions } from './broadcast.ts';
import { medium } from './channels.ts';
import type { Graph } from './graph.ts';

const width = 76;

/** Items after a heading, in lines that fit an editor. */
function wrapped(heading: string, items: readonly string[], gap: ' |' | ','): string {
  const lines: string[] = [];
  let line = `${heading}${items[0]}`;
  for (const item of items.slice(1)) {
    if (line.length + item.length < width) line += `${gap} ${item}`;
    else {
      lines.push(gap === ',' ? `${line},` : line);
      line = gap === ',' ? `    ${item}` : `  | ${item}`;
    }
  }
  return [...lines, line].join('\n');
}

/** `broadcastClaim` as a person would write it, with M in the three parts that the paper gives it. */
export function broadcastSource(graph: Graph, semantics: Semantics = 'sync', options: BroadcastOptions = {}): string {
  const { inboxes, multicast, direct } = broadcastParts(graph, options);
  const { links, sends, relays } = multicast;
  const parallel = (name: string, parts: string[]) => wrapped(`${name} = `, parts.length > 0 ? parts : ['0'], ' |');
  const legend = graph.nodes.flatMap((node, index) => {
    const name = options.names?.get(node)?.replace(/[\s\p{Cc}]+/gu, ' ');
    return name ? `# ${sends[index].source}, ${inboxes[index]}: ${name}` : [];
  });
  const sending = `]. s ${printFilter(direct.sends[0].filter)}-> ${medium}`;
  // Each delivery has a memory of its own, which a loop cannot name.
  const delivering = options.remember
    ? wrapped('  | ', direct.deliveries.map(printDistributor), ' |')
    : `${wrapped('  | for r in [', inboxes, ',')}]. ${medium} -> r`;
  const body = 'Links | Sending | Relaying';
  return [
    ...legend,
    '# Broadcast via multicast',
    parallel(
      'Links',
      links.map((link) => `*${link}`),
    ),
    parallel('Sending', sends.map(printDistributor)),
    parallel('Relaying', relays.map(printDistributor)),
    links.length > 0 ? `${wrapped('M = new ', links, ',')}. (${body})` : `M = ${body}`,
    '',
    '# Direct broadcast',
    `D = new ${medium}. (*${medium}`,
    wrapped(
      '  | for s in [',
      direct.sends.map(({ source }) => source),
      ',',
    ) + sending,
    `${delivering})`,
    '',
    ...(semantics === 'async' ? ['semantics async'] : []),
    `${wrapped('check M ~~ D up to loss in ', inboxes, ',')}\n`,
  ].join('\n');
}
