import { between, clamp, mix } from '../../../engine/layout/geometry.ts';
import { squaresOf } from '../../../engine/layout/nodes.ts';
import type { Net } from '../../../engine/net/net.ts';
import { computers, type Scheme, type Wire } from '../../computers/delivery.ts';
import { courseOf, sendButtonAt, waitingOn, wireRadius, type Course } from '../../computers/floorplan.ts';
import { placeRadius } from '../../drawing/notation.ts';
import { circleAt, type ArrowEnd, type Picture } from './picture.ts';
import { channelAt, hubLink, links, partOfComputer, receiverOf, senderOf, squareAt } from './positions.ts';

/** The link on which the story's one packet waits. */
export const packetLink = 'l01';

/**
 * Computers on their way to being a net, in three stages, each a unit of `stage`: inboxes and send buttons round off,
 * plugs move in and grow arrows, and wires shrink to circles.
 */
export function fromComputers(net: Net, scheme: Scheme, stage: number): Picture {
  const [inboxes, arrows, shrunk] = [0, 1, 2].map((start) => clamp(stage - start, 0, 1));
  const wireOf = (link: string, computer: number): Wire =>
    scheme === 'direct' ? { from: 'medium', to: computer } : links.get(link)!.wire;

  function shrinking(link: string, computer: number): Course {
    const { start, end } = courseOf(wireOf(link, computer));
    return { start: between(start, channelAt(link), shrunk), end: between(end, channelAt(link), shrunk) };
  }

  function endAt(channel: string, computer: number, isSource: boolean): ArrowEnd {
    if (!links.has(channel)) return circleAt(channelAt(channel));
    // A wire to the medium carries packets both ways, so both arrows meet it at the computer.
    const { start, end } = shrinking(channel, computer);
    return { ...(isSource || scheme === 'direct' ? end : start), radius: mix(wireRadius, placeRadius, shrunk) };
  }

  const squares = squaresOf(net).map((square) => {
    const sender = senderOf(square);
    const computer = sender ?? receiverOf(square)!;
    const origin =
      sender === undefined
        ? courseOf(wireOf(square.source, computer)).end
        : between(sendButtonAt(sender), partOfComputer(sender, 'sendButton'), inboxes);
    return {
      at: between(origin, squareAt(square, net), arrows),
      scale: sender === undefined ? 1 : arrows,
      source: endAt(square.source, computer, true),
      targets: square.targets.map((target) => endAt(target, computer, false)),
      lit: arrows > 0 && arrows < 1,
    };
  });
  const courses =
    scheme === 'direct'
      ? computers.map((computer) => shrinking(hubLink, computer))
      : [...links].map(([link, { wire }]) => shrinking(link, wire.to));
  const packetAt = between(waitingOn(links.get(packetLink)!.wire), channelAt(packetLink), shrunk);
  return {
    inboxes,
    arrows,
    squares,
    wires: courses.map((course) => ({ course, progress: shrunk })),
    links: [],
    ...(scheme === 'direct' ? { medium: shrunk } : { packets: [{ at: packetAt, progress: shrunk }] }),
  };
}
