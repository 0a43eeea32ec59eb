import { bridge } from '../../net/net.ts';
import { bridgesBetween, type LemmaDefinition } from '../matching/definition.ts';
import { adjacentTo, bridgeEnds } from '../matching/places.ts';

export const bridgeSourceSwitch: LemmaDefinition<{ a1: string; a2: string; b: string }> = {
  name: 'Switch',
  gist: 'Start a bridge from the other of two channels that are joined both ways.',
  variables: () => ({ a1: 'a1', a2: 'a2', b: 'b' }),
  pattern: ({ a1, a2, b }) => ({ context: bridgesBetween(a1, a2), before: [bridge(a1, b)], after: [bridge(a2, b)] }),
  *candidates(net, forward) {
    for (const [from, b] of bridgeEnds(net))
      for (const to of adjacentTo(net, from)) yield forward ? { a1: from, a2: to, b } : { a1: to, a2: from, b };
  },
};
