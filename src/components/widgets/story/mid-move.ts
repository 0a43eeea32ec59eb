import { between } from '../../../engine/layout/geometry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import { distributorKey, localsOf, type Distributor, type Net } from '../../../engine/net/net.ts';
import { circleAt, type Picture, type PicturedSquare } from './picture.ts';
import { channelAt, hubLink, jobOf, squareAt } from './positions.ts';

const notIn = (net: Net) => (square: Distributor) =>
  !net.distributors.some((other) => distributorKey(other) === distributorKey(square));

const sliding = (from: string, to: string, t: number) => circleAt(between(channelAt(from), channelAt(to), t));

/**
 * A move of the proof at time `t`, from 0 to 1. A square that takes over from another grows out of it, and its arrows
 * swing to their new ends. A link that goes sinks into the hub with its squares.
 */
export function midMove(before: Net, after: Net, t: number): Picture {
  const [removed, added] = [squaresOf(before).filter(notIn(after)), squaresOf(after).filter(notIn(before))];
  const sinks = (channel: string) => !after.channels.some(({ name }) => name === channel);
  const endOf = (channel: string) => sliding(channel, sinks(channel) ? hubLink : channel, t);
  const lit = t > 0 && t < 1;

  const moving = (square: Distributor, from: Net, to: Net): PicturedSquare => ({
    at: between(squareAt(square, from), squareAt(square, to), t),
    job: jobOf(square),
    source: endOf(square.source),
    targets: square.targets.map(endOf),
  });

  const growing = (square: Distributor, old: Distributor): PicturedSquare => ({
    at: between(squareAt(old, before), squareAt(square, after), t),
    job: jobOf(square),
    source: sliding(old.source, square.source, t),
    targets: square.targets.flatMap((target) =>
      (old.targets.includes(target) ? [target] : old.targets).map((from) => sliding(from, target, t)),
    ),
    lit,
  });

  function fading(square: Distributor): PicturedSquare {
    const still = moving(square, before, before);
    const at = [square.source, ...square.targets].some(sinks) ? between(still.at, channelAt(hubLink), t) : still.at;
    return { ...still, at, opacity: 1 - t, lit };
  }

  const changing =
    added.length === 0
      ? removed.map(fading)
      : added.map((square) =>
          removed[0] ? growing(square, removed[0]) : { ...moving(square, after, after), opacity: t, lit },
        );
  const kept = squaresOf(after).filter((square) => !added.includes(square));
  return {
    inboxes: 1,
    arrows: 1,
    wires: [],
    links: localsOf(before).map((name) => ({ name, at: endOf(name), opacity: sinks(name) ? 1 - t * t : 1 })),
    squares: [...kept.map((square) => moving(square, before, after)), ...changing],
  };
}
