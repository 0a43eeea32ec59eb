import type { Marking } from '../../engine/net/firing.ts';
import { isDuplicator, isLoser, localsOf, type Distributor, type Net } from '../../engine/net/net.ts';
import { squaresOf } from '../../engine/layout/nodes.ts';

const conjunction = new Intl.ListFormat('en-GB');

export const countedInDigits = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** "bridge from a to b", "distributor from a to b and c, for packets that satisfy p". */
export function describeDistributor(distributor: Distributor): string {
  const { source, targets, filter } = distributor;
  if (isLoser(distributor)) return `loser of ${source}`;
  if (isDuplicator(distributor)) return `duplicator of ${source}`;
  const kind = targets.length === 1 ? 'bridge' : 'distributor';
  const condition = filter ? `, for packets that ${filter.negated ? 'fail' : 'satisfy'} ${filter.predicate}` : '';
  return `${kind} from ${source} to ${conjunction.format(targets) || 'nowhere'}${condition}`;
}

/** A net in words, for readers who cannot see the drawing. */
export function describeNet(net: Net, marking?: Marking): string {
  if (net.channels.length === 0) return 'The empty net, which does nothing.';
  const sentence = (subject: string, items: readonly string[]) =>
    items.length > 0 ? [`${subject}: ${conjunction.format(items)}.`] : [];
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
      [...(marking ?? [])].map(([name, packets]) => `${packets} in ${name}`),
    ),
  ].join(' ');
}
