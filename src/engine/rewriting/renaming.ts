import { localsOf, type Distributor, type Net } from '../net/net.ts';
import { lookupOf } from './matching/lookup.ts';

/**
 * New names for the local channels of `net` that make it `goal`, if there are any. Channels that no distributor touches
 * do not count. This backtracks, and gives up after `tries` choices, which only many look-alike local channels can use up.
 */
export function renamingTo(net: Net, goal: Net, tries = 2000): Map<string, string> | undefined {
  const [ours, theirs] = [lookupOf(net), lookupOf(goal)];
  const from = localsOf(net).filter((name) => ours.touching(name).length > 0);
  const to = localsOf(goal).filter((name) => theirs.touching(name).length > 0);
  if (from.length !== to.length || net.distributors.length !== goal.distributors.length) return undefined;
  if (
    net.channels.some(
      ({ name, local }) => !local && ours.touching(name).length > 0 && theirs.channel(name) !== 'global',
    )
  )
    return undefined;

  const renaming = new Map<string, string>();
  const rename = (name: string) => renaming.get(name) ?? name;
  const isOpen = (name: string) => ours.channel(name) === 'local' && !renaming.has(name);
  const fits = (d: Distributor) =>
    [d.source, ...d.targets].some(isOpen) ||
    theirs.has({ ...d, source: rename(d.source), targets: d.targets.map(rename) });

  function extend(unused: readonly string[]): boolean {
    if (unused.length === 0) return true;
    const name = from[renaming.size];
    const touching = ours.touching(name);
    for (const image of unused) {
      if (tries-- <= 0) return false;
      if (theirs.touching(image).length !== touching.length) continue;
      renaming.set(name, image);
      if (touching.every(fits) && extend(unused.filter((other) => other !== image))) return true;
      renaming.delete(name);
    }
    return false;
  }

  return net.distributors.every(fits) && extend(to) ? renaming : undefined;
}
