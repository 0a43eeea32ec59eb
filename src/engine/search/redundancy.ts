import { findErasures } from './bridges.ts';
import { planner } from './planner.ts';
import type { Prover } from './prover.ts';

/** Derives a fact for each rule that the system leaves out, if the planner can. */
export function deriveLeftOut(prover: Prover): boolean {
  const { system, theory } = prover;
  if (system.leftOut.length === 0) return true;
  const colours = [...system.places.keys()];
  const plan = planner({ prover, erasures: findErasures(prover), colours, shortcuts: prover.shortcuts() });
  return system.leftOut.every(({ source, action, targets }) => {
    const [from, to] = [theory.normal([source]), theory.normal(targets)];
    const reply = plan({ attack: { action }, result: to, defender: from, standing: () => 'failed' });
    if (reply) prover.derive({ from, action, to }, reply.run);
    return reply !== undefined;
  });
}
