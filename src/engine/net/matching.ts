import { nameInFilter } from '../language/constructs.ts';
import { playableNets, sides, type Claim, type Sides } from './claim.ts';
import { distributorKey, localsOf } from './net.ts';

/** Names at one position of the two lists are matched. A name that its list leaves out is matched with itself. */
export type Matching = Sides<readonly string[]>;

export type Renaming = { readonly memories: Matching; readonly locals: Matching };

/** Matched names get the same label. Two names of one net never do, whatever the list holds. */
export function labelling(names: readonly string[]): (name: string) => string {
  const labels = new Map(names.map((name, i) => [name, `#${i}`]));
  return (name) => labels.get(name) ?? `=${name}`;
}

/** For each net, its distributors by their keys under the labels. */
export function renamedNets(claim: Claim, { locals, memories }: Renaming) {
  const nets = playableNets(claim);
  return sides.map((side) => {
    const [hidden, local, memory] = [new Set(localsOf(nets[side])), labelling(locals[side]), labelling(memories[side])];
    const channel = (name: string) => (hidden.has(name) ? local(name) : name);
    const entries = nets[side].distributors.map((one) => {
      const name = nameInFilter(one.filter, 'memory');
      const filter = name === undefined ? one.filter : { memory: memory(name) };
      return [distributorKey({ source: channel(one.source), targets: one.targets.map(channel), filter }), one] as const;
    });
    return new Map(entries);
  });
}

/** Then each net can copy the other's every move. */
export function areSameNets(claim: Claim, renaming: Renaming): boolean {
  const [left, right] = renamedNets(claim, renaming);
  return left.size === right.size && [...left.keys()].every((key) => right.has(key));
}
