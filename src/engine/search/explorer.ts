import type { Defender } from './base.ts';
import type { Prover } from './prover.ts';
import { splitter, type Bounds, type Split } from './splitter.ts';
import { runTo, type Arrival, type State, type States } from './states.ts';
import { append } from './tokens.ts';

/** After this many replies that need new pairs, the cheapest is taken. */
const offers = 6;

/** Splitting recurses through the tokens of a state, so larger ones are left to other techniques. */
const mostTokens = 64;

/** Tries the states of the right class that the defender can reach, and each way of splitting them into small pairs. */
export function explorer(prover: Prover, states: States, bounds: Bounds): Defender {
  const searches = new Map<string, { rest: Generator<Arrival>; found: number; byClass: Map<number, Arrival[]> }>();
  const splitFor = splitter(prover, states, bounds);

  function* candidates(start: State, action: number, goal: State): Generator<Arrival> {
    const most = Math.max(goal.tokens.length, start.tokens.length) + bounds.slack;
    const key = `${start.id} ${action} ${most}`;
    if (!searches.has(key))
      searches.set(key, { rest: states.reach(start, action, most), found: 0, byClass: new Map() });
    const search = searches.get(key)!;
    yield* search.byClass.get(goal.value) ?? [];
    while (search.found < bounds.states) {
      const { value: arrival, done } = search.rest.next();
      if (done) return;
      search.found++;
      append(search.byClass, arrival.state.value, arrival);
      if (arrival.state.value === goal.value) yield arrival;
    }
  }

  return (challenge) => {
    if (challenge.result.length > mostTokens) return undefined;
    const goal = states.of(challenge.result);
    const split = splitFor(challenge);
    let best: (Split & { arrival: Arrival }) | undefined;
    let offered = 0;
    for (const arrival of candidates(states.of(challenge.defender), challenge.attack.action, goal)) {
      prover.budget.spend(2);
      const offer = split(goal, arrival.state);
      if (!offer) continue;
      if (!best || offer.price < best.price) best = { ...offer, arrival };
      if (best.price === 0 || ++offered === offers) break;
    }
    return best && { run: runTo(best.arrival), parts: best.parts };
  };
}
