import type { Homomorphism } from '../kernel/monoid.ts';
import { roots, type Tokens } from '../net/system.ts';
import { Base, plain, rootPair, type Part } from './base.ts';
import { Congruence } from './congruence.ts';
import { explorer } from './explorer.ts';
import { isRoot, type Prover } from './prover.ts';
import type { Bounds } from './splitter.ts';
import { States } from './states.ts';
import { append, bySize } from './tokens.ts';

/** How many smaller states of its class a state is tried against. */
const partners = 4;

/** The proved equations without those that follow from others, and the states that they connect. */
function survey(prover: Prover, classes: Homomorphism): { congruence: Congruence; states: States } {
  const { theory, budget } = prover;
  const congruence = new Congruence();
  const size = (id: number) => theory.facts[id].from.length + theory.facts[id].to.length;
  budget.spend(4 * prover.equations.length ** 2);
  const equations = prover.equations
    .toSorted((a, b) => size(a) - size(b))
    .filter((id) => congruence.add(theory.normal(theory.facts[id].from), theory.normal(theory.facts[id].to)));
  return { congruence, states: new States(prover, classes, equations) };
}

/**
 * Tries the roots, and else equations between small states of one class, smallest first. A proved equation merges
 * places or gives the defender a new move, so what failed before may succeed after it. Returns whether any was proved.
 */
export function proveEquations(prover: Prover, classes: Homomorphism, bounds: Bounds): boolean {
  const { congruence, states } = survey(prover, classes);
  const base = new Base(prover, explorer(prover, states, bounds));
  if (base.establish([rootPair])) return true;

  const byClass = new Map<number, Tokens[]>();
  const homes = [roots.left, roots.right].map((root) => prover.livePlaces([root]).filter((place) => !isRoot(place)));
  let layers = homes.map((): Tokens[] => [[]]);
  for (let size = 1; size <= bounds.pair; size++) {
    layers = layers.map((layer, side) =>
      layer.flatMap((tokens) => {
        prover.budget.spend(homes[side].length * (4 + congruence.size));
        const larger = homes[side].filter((place) => place >= (tokens.at(-1) ?? 0)).map((place) => [...tokens, place]);
        return larger.filter((state) => congruence.reduce(state) === state);
      }),
    );
    const proved: Part[] = [];
    for (const { tokens, value } of new Set(
      layers
        .flat()
        .sort(bySize)
        .map((state) => states.of(state)),
    )) {
      if (congruence.reduce(tokens) !== tokens) continue;
      const partner = byClass
        .get(value)
        ?.slice(0, partners)
        .find((smaller) => base.prove(plain(tokens, smaller)));
      if (partner) {
        proved.push(plain(tokens, partner));
        congruence.add(tokens, partner);
      } else append(byClass, value, tokens);
    }
    if (base.commit(proved)) return true;
  }
  return false;
}
