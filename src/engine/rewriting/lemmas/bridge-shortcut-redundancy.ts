import { channel, phrase } from '../../explanation/phrase.ts';
import { bridge } from '../../net/net.ts';
import type { LemmaDefinition } from '../matching/definition.ts';
import { distributorPhrase } from '../../explanation/distributor.ts';
import { bridgedFrom, bridgeEnds } from '../matching/places.ts';

export const bridgeShortcutRedundancy: LemmaDefinition<{ a: string; b: string; c: string }> = {
  name: 'Shortcut',
  gist: 'Add or remove a bridge that cuts short two others.',
  verbs: { forward: 'Remove one', backward: 'Add one' },
  variables: () => ({ a: 'a', b: 'b', c: 'c' }),
  pattern: ({ a, b, c }) => ({ context: [bridge(a, b), bridge(b, c)], before: [bridge(a, c)], after: [] }),
  *candidates(net) {
    for (const [a, b] of bridgeEnds(net)) for (const c of bridgedFrom(net, b)) yield { a, b, c };
  },
  action: ({ a, b, c }, forward) =>
    phrase`${forward ? 'remove' : 'add'} ${distributorPhrase(bridge(a, c))}, a shortcut past ${channel(b)}`,
  handle: ({ b }, forward) => (forward ? undefined : b),
};
