import { plainText } from '../../engine/explanation/phrase.ts';
import type { Move } from '../../engine/net/firing.ts';
import { distributorKey } from '../../engine/net/net.ts';
import type { NetViewProps } from '../drawing/props.ts';
import { gestureOf, isWasted } from './run.ts';
import { moveLabel, sourceOf } from './wording.ts';

/**
 * Makes the nodes of a drawing into buttons for these moves. A square fires its distributor. A place offers every move
 * that starts there, so `offer` may get more than one.
 */
export function touchProps(
  moves: readonly Move[],
  offer: (moves: readonly Move[]) => void,
  explicit = false,
): Partial<NetViewProps> {
  const atNode = new Map<string, readonly Move[]>(Map.groupBy(moves, sourceOf));
  // Every lossy channel takes inputs only to lose them. Lighting them all would hide the moves that matter.
  if (!moves.every(isWasted)) for (const [name, there] of atNode) if (there.every(isWasted)) atNode.delete(name);
  for (const move of moves)
    if (move.kind === 'fire' && (explicit || gestureOf(move) === 'fire'))
      atNode.set(distributorKey(move.distributor), [move]);
  // Two rings would look like a choice.
  if (moves.length === 1 && atNode.size > 1) atNode.delete(sourceOf(moves[0]));
  return {
    enabled: new Set(atNode.keys()),
    onchannel: (name) => offer(atNode.get(name) ?? []),
    ondistributor: (distributor) => offer(atNode.get(distributorKey(distributor)) ?? []),
    buttonLabel(id) {
      const there = atNode.get(id) ?? [];
      return there.length === 1 ? plainText(moveLabel(there[0], moves)) : `Moves at ${id}`;
    },
  };
}
