// The one drawing of the paper's four computers: at the compass points, with the hub in the middle.
// A layout needs no field for it. It shows a computer as long as one of that computer's channels stands at home.
import type { ChannelPosition, LabelSide, Layout, Point } from '../net/layout.ts';
import { distributorKey, markOf, type Distributor, type Net } from '../net/net.ts';
import { angleOf, between, distance, towards } from './geometry.ts';

export interface Computer extends Point {
  readonly number: number;
  /** Its two channels stand on its outer side, and its squares on the inner. */
  readonly inbox: ChannelPosition;
  readonly sendButton: ChannelPosition;
  readonly receiving: Point;
  readonly sending: Point;
}

const at = (x: number, y: number, label?: LabelSide): ChannelPosition => ({ x, y, ...(label && { label }) });

// No channel is on the grid that arranging and dragging use, so no other layout shows a computer by accident.
const upright = (number: number, up: number): Computer => ({
  number,
  ...at(0, 3 * up),
  inbox: at(-0.6, 3.44 * up, 'left'),
  sendButton: at(0.6, 3.44 * up, 'right'),
  receiving: at(-0.6, 2.5 * up),
  sending: at(0.6, 2.5 * up),
});

const sideways = (number: number, right: number): Computer => ({
  number,
  ...at(2.6 * right, 0),
  inbox: at(3.14 * right, 0.46, 'above'),
  sendButton: at(3.14 * right, -0.46, 'below'),
  receiving: at(2.04 * right, 0.46),
  sending: at(2.04 * right, -0.46),
});

export const fourComputers: readonly Computer[] = [upright(0, 1), sideways(1, -1), sideways(2, 1), upright(3, -1)];

export const middle = at(0, 0, 'right');

/** Computer 3 receives on two links, and has a square for each. */
const secondReceiving = at(0, -2.5);

/** Where the links stand. The middle goes to the link into computer 0, or to the medium. */
const linkSpots = new Map([
  ['l01', at(-1.5, 1.7, 'above left')],
  ['l02', at(1.5, 1.7, 'above right')],
  ['l13', at(-1.5, -1.7, 'below left')],
  ['l23', at(1.5, -1.7, 'below right')],
  ['l30', middle],
  ['m', middle],
  ['l10', middle],
]);

/** Give this as the layout of any net over s0 to s3 and r0 to r3. Its links and squares find their own places. */
export const computerLayout: Layout = {
  channels: new Map(
    fourComputers.flatMap(({ number, inbox, sendButton }) => [
      [`r${number}`, inbox],
      [`s${number}`, sendButton],
    ]),
  ),
  distributors: new Map(),
};

/** Files round positions. */
export const standsAt = (point: Point | undefined, spot: Point): boolean => !!point && distance(point, spot) < 0.02;

/** The computers that a layout shows. */
export const computersIn = ({ channels }: Layout): Computer[] =>
  fourComputers.filter(
    ({ number, inbox, sendButton }) =>
      standsAt(channels.get(`r${number}`), inbox) || standsAt(channels.get(`s${number}`), sendButton),
  );

/** Where a square belongs, by its job: the best spot first. */
function spotsFor({ source, targets }: Distributor, channels: Layout['channels']): Point[] {
  const computers = computersIn({ channels, distributors: new Map() });
  const sender = computers.find(({ number }) => source === `s${number}`);
  const receiver = computers.find(({ number }) => targets.includes(`r${number}`));
  if (sender) return [sender.sending];
  if (receiver?.number === 3) return source === 'l23' ? [secondReceiving] : [receiver.receiving, secondReceiving];
  if (receiver) return [receiver.receiving];
  const [from, to] = [channels.get(source), channels.get(targets[0])];
  if (!from || !to || from === to || targets.length > 1) return [];
  if (!standsAt(from, middle) && !standsAt(to, middle)) return [between(between(from, to, 0.5), middle, 0.12)];
  // Bridges to and from the hub keep to the right, like traffic.
  const along = standsAt(from, middle) ? between(from, to, 0.58) : between(to, from, 0.58);
  return [towards(along, angleOf(from, to) - Math.PI / 2, 0.29)];
}

/** If the layout shows computers, each node that it lacks is put where it belongs among them, if that spot is free. */
export function withComputerSpots(net: Net, layout: Layout): Layout {
  if (computersIn(layout).length === 0) return layout;
  const squares = net.distributors.filter((distributor) => !markOf(distributor));
  const [channels, distributors] = [new Map(layout.channels), new Map(layout.distributors)];
  const taken = [
    ...net.channels.flatMap(({ name }) => channels.get(name) ?? []),
    ...squares.flatMap((square) => distributors.get(distributorKey(square)) ?? []),
  ];
  function claim(positions: Map<string, Point>, id: string, spots: readonly Point[]) {
    const free = spots.find((spot) => taken.every((other) => distance(other, spot) > 0.45));
    if (positions.has(id) || !free) return;
    positions.set(id, free);
    taken.push(free);
  }
  for (const [name, spot] of [...computerLayout.channels, ...linkSpots])
    if (net.channels.some((channel) => channel.name === name)) claim(channels, name, [spot]);
  // The hub's squares choose last, so that one that takes over from another finds that one's spot.
  const fromHub = ({ source }: Distributor) => Number(standsAt(channels.get(source), middle));
  for (const square of squares.toSorted((a, b) => fromHub(a) - fromHub(b)))
    claim(distributors, distributorKey(square), spotsFor(square, channels));
  return { channels, distributors };
}
