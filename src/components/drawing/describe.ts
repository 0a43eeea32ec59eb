import { filterKinds, filterParts, marks } from '../../engine/language/constructs.ts';
import { emptyMarking, packetsOf, spentMemoriesOf } from '../../engine/net/firing.ts';
import { isDuplicator, isLoser, localsOf, markOf, type Distributor, type Net } from '../../engine/net/net.ts';
import { squaresOf } from '../../engine/layout/nodes.ts';

// Every drawing is described as it wakes, and the first use of Intl takes a phone a tenth of a second.

/** As in "0, 1 and 3". */
export const inWords = (items: readonly (string | number)[], joint = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;

export const countedInDigits = (count: number, noun: string): string =>
  `${count < 1000 ? count : count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** "bridge from a to b", "distributor from a to b and c, for packets that satisfy p". */
export function describeDistributor(distributor: Distributor): string {
  const { source, targets, filter } = distributor;
  const mark = markOf(distributor);
  if (mark) return `${marks[mark].name} of ${source}`;
  const kind = targets.length === 1 ? 'bridge' : 'distributor';
  const parts = filter && filterParts(filter);
  const condition = parts ? `, for ${filterKinds[parts.kind].passes} ${parts.name}` : '';
  return `${kind} from ${source} to ${inWords(targets) || 'nowhere'}${condition}`;
}

/** A net in words, for readers who cannot see the drawing. */
export function describeNet(net: Net, marking = emptyMarking): string {
  if (net.channels.length === 0) return 'The empty net, which does nothing.';
  const sentence = (subject: string, items: readonly string[]) =>
    items.length > 0 ? [`${subject}: ${inWords(items)}.`] : [];
  const sources = (test: (distributor: Distributor) => boolean) => net.distributors.filter(test).map((d) => d.source);
  return [
    ...sentence(
      countedInDigits(net.channels.length, 'channel'),
      net.channels.map(({ name }) => name),
    ),
    ...sentence('Local', localsOf(net)),
    ...sentence('Losing packets', sources(isLoser)),
    ...sentence('Duplicating packets', sources(isDuplicator)),
    ...squaresOf(net).map((square) => `A ${describeDistributor(square)}.`),
    ...sentence(
      'Packets',
      [...packetsOf(marking)].map(([name, packets]) => `${packets} in ${name}`),
    ),
    ...sentence('Spent memories', spentMemoriesOf(marking)),
  ].join(' ');
}
