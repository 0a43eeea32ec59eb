import type { NodeId } from './props.ts';

/** The node that an event happened on. */
export function nodeAt(target: EventTarget | null): NodeId | undefined {
  const data = (target as Element | null)?.closest<SVGElement>(
    '[data-channel], [data-distributor], [data-addition]',
  )?.dataset;
  return data?.channel ?? data?.distributor ?? data?.addition;
}
