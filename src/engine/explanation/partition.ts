import { Budget } from '../kernel/budget.ts';
import type { Partition } from '../kernel/certificate.ts';
import { reachOf, syncStates } from '../kernel/memory/partition.ts';
import { withCommas } from '../language/limits.ts';
import type { Claim } from '../net/claim.ts';
import { roots } from '../net/system.ts';
import { channelOf } from './formula.ts';
import { listed, phrase, type Phrase } from './phrase.ts';

/** More states than this take too long to list again for the sake of one sentence. */
const mostStates = 3000;

/** If the outputs that are still possible tell all classes apart but the first: the channels of those outputs. */
function tellingChannels(claim: Claim, { assignment, classes }: Partition): Phrase[] {
  if (claim.relation === 'strong' || claim.semantics === 'async' || classes.length > mostStates) return [];
  const space = syncStates(claim, assignment, new Budget(Infinity));
  const graph = classes.map((_, state) => space.transitions(state).filter(({ action }) => !action.endsWith('?')));
  const { sets, actions } = reachOf(graph, Array<number>(classes.length).fill(0), true, space.budget);
  const outputs = new Map(classes.map((one, state) => [one, sets[state]]));
  outputs.delete(classes[roots.left]);
  return new Set(outputs.values()).size === outputs.size ? actions.slice(1).sort().map(channelOf) : [];
}

/** Why two nets with a memory are equivalent for one kind of packet: a reason, if there is a simple one, and the proof. */
export function partitionAccount(claim: Claim, partition: Partition): { reason?: Phrase; proof: string } {
  const channels = tellingChannels(claim, partition);
  const [states, classes] = [partition.classes.length, new Set(partition.classes).size].map(withCommas);
  const which =
    channels.length > 1 ? phrase`which of ${listed(channels, 'and', 6)}` : phrase`whether ${channels[0] ?? ''}`;
  return {
    reason:
      channels.length > 0
        ? phrase`Once a value has made a difference to a net, only one thing matters: ${which} can still deliver it. Where the copies lie, and which memories are spent, does not show in any other way.`
        : undefined,
    proof: `Values never affect each other, so the checker follows one. It lists all ${states} states that the two nets can be in, leaving out copies that change nothing, and sorts them into ${classes === '1' ? 'one class' : `${classes} classes`}. States of one class can answer each other’s every move, and both nets start in the same class.`,
  };
}
