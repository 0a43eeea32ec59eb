// The defender's winning strategy on the theorem, under `sync`. It keeps two things true of the nets: their inboxes
// hold the same packets, and either both have a packet in transit (in a local channel) or neither has.
import { actionOf, fire, movesOf, type Marking, type Move } from '../net/firing.ts';
import { duplicator, globalsOf, localsOf, loser, type Distributor, type Net } from '../net/net.ts';

interface NetState {
  readonly net: Net;
  readonly marking: Marking;
}

const inTransit = ({ net, marking }: NetState): string[] =>
  localsOf(net).flatMap((name) => Array<string>(marking.get(name) ?? 0).fill(name));

const surplus = (own: Marking, other: Marking, name: string): number => (own.get(name) ?? 0) - (other.get(name) ?? 0);

/** A shortest chain of firings that carries a packet in transit to the inbox. */
function routeTo(inbox: string, state: NetState): Distributor[] {
  const locals = localsOf(state.net);
  const routes = new Map<string, Distributor[]>(inTransit(state).map((name) => [name, []]));
  for (const [name, route] of routes)
    for (const distributor of state.net.distributors.filter(({ source }) => source === name)) {
      if (distributor.targets.includes(inbox)) return [...route, distributor];
      for (const target of distributor.targets)
        if (locals.includes(target) && !routes.has(target)) routes.set(target, [...route, distributor]);
    }
  throw new RangeError(`No packet in transit can reach ${inbox}.`);
}

/** The defender's moves in answer to `attack`, which has left the attacker's net in the state `attacked`. */
export function answer(attack: Move, attacked: NetState, { net, marking }: NetState): Move[] {
  const moves: Move[] = [];
  const make = (move: Move) => {
    marking = fire(marking, move);
    moves.push(move);
  };
  const silently = (distributor: Distributor) => make({ kind: 'fire', distributor });
  const stillInTransit = inTransit(attacked).length > 0;

  if (attack.kind !== 'fire') make(movesOf(net, 'sync').find((move) => actionOf(move) === actionOf(attack))!);

  for (const inbox of globalsOf(net).filter((name) => surplus(attacked.marking, marking, name) > 0)) {
    const route = routeTo(inbox, { net, marking });
    const usesUp = route.at(-1)!.targets.length === 1 && inTransit({ net, marking }).length === 1;
    if (usesUp && stillInTransit) silently(duplicator(route[0].source));
    route.forEach(silently);
  }

  for (const inbox of globalsOf(net)) while (surplus(marking, attacked.marking, inbox) > 0) silently(loser(inbox));
  if (!stillInTransit) inTransit({ net, marking }).map(loser).forEach(silently);
  return moves;
}
