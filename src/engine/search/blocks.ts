import type { Budget } from '../kernel/budget.ts';
import { append } from './tokens.ts';

export interface Refinement {
  readonly places: readonly number[];
  /** The block of each place, which `refine` keeps up to date. All start in block 0. */
  readonly blockOf: number[];
  /** What a place does, in terms of today's blocks. */
  readonly signatureOf: (place: number) => string;
  /** The places whose signatures mention the block of this one. */
  readonly usersOf: (place: number) => readonly number[];
  /** Asked whenever nothing splits any more, for places of one block that are to be set apart all the same. */
  readonly singleOut?: (blocks: readonly ReadonlySet<number>[]) => readonly number[];
}

/** Splits one block until all places of a block have the same signature. */
export function refine(
  { places, blockOf, signatureOf, usersOf, singleOut }: Refinement,
  budget: Budget,
): Set<number>[] {
  const blocks = [new Set(places)];
  for (let stale = new Set(places); stale.size > 0;) {
    const alike = new Map<string, number[]>();
    for (const place of stale) append(alike, `${blockOf[place]} ${signatureOf(place)}`, place);
    const splits = new Map<number, Set<number>[]>();
    for (const group of alike.values()) append(splits, blockOf[group[0]], new Set(group));
    stale = new Set();
    for (const [block, parts] of splits) {
      for (const part of parts) for (const place of part) blocks[block].delete(place);
      // The largest part keeps the number, so a place moves only a logarithmic number of times.
      const [largest, ...others] = [blocks[block], ...parts].sort((a, b) => b.size - a.size);
      blocks[block] = largest;
      for (const part of others.filter(({ size }) => size > 0)) {
        for (const place of part) {
          budget.spend(8 + usersOf(place).length);
          blockOf[place] = blocks.length;
          for (const user of usersOf(place)) stale.add(user);
        }
        blocks.push(part);
      }
    }
    if (stale.size === 0) stale = new Set(singleOut?.(blocks));
  }
  return blocks;
}
