// The defender's winning strategy on the theorem, under `sync`. It keeps two things true of the nets: their inboxes
// hold the same packets, and either both have a packet in transit (in a local channel) or neither has.
import { actionOf, fire, movesOf, producedBy, type Marking, type Move } from '../../../engine/net/firing.ts';
import { channel, listed, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
import { duplicator, globalsOf, localsOf, loser, type Distributor, type Net } from '../../../engine/net/net.ts';

export interface State {
  readonly net: Net;
  readonly marking: Marking;
}

const inTransit = ({ net, marking }: State): string[] =>
  localsOf(net).flatMap((name) => Array<string>(marking.get(name) ?? 0).fill(name));

const surplus = (own: Marking, other: Marking, name: string): number => (own.get(name) ?? 0) - (other.get(name) ?? 0);

/** A shortest chain of firings that carries a packet in transit to the inbox. */
function routeTo(inbox: string, state: State): Distributor[] {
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
export function answer(attack: Move, attacked: State, { net, marking }: State): Move[] {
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

/** What the defender does in an answer, as the end of a sentence. */
export function answerStory(moves: readonly Move[], net: Net): Phrase {
  const inboxes = globalsOf(net);
  const silent = moves.flatMap((move) => (move.kind === 'fire' ? [move.distributor] : []));
  const lost = silent.filter(({ targets }) => targets.length === 0).map(({ source }) => source);
  const delivered = moves.flatMap((move) => producedBy(move, [])).filter((name) => inboxes.includes(name));
  const wiped = lost.filter((name) => inboxes.includes(name));
  const emptied = localsOf(net).filter((name) => lost.includes(name));
  const footprints = wiped.length > 1 ? 'footprints' : 'footprint';
  const deeds: (Phrase | false)[] = [
    silent.length < moves.length && ['does the same'],
    silent.some(({ source, targets }) => targets.includes(source)) && ['duplicates its packet'],
    delivered.length > 0 && phrase`takes a copy to ${channel(delivered.at(-1)!)}`,
    wiped.length > 0 &&
      phrase`loses the ${delivered.length > 0 ? footprints : 'packet'} in ${listed(wiped.map(channel))}`,
    emptied.length > 0 && phrase`empties ${listed(emptied.map(channel))}`,
  ];
  const done = deeds.filter((deed) => deed !== false);
  return done.length > 0 ? listed(done) : ['need not move'];
}
