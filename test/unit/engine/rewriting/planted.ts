import * as fc from 'fast-check';
import { makeNet } from '../../../../src/engine/net/net.ts';
import { ownRewrite, patternOf } from '../../../../src/engine/rewriting/lemma.ts';
import { arbitraryDistributor } from '../../arbitraries.ts';

export const names = ['a', 'b', 'c', 'x', 'y'];

const name = fc.constantFrom(...names);
const bs = fc.array(name, { maxLength: 3 });
const channelsOf = (rule) =>
  fc.record(
    Object.fromEntries(
      Object.keys(ownRewrite(rule, 1).channels).map((variable) => [variable, variable === 'bs' ? bs : name]),
    ),
  );

/**
 * A random net around one side of the rule, since chance alone hardly ever makes a match. Variables may coincide, side
 * conditions may fail, and sometimes one part is left out.
 */
export const plantedNet = (rule, memories = []) =>
  fc
    .record({
      channels: channelsOf(rule),
      noise: fc.array(arbitraryDistributor(names, { predicates: ['p'], memories, maxTargets: 2 }), { maxLength: 4 }),
      locals: fc.subarray(names),
      leftOut: fc.nat(15),
    })
    .map(({ channels, noise, locals, leftOut }) => {
      const rewrite = { ...rule, channels };
      const { context, before } = patternOf(rewrite);
      const distributors = [...[...context, ...before].filter((_, index) => index !== leftOut), ...noise];
      const used = makeNet(distributors).channels.map((channel) => channel.name);
      return {
        rewrite,
        net: makeNet(
          distributors,
          used.filter((channel) => locals.includes(channel)),
        ),
      };
    });
