import { channel, phrase } from '../../explanation/phrase.ts';
import { bridgesBetween, duploser, type LemmaDefinition } from '../matching/definition.ts';
import { adjacentTo, channelNames, freshChannel } from '../matching/places.ts';

export const duplossDetourCollapse: LemmaDefinition<{ a: string; b: string }> = {
  name: 'Detour',
  gist: 'Drop a local detour that loses and copies.',
  verbs: { forward: 'Drop one', backward: 'Add one' },
  variables: () => ({ a: 'a', b: 'b' }),
  pattern: ({ a, b }) => ({ context: [], before: [...bridgesBetween(a, b), ...duploser(b)], after: duploser(a) }),
  bound: ({ b }) => b,
  *candidates(net, forward) {
    if (forward) for (const b of channelNames(net)) for (const a of adjacentTo(net, b)) yield { a, b };
    else {
      const b = freshChannel(net);
      for (const a of channelNames(net)) yield { a, b };
    }
  },
  action: ({ a, b }, forward) =>
    forward
      ? phrase`fold ${channel(b)} into ${channel(a)}`
      : phrase`hand the * of ${channel(a)} to a new detour, ${channel(b)}`,
  handle: ({ a, b }, forward) => (forward ? b : a),
};
