import { Budget } from '../kernel/budget.ts';
import type { Case, Certificate, Partition } from '../kernel/certificate.ts';
import { otherSide, type Assignment, type Claim, type Side, type Sides } from '../net/claim.ts';
import { actionOf, consumedBy, emptyMarking, fire, isSpent, memoryOf } from '../net/firing.ts';
import type { Action, Marking, Move } from '../net/firing.ts';
import { labelling, renamedNets, type Renaming } from '../net/matching.ts';
import { distributorKey } from '../net/net.ts';
import { buildSystem, exposedAction, roots } from '../net/system.ts';
import type { Defence } from './defender.ts';
import { tokensOf } from './shortest-run.ts';
import { strategy } from './strategy.ts';
import { defenceByPartition } from './with-memory.ts';

/** Answers each move with the same one under the other net's names. */
function mirror(claim: Claim, renaming: Renaming): Defence {
  const [left, right] = renamedNets(claim, renaming);
  const twinsOf = (own: typeof left, other: typeof left) =>
    new Map([...own].map(([key, distributor]) => [distributorKey(distributor), other.get(key)!]));
  const twins = { left: twinsOf(left, right), right: twinsOf(right, left) };
  const next: Defence = {
    answer(attacked, move) {
      if (move.kind === 'output' || !move.distributor) return { moves: [move], next };
      return { moves: [{ ...move, distributor: twins[attacked].get(distributorKey(move.distributor))! }], next };
    },
  };
  return next;
}

/** Plays from a certificate of `equivalent`, starting with both of the claim's playable nets empty. */
export function startDefence(claim: Claim, certificate: Certificate, assignment: Assignment): Defence {
  if (certificate.verdict !== 'equivalent') throw new TypeError('The certificate proves no equivalence.');
  if (certificate.version === 3 && certificate.argument === 'renaming') return mirror(claim, certificate);
  const kind = assignment.toSorted().join();
  const proof = certificate.cases.find((one) => one.assignment.toSorted().join() === kind);
  if (!proof) throw new TypeError('The certificate proves no equivalence for this kind of packet.');
  if (certificate.version === 2) return defenceByPartition(claim, proof as Partition);
  const exposure = certificate.version === 3 ? certificate : undefined;
  const system = buildSystem(claim, assignment, exposure);
  const reply = strategy(system, (proof as Case).steps, new Budget(Infinity));

  function seenOf(side: Side, move: Move, marking: Marking): Action {
    const memory = memoryOf(move);
    if (!exposure || memory === undefined || exposure.redundant[side].includes(memory)) return actionOf(move);
    return exposedAction(move, labelling(exposure.memories[side])(memory), !isSpent(marking, memory));
  }

  const at = (markings: Sides<Marking>): Defence => ({
    answer(attacked, move) {
      const defending = otherSide(attacked);
      const result = fire(markings[attacked], move, assignment);
      const consumed = consumedBy(move);
      const moves = reply({
        attacker: tokensOf(system, attacked, markings[attacked]),
        result: tokensOf(system, attacked, result),
        action: system.actions.get(seenOf(attacked, move, markings[attacked]))!,
        defender: tokensOf(system, defending, markings[defending]),
        source: consumed === undefined ? roots[attacked] : system.placeOf[attacked].get(consumed)!,
      }).map((id) => system.moves[id]);
      const answered = moves.reduce((marking, one) => fire(marking, one, assignment), markings[defending]);
      return { moves, next: at({ ...markings, [attacked]: result, [defending]: answered }) };
    },
  });
  return at({ left: emptyMarking, right: emptyMarking });
}
