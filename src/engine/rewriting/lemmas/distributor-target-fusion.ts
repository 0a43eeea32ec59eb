import { bridge } from '../../net/net.ts';
import { bridgesBetween, duploser, type LemmaDefinition } from '../matching/definition.ts';
import { lookupOf } from '../matching/lookup.ts';
import { adjacentTo, bridgedFrom, bridgeEnds, plainDistributors, targetChoices } from '../matching/places.ts';

export const distributorTargetFusion: LemmaDefinition<{ a: string; bs: readonly string[]; c: string }> = {
  name: 'Fusion',
  gist: 'Send to a hub in place of the channels around it.',
  verbs: { forward: 'Fuse targets', backward: 'Spread them' },
  variables: (bs) => ({ a: 'a', bs, c: 'c' }),
  pattern: ({ a, bs, c }) => ({
    context: [...duploser(c), ...bs.flatMap((b) => bridgesBetween(b, c))],
    before: [{ source: a, targets: bs }],
    after: [bridge(a, c)],
  }),
  *candidates(net, forward) {
    if (forward) {
      for (const { source: a, targets: bs } of plainDistributors(net))
        for (const c of adjacentTo(net, bs[0])) yield { a, bs, c };
      return;
    }
    const { has } = lookupOf(net);
    const places = bridgeEnds(net).map(([a, c]) => {
      return { a, c, pool: duploser(c).every(has) ? bridgedFrom(net, c).filter((b) => has(bridge(b, c))) : [] };
    });
    for (const [{ a, c }, bs] of targetChoices(places)) yield { a, bs, c };
    for (const { a, c, pool } of places)
      if (pool.length === 0) for (const b of adjacentTo(net, c)) yield { a, bs: [b], c };
  },
};
