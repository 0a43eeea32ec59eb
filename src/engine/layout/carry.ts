import { emptyLayout, type Layout, type Point } from '../net/layout.ts';
import { distributorKey, type Distributor, type Net } from '../net/net.ts';
import { cheapest, distance } from './geometry.ts';
import { squaresOf } from './nodes.ts';

export interface Drawing {
  readonly net: Net;
  readonly layout: Layout;
}

const namesOf = (net: Net): string[] => net.channels.map(({ name }) => name);

/** Whether a layout is for just these channels, as when the original is pasted back. */
const isFrom = (layout: Layout, names: ReadonlySet<string>): boolean =>
  layout.channels.size === names.size && [...names].every((name) => layout.channels.has(name));

/** How unlike two distributors are. */
function unlikeness(a: Distributor, b: Distributor): number {
  const shared = a.targets.filter((target) => b.targets.includes(target)).length;
  const sameTargets = shared > 0 && shared === a.targets.length && shared === b.targets.length;
  return a.source === b.source ? -shared : sameTargets ? 1 : Infinity;
}

/**
 * The positions that `net` takes over from the drawing that it was edited from. A renamed channel and a distributor
 * with other targets stay where they were, and a node that comes back returns to its place in `home`. Nothing is taken
 * over if the net is another one altogether.
 */
export function carry(before: Drawing, net: Net, home: Layout = emptyLayout): Layout {
  const [names, oldNames] = [new Set(namesOf(net)), new Set(namesOf(before.net))];
  const gone = [...oldNames].filter((name) => !names.has(name));
  const added = [...names].filter((name) => !oldNames.has(name));
  const kept = names.size - added.length;
  const renamed = new Map(gone.length === 1 && added.length === 1 ? [[gone[0]!, added[0]!]] : []);
  if (renamed.size === 0 && added.length > kept && isFrom(home, names)) return home;
  if (renamed.size === 0 && gone.length > kept && added.length > 0) return emptyLayout;
  const now = (name: string) => renamed.get(name) ?? name;

  const channels = new Map<string, Point>();
  const distributors = new Map<string, Point>();
  const isFree = (at: Point) => [...channels.values(), ...distributors.values()].every((p) => distance(p, at) >= 0.45);
  for (const [name, at] of before.layout.channels)
    if (oldNames.has(name) && names.has(now(name))) channels.set(now(name), at);

  const waiting = new Map(squaresOf(net).map((square) => [distributorKey(square), square]));
  const settle = (key: string, at: Point) => {
    distributors.set(key, at);
    waiting.delete(key);
  };
  // Typing `a -> bc` passes through a channel `b`, and the spot beside that is no good for the bridge to `bc`.
  const leadsNowhere = ({ targets }: Distributor) => targets.length > 0 && !targets.some((name) => names.has(name));
  const vacated = new Map<Distributor, Point>();
  for (const old of squaresOf(before.net)) {
    const at = before.layout.distributors.get(distributorKey(old));
    const square = { ...old, source: now(old.source), targets: old.targets.map(now) };
    if (at && waiting.has(distributorKey(square))) settle(distributorKey(square), at);
    else if (at && !leadsNowhere(square)) vacated.set(square, at);
  }
  for (const [old, at] of vacated) {
    if (waiting.size === 0) break;
    const [key, heir] = cheapest([...waiting], ([, square]) => unlikeness(old, square));
    if (unlikeness(old, heir) < Infinity) settle(key, at);
  }

  // The old places are of use only while the rest of the net still stands much as it did then.
  const atHome = [...channels].filter(
    ([name, at]) => distance(home.channels.get(name) ?? { x: NaN, y: NaN }, at) === 0,
  );
  if (atHome.length * 2 > channels.size) {
    for (const name of names) {
      const at = home.channels.get(name);
      if (at && !channels.has(name) && isFree(at)) channels.set(name, at);
    }
    for (const key of [...waiting.keys()]) {
      const at = home.distributors.get(key);
      if (at && isFree(at)) settle(key, at);
    }
  }
  return { channels, distributors };
}
