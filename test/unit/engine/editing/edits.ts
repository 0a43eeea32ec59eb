import * as fc from 'fast-check';
import type { Edit } from '../../../../src/engine/net/edit.ts';
import type { Net } from '../../../../src/engine/net/net.ts';

const newNames = ['n', 'a', 'x', "x'", 'i', 'l_01', 'new', 'constructor'];

/** An edit that is still to be fitted to a net. */
export const arbitraryChoice = fc.tuple(fc.nat(10), fc.nat(1000), fc.nat(1000), fc.nat(1000), fc.boolean());

export function chooseEdit(net: Net, [kind, i, j, k, on]): Edit {
  const pick = (items, n) => items[n % items.length];
  const fresh = pick(newNames, j);
  if (kind === 0 || net.channels.length === 0)
    return { kind: 'add channel', name: fresh, local: on, at: { x: i, y: j } };
  const [name, second, third] = [i, j, k].map((n) => pick(net.channels, n).name);
  const made = { source: name, targets: on ? [second] : [second, third] };
  const distributor = pick(net.distributors, k);
  if (kind === 1) return { kind: 'rename channel', name, to: fresh };
  if (kind === 2) return { kind: 'delete channel', name };
  if (kind <= 5) return { kind: pick(['set local', 'set loser', 'set duplicator'], kind), name, on };
  if (kind === 6 || !distributor) return { kind: 'add distributor', distributor: made, at: { x: i / 4, y: 1 - k / 8 } };
  if (kind === 7) return { kind: 'delete distributor', distributor };
  if (kind === 8) return { kind: 'replace distributor', distributor, by: made };
  if (kind === 9 || distributor.targets.length === 0) return { kind: 'add target', distributor, target: name };
  return { kind: 'remove target', distributor, target: pick(distributor.targets, i) };
}
