import { mentionsOf, subtermsOf, termsIn, type Term } from '../language/term.ts';
import type { Side } from '../net/claim.ts';
import { expand, nameOfRef, type ChannelRef } from '../net/expand.ts';
import type { Net } from '../net/net.ts';
import type { SourceReading } from '../net/read.ts';

/** One visit of the expansion to a term. A term in a product or a definition can have many. */
export interface Instance {
  readonly term: Term;
  readonly parent?: Instance;
  /** A product has one for each of its values, and a use has the body of its definition. */
  readonly children: Instance[];
  /** The channel that each of `mentionsOf(term)` stands for, by its name in the net. */
  mentioned: string[];
  /** The channels that a restriction makes, by their names in the net. */
  bound: string[];
  /** Whether its text serves something else too: another use of its definition, or another value of a product. */
  readonly shared: boolean;
  readonly inProduct: boolean;
  readonly depth: number;
}

/** One side of a claim, traced back to its text. */
export interface TracedSide {
  readonly text: string;
  readonly reading: SourceReading;
  readonly net: Net;
  /** In the order of expansion, so the whole side comes first. */
  readonly instances: readonly Instance[];
}

/** How often the text uses each definition. */
export function countUses({ statements }: SourceReading): Map<string, number> {
  const uses = new Map<string, number>();
  for (const term of termsIn(statements).flatMap(subtermsOf))
    if (term.kind === 'use') uses.set(term.name.text, (uses.get(term.name.text) ?? 0) + 1);
  return uses;
}

export function traceSide(text: string, reading: SourceReading, index: number, side: Side): TracedSide {
  const uses = countUses(reading);
  const sharesChildren = ({ term, shared }: Instance) =>
    shared || term.kind === 'for' || (term.kind === 'use' && uses.get(term.name.text) !== 1);
  const visits: { instance: Instance; places: ChannelRef[] }[] = [];
  let current: Instance | undefined;
  const { net, locals } = expand(reading.checks[index][side], reading.definitions, (term, placeOf) => {
    const parent = current;
    const shared = parent ? sharesChildren(parent) : false;
    const inProduct = parent ? parent.inProduct || parent.term.kind === 'for' : false;
    const depth = (parent?.depth ?? 0) + 1;
    current = { term, parent, children: [], mentioned: [], bound: [], shared, inProduct, depth };
    parent?.children.push(current);
    visits.push({ instance: current, places: mentionsOf(term).map(placeOf) });
    return () => (current = parent);
  });
  // Local channels get their names last, and are listed in the order of their restrictions.
  let made = 0;
  for (const { instance, places } of visits) {
    instance.mentioned = places.map(nameOfRef);
    if (instance.term.kind === 'new') instance.bound = instance.term.names.map(() => locals[made++].name);
  }
  return { text, reading, net, instances: visits.map(({ instance }) => instance) };
}

/** Whether these names, written at the instance, would stand for the channels that have them in the net. */
export function canName(instance: Instance, channels: readonly string[], locals: ReadonlySet<string>): boolean {
  return channels.every((channel) => {
    for (let outer = instance.parent; outer; outer = outer.parent) {
      const { term, bound } = outer;
      if (term.kind === 'for' && term.variable.text === channel) return false;
      const position = term.kind === 'new' ? term.names.findLastIndex(({ text }) => text === channel) : -1;
      if (position >= 0) return bound[position] === channel;
    }
    return !locals.has(channel);
  });
}
