import type { XmlElement } from '@rgrove/parse-xml';
import { filterKinds, type Filter, type FilterKind } from '../../language/constructs.ts';
import { quote } from '../../language/diagnostic.ts';
import { exceedsTextLimit, tooMuchText } from '../../language/limits.ts';
import { channelNameFault, filterNameFault, FreshNames, normalName } from '../../language/name.ts';
import type { ChannelPosition, Layout, Point } from '../../net/layout.ts';
import { distributorKey, makeNet, markOf, type Net } from '../../net/net.ts';
import { isCoordinate, labelSides } from '../draft.ts';
import { distance } from '../../layout/geometry.ts';
import { rounded } from '../positions.ts';
import { FileError, listOf, refusalOf } from '../refusal.ts';
import { attributeOf, childOf, childrenOf, rootOf, tagOf } from '../xml.ts';
import { labelText, ownOf, pointOf, show, titleOf } from './element.ts';
import { petriNetOf, type PetriNet } from './petri-net.ts';
import { omissionsOf } from './omissions.ts';
import { pixelsPerUnit } from './write.ts';

export interface ImportedNet {
  readonly title: string;
  readonly net: Net;
  readonly layout: Layout;
  /** All that was left out or changed, for the reader. */
  readonly notes: readonly string[];
}

/** The legal name nearest to any text: `Buffer 2` becomes `buffer2`, and `7` becomes `p7`. */
function channelName(title: string): string {
  if (!channelNameFault(title)) return normalName(title);
  const words = (title.match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).join('_');
  const name = words.replace(/^\P{Ll}+/u, (capitals) => capitals.toLowerCase());
  return normalName(channelNameFault(name) ? `p${/^\p{L}/u.test(name) ? '_' : ''}${name}` : name);
}

function namesOf(places: readonly XmlElement[]): Map<XmlElement, string> {
  const fresh = new FreshNames([]);
  const exact = new Set(
    places.filter((place) => !channelNameFault(titleOf(place)) && fresh.reserve(normalName(titleOf(place)))),
  );
  return new Map(
    places.map((place) => [
      place,
      exact.has(place) ? normalName(titleOf(place)) : fresh.take(channelName(titleOf(place))),
    ]),
  );
}

function filterOf(transition: XmlElement): { filter?: Filter } {
  const filter = ownOf(transition, 'filter');
  if (!filter) return {};
  const [predicate, negated, memory] = ['predicate', 'negated', 'memory'].map((name) => attributeOf(filter, name));
  const names: Record<FilterKind, string | false | undefined> = {
    satisfies: memory === undefined && (negated ?? 'false') === 'false' && predicate,
    fails: memory === undefined && negated === 'true' && predicate,
    once: (predicate ?? negated) === undefined && memory,
  };
  const [kind, name] = Object.entries(names).find(([, name]) => name) ?? [];
  if (!name || filterNameFault(name)) throw new FileError(`The filter of transition ${show(transition)} is damaged.`);
  return { filter: filterKinds[kind as FilterKind].make(normalName(name)) };
}

const pixelsOf = (node: XmlElement): Point | undefined => pointOf(childOf(childOf(node, 'graphics'), 'position'));

/** Finds the positions of nodes. Another tool's drawing is scaled so that a shortish arc is one unit long. */
function positionFinder(net: XmlElement, { transitions }: PetriNet): (node: XmlElement) => Point | undefined {
  const origin = pointOf(ownOf(net, 'origin'));
  const lengths = transitions
    .map(({ element, source }) => [pixelsOf(element), pixelsOf(source)])
    .flatMap(([from, to]) => (from && to && distance(from, to) > 0 ? [distance(from, to)] : []))
    .sort((a, b) => a - b);
  if (!origin && transitions.length > 0 && lengths.length === 0) return () => undefined;
  const scale = origin ? pixelsPerUnit : (lengths[Math.floor(lengths.length / 4)] ?? pixelsPerUnit);
  return (node) => {
    const pixels = pixelsOf(node);
    if (!pixels) return undefined;
    const [x, y] = [(origin?.x ?? 0) + pixels.x / scale, (origin?.y ?? 0) - pixels.y / scale].map((v) =>
      rounded(v, origin ? 4 : 2),
    );
    return isCoordinate(x) && isCoordinate(y) ? { x, y } : undefined;
  };
}

function importNet(element: XmlElement): ImportedNet {
  const petriNet = petriNetOf(element);
  const names = namesOf(petriNet.places);
  const nameOf = (place: XmlElement) => names.get(place) as string;
  const positionOf = positionFinder(element, petriNet);
  const layout = { channels: new Map<string, ChannelPosition>(), distributors: new Map<string, Point>() };
  for (const [place, name] of names) {
    const position = positionOf(place);
    const label = labelSides.find((side) => side === attributeOf(ownOf(place, 'label'), 'side'));
    if (position) layout.channels.set(name, label ? { ...position, label } : position);
  }
  const seen = new Set<string>();
  const repeated: string[] = [];
  const distributors = petriNet.transitions.map(({ element: transition, source, targets }) => {
    const distributor = { source: nameOf(source), targets: targets.map(nameOf), ...filterOf(transition) };
    const key = distributorKey(distributor);
    const position = positionOf(transition);
    if (seen.has(key)) repeated.push(show(transition));
    else if (position && !markOf(distributor)) layout.distributors.set(key, position);
    seen.add(key);
    return distributor;
  });

  const notes = omissionsOf(petriNet);
  const renamed = [...names].filter(([place, name]) => name !== titleOf(place));
  if (renamed.length > 0)
    notes.push(
      `Some places have new names: ${listOf(renamed.map(([place, name]) => `${show(place)} is ${quote(name)}`))}.`,
    );
  if (petriNet.places.some((place) => titleOf(place).includes('\ufffd')))
    notes.push('Some names hold bytes that are not text in the encoding of the file. Save it as UTF-8.');
  if (repeated.length > 0) notes.push(`Transitions that repeat an earlier one count once: ${listOf(repeated)}.`);
  if (!ownOf(element, 'origin'))
    notes.push(
      'Distributors have no names, so those of the transitions are left out. Every channel is global until you make it local.',
    );
  const locals = petriNet.places.filter((place) => ownOf(place, 'local')).map(nameOf);
  return { title: labelText(element, 'name'), net: makeNet(distributors, locals, names.values()), layout, notes };
}

/** Every net of a PNML file, or else the first thing that does not fit. Never throws on a bad file. */
export function readPnml(text: string): { nets: ImportedNet[] } | { error: string } {
  if (exceedsTextLimit(text)) return { error: tooMuchText };
  try {
    const root = rootOf(text);
    const nets = tagOf(root) === 'pnml' ? childrenOf(root, 'net') : [];
    if (nets.length === 0) return { error: 'This XML is not PNML: it has no `<net>` inside a `<pnml>`.' };
    return { nets: nets.map(importNet) };
  } catch (error) {
    return refusalOf(error);
  }
}
