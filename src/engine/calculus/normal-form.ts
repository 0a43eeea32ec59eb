import type { FreshNames } from '../language/name.ts';
import type { Chain } from './chain.ts';
import { freeChannelsOf, type ProcessPath } from './process.ts';
import { partKeysOf, pullToLeft } from './regroup.ts';

/** Leaves one copy of each distributor that is on both sides of a parallel composition. */
function dropCopies(chain: Chain, at: ProcessPath): void {
  const right = new Set(partKeysOf(chain.at(`${at}r`)));
  for (const copy of partKeysOf(chain.at(`${at}l`)).filter((key) => right.has(key))) {
    const alone = partKeysOf(chain.at(at)).length === 2;
    if (!alone) pullToLeft(chain, at, (key) => key === copy);
    chain.apply('distributor-idempotency', alone ? at : `${at}l`);
  }
}

/** Makes one normal form of two that stand in parallel. */
function merge(chain: Chain, at: ProcessPath, names: FreshNames): void {
  const [left, right] = [chain.at(`${at}l`), chain.at(`${at}r`)];
  if (left.kind === 'stop') chain.apply('parallel-left-identity', at);
  else if (right.kind === 'stop') chain.apply('parallel-right-identity', at);
  else if (right.kind === 'new') {
    if (freeChannelsOf(left).includes(right.channel)) chain.rename(`${at}r`, names.take(right.channel));
    chain.apply('scope-extension', at);
    merge(chain, `${at}b`, names);
  } else if (left.kind === 'new') {
    chain.apply('parallel-commutativity', at);
    merge(chain, at, names);
  } else dropCopies(chain, at);
}

/**
 * Brings a term without sends to the form `0`, or `new a, b, …. (P | Q | …)`, where the distributors all differ and
 * mention every local channel. The local channels then differ from each other and from the free ones.
 */
export function normalise(chain: Chain, names: FreshNames, at: ProcessPath = ''): void {
  const process = chain.at(at);
  if (process.kind === 'new') {
    normalise(chain, names, `${at}b`);
    if (!freeChannelsOf(process.body).includes(process.channel)) chain.apply('scope-redundancy', at);
  } else if (process.kind === 'parallel') {
    normalise(chain, names, `${at}l`);
    normalise(chain, names, `${at}r`);
    merge(chain, at, names);
  }
}
