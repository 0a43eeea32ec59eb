// Where the parts of every net from M to D stand among the computers. A part's place follows from its job.
import { angleOf, between, towards, type Point } from '../../../engine/layout/geometry.ts';
import { bridge, distributorKey, type Distributor, type Net } from '../../../engine/net/net.ts';
import { receiveChannel, sendChannel } from '../../../engine/topology/channels.ts';
import { computers, type Wire } from '../../computers/delivery.ts';
import { middle, onScreen } from '../../computers/floorplan.ts';

type Offset = readonly [number, number];

/** On each screen, the circles stand on the outer side and the squares on the inner. */
const parts: readonly Record<'inbox' | 'receiving' | 'sendButton' | 'sending' | 'number', Offset>[] = [
  { inbox: [-27, -22], receiving: [-27, 25], sendButton: [27, -22], sending: [27, 25], number: [0, 0] },
  { inbox: [-28, -22], receiving: [28, -22], sendButton: [-28, 22], sending: [28, 22], number: [0, 0] },
  { inbox: [28, -22], receiving: [-28, -22], sendButton: [28, 22], sending: [-28, 22], number: [0, 0] },
  { inbox: [-27, 22], receiving: [-27, -25], sendButton: [27, 22], sending: [27, -25], number: [3, 6] },
];

export const partOfComputer = (computer: number, part: keyof (typeof parts)[number]): Point =>
  onScreen(computer, ...parts[computer][part]);

/** The link that becomes the medium. */
export const hubLink = 'l30';

export const links: ReadonlyMap<string, { readonly wire: Wire; readonly at: Point }> = new Map([
  ['l01', { wire: { from: 0, to: 1 }, at: { x: -92, y: -94 } }],
  ['l02', { wire: { from: 0, to: 2 }, at: { x: 92, y: -94 } }],
  ['l13', { wire: { from: 1, to: 3 }, at: { x: -92, y: 94 } }],
  ['l23', { wire: { from: 2, to: 3 }, at: { x: 92, y: 94 } }],
  [hubLink, { wire: { from: 3, to: 0 }, at: middle }],
]);

const channels = new Map([
  ...[...links].map(([name, { at }]) => [name, at] as const),
  ...computers.map((computer) => [sendChannel(computer), partOfComputer(computer, 'sendButton')] as const),
  ...computers.map((computer) => [receiveChannel(computer), partOfComputer(computer, 'inbox')] as const),
]);

export function channelAt(name: string): Point {
  const at = channels.get(name);
  if (!at) throw new Error(`The picture of the computers has no place for the channel ${name}.`);
  return at;
}

export const senderOf = ({ source }: Distributor): number | undefined =>
  computers.find((computer) => sendChannel(computer) === source);

export const receiverOf = ({ targets }: Distributor): number | undefined =>
  computers.find((computer) => targets.includes(receiveChannel(computer)));

export type Job = 'sending' | 'receiving' | 'passing on';

export const jobOf = (square: Distributor): Job =>
  senderOf(square) !== undefined ? 'sending' : receiverOf(square) !== undefined ? 'receiving' : 'passing on';

/** Computer 3 receives on two links, and has a square for each. */
const besideEachOther = new Map([
  ['l13', -7],
  ['l23', 23],
]);

export function squareAt(square: Distributor, net: Net): Point {
  const [sender, receiver] = [senderOf(square), receiverOf(square)];
  if (sender !== undefined) return partOfComputer(sender, 'sending');
  if (receiver !== undefined) {
    const { x, y } = partOfComputer(receiver, 'receiving');
    return { x: x + (besideEachOther.get(square.source) ?? 0), y };
  }
  const [from, to] = [channelAt(square.source), channelAt(square.targets[0])];
  const back = distributorKey(bridge(square.targets[0], square.source));
  const aside = net.distributors.some((other) => distributorKey(other) === back) ? 12 : 0;
  return towards(between(from, to, 0.5), angleOf(from, to) + Math.PI / 2, aside);
}
