import { deliver, deliverAll, emptyInbox, emptyWires, isUnderWay, send } from '../../computers/delivery.ts';
import type { Copies, Scheme } from '../../computers/delivery.ts';

/**
 * Computer 0 sends one message twice, among computers that remember it. The first time, every copy is lost but the one
 * for computer 3. The second time, none is. `via` is the computer through which relaying reaches 3.
 */
export function sentTwice(scheme: Scheme, via: 1 | 2): { first: Copies[]; second: Copies[] } {
  const route =
    scheme === 'direct'
      ? [{ from: 'medium', to: 3 } as const]
      : [
          { from: 0, to: via },
          { from: via, to: 3 },
        ];
  const first = [send(scheme, 0)];
  for (const wire of route) first.push(deliver(first.at(-1)!, wire, true));
  first.push(emptyWires(emptyInbox(first.at(-1)!, via)));

  const second = [send(scheme, 0, first.at(-1))];
  while (isUnderWay(second.at(-1)!)) second.push(deliverAll(second.at(-1)!, true));
  return { first, second };
}
