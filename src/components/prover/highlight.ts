import { distributorKey, type Distributor, type Net } from '../../engine/net/net.ts';
import { bindingsOf, definitionOf, patternOf, type Rewrite } from '../../engine/rewriting/lemma.ts';
import type { Obstacle } from '../../engine/rewriting/rewrite.ts';
import { endsOf, isMark } from '../../engine/layout/nodes.ts';
import type { NodeId } from '../drawing/props.ts';

export type Phase = 'before' | 'after';

/** The tone of the distributors that a rewrite replaces, and of those that replace them. */
export const changing = 3;

/** In every lemma, the source has one tone, the targets another, and the channel that steps in a third. */
function toneOf(variable: string): number {
  if (variable === 'a' || variable === 'a1') return 0;
  return variable.startsWith('b') ? 1 : 2;
}

/** Colours a match, in a net or in the lemma's own picture. Context stays in ink, and all but that and `kept` fades. */
export function highlightOf(
  net: Net,
  rewrite: Rewrite,
  phase: Phase,
  kept: Iterable<NodeId> = [],
): { tones: Map<NodeId, number>; dim: Set<NodeId> } {
  const pattern = patternOf(rewrite);
  const tones = new Map(bindingsOf(rewrite).map(([variable, channel]) => [channel, toneOf(variable)]));
  // What has just been replaced keeps its colour while it fades out.
  const replaced = phase === 'after' ? [...pattern.before, ...pattern.after] : pattern.before;
  for (const distributor of replaced) if (!isMark(distributor)) tones.set(distributorKey(distributor), changing);
  const context = new Set([...pattern.context.map(distributorKey), ...kept]);
  const nodes = [...net.channels.map(({ name }) => name), ...net.distributors.map(distributorKey)];
  return { tones, dim: new Set(nodes.filter((id) => !tones.has(id) && !context.has(id))) };
}

/** The node to click for a match: the square that it replaces if there is just one, and otherwise a channel. */
export function handleOf(rewrite: Rewrite): NodeId {
  const { lemma, direction, channels } = rewrite;
  const own = definitionOf(lemma).handle?.(channels, direction === 'forward');
  if (own !== undefined) return own;
  const [replaced, ...others] = patternOf(rewrite).before;
  return others.length > 0 || isMark(replaced) ? replaced.source : distributorKey(replaced);
}

/** Whether to draw ahead what a rewrite adds. Not where it joins the same channels as before: it would lie on the old arcs. */
export function showsAdditions(rewrite: Rewrite): boolean {
  const { before, after } = patternOf(rewrite);
  const ends = (side: readonly Distributor[]) => String([...new Set(side.flatMap(endsOf))].sort());
  return ends(before) !== ends(after);
}

function culpritsIn(obstacle: Obstacle): NodeId[] {
  switch (obstacle.kind) {
    case 'missing':
      return obstacle.alike.length > 0 && !isMark(obstacle.distributor)
        ? obstacle.alike.map(distributorKey)
        : [obstacle.distributor.source];
    case 'used-elsewhere':
      return obstacle.by.map(distributorKey);
    case 'no-targets':
      return [];
    default:
      return [obstacle.channel];
  }
}

/** The nodes to point at when a rewrite does not apply: what is in the way, or the channel that lacks something. */
export const culpritsOf = (obstacles: readonly Obstacle[]): Set<NodeId> => new Set(obstacles.flatMap(culpritsIn));
