import { computers, deliver, emptyInbox, emptyWires, hasSeen, holdersOf, send } from '../../computers/delivery.ts';
import type { Copies, Scheme } from '../../computers/delivery.ts';

/** Every set of computers, the small ones first. */
export const inboxSets: readonly (readonly number[])[] = computers
  .reduce<number[][]>((sets, computer) => [...sets, ...sets.map((set) => [...set, computer])], [[]])
  .sort((a, b) => a.length - b.length);

/** The best try at getting a packet from computer 0 to these inboxes alone, step by step. It enters others only if it must. */
export function filling(scheme: Scheme, wanted: readonly number[], lossy: boolean): Copies[] {
  let copies = send(scheme, 0);
  const steps = [copies];
  while (!wanted.every((computer) => hasSeen(copies, computer))) {
    const news = copies.filter(({ wire, state }) => state === 'travelling' && !hasSeen(copies, wire.to));
    const next = news.find(({ wire }) => wanted.includes(wire.to)) ?? news.at(-1)!;
    steps.push((copies = deliver(copies, next.wire)));
  }
  const strays = lossy ? holdersOf(copies).filter((computer) => !wanted.includes(computer)) : [];
  return [...steps, strays.reduce(emptyInbox, emptyWires(copies))];
}

/** The inboxes that the best try fills though they are not wanted. */
export const footprintsOf = (scheme: Scheme, wanted: readonly number[], lossy: boolean): number[] =>
  holdersOf(filling(scheme, wanted, lossy).at(-1)!).filter((computer) => !wanted.includes(computer));
