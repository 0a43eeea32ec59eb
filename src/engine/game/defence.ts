import { Budget } from '../kernel/budget.ts';
import type { Certificate } from '../kernel/certificate.ts';
import { otherSide, type Assignment, type Claim, type Sides } from '../net/claim.ts';
import { actionOf, consumedBy, emptyMarking, fire, type Marking } from '../net/firing.ts';
import { buildSystem, roots } from '../net/system.ts';
import type { Defence } from './defender.ts';
import { tokensOf } from './shortest-run.ts';
import { strategy } from './strategy.ts';
import { defenceByPartition } from './with-memory.ts';

/** Plays from a certificate of `equivalent`, starting with both of the claim's playable nets empty. */
export function startDefence(claim: Claim, certificate: Certificate, assignment: Assignment): Defence {
  const kind = assignment.toSorted().join();
  const cases = certificate.verdict === 'equivalent' ? certificate.cases : [];
  const proof = cases.find((one) => one.assignment.toSorted().join() === kind);
  if (!proof) throw new TypeError('The certificate proves no equivalence for this kind of packet.');
  if ('classes' in proof) return defenceByPartition(claim, proof);
  const system = buildSystem(claim, assignment);
  const reply = strategy(system, proof.steps, new Budget(Infinity));

  const at = (markings: Sides<Marking>): Defence => ({
    answer(attacked, move) {
      const defending = otherSide(attacked);
      const result = fire(markings[attacked], move, assignment);
      const consumed = consumedBy(move);
      const moves = reply({
        attacker: tokensOf(system, attacked, markings[attacked]),
        result: tokensOf(system, attacked, result),
        action: system.actions.get(actionOf(move))!,
        defender: tokensOf(system, defending, markings[defending]),
        source: consumed === undefined ? roots[attacked] : system.placeOf[attacked].get(consumed)!,
      }).map((id) => system.moves[id]);
      const answered = moves.reduce((marking, one) => fire(marking, one, assignment), markings[defending]);
      return { moves, next: at({ ...markings, [attacked]: result, [defending]: answered }) };
    },
  });
  return at({ left: emptyMarking, right: emptyMarking });
}
