import { phrase } from '../../explanation/phrase.ts';
import { bridge, duplicator, loser } from '../../net/net.ts';
import type { LemmaDefinition } from '../matching/definition.ts';
import { lookupOf } from '../matching/lookup.ts';
import { distributorsPhrase } from '../../explanation/distributor.ts';
import { bridgedFrom, channelNames, plainDistributors, targetChoices } from '../matching/places.ts';

export const distributorSplit: LemmaDefinition<{ a: string; bs: readonly string[] }> = {
  name: 'Split',
  gist: 'Turn a distributor into one bridge for each target.',
  verbs: { forward: 'Split it', backward: 'Merge bridges' },
  variables: (bs) => ({ a: 'a', bs }),
  pattern: ({ a, bs }) => ({
    context: [duplicator(a), ...bs.map(loser)],
    before: [{ source: a, targets: bs }],
    after: bs.map((b) => bridge(a, b)),
  }),
  *candidates(net, forward) {
    if (forward) return yield* plainDistributors(net).map(({ source: a, targets: bs }) => ({ a, bs }));
    const { has } = lookupOf(net);
    const places = channelNames(net).map((a) => {
      const all = bridgedFrom(net, a);
      return { a, all, pool: has(duplicator(a)) ? all.filter((b) => has(loser(b))) : [] };
    });
    for (const [{ a }, bs] of targetChoices(places)) yield { a, bs };
    for (const { a, all, pool } of places) if (pool.length < all.length) yield { a, bs: all };
  },
  action: (_, forward, { before }) => phrase`${forward ? 'split' : 'merge'} ${distributorsPhrase(before)}`,
};
