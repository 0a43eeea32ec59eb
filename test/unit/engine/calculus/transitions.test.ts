import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { markingOfProcess, namedApart, netOfProcess } from '../../../../src/engine/calculus/as-net.ts';
import { beside, processKey, subprocessesOf } from '../../../../src/engine/calculus/process.ts';
import { readProcess } from '../../../../src/engine/calculus/read.ts';
import { processOfTerm } from '../../../../src/engine/calculus/translate.ts';
import { infer, withoutStops } from '../../../../src/engine/calculus/transitions.ts';
import { expand } from '../../../../src/engine/net/expand.ts';
import { actionOf, emptyMarking, fire, isEnabled, movesOf } from '../../../../src/engine/net/firing.ts';
import { makeNet, localsOf } from '../../../../src/engine/net/net.ts';
import { readSource } from '../../../../src/engine/net/read.ts';
import { sortedNet } from '../../arbitraries.ts';
import { arbitraryTerm } from './terms.ts';

const value = { label: 1, satisfies: [] };
const withSend = (channel, text) => beside({ kind: 'send', channel, value }, readProcess(text).meaning);
const rulesOf = ({ rule, premises }) => [...premises.flatMap(rulesOf), rule];

test('a send and a receiver communicate, as equation (1) says', () => {
  const inference = infer(withSend('a', 'new m. (a => [b, m] | ?m)'), { send: 'l', receiver: 'rbl', value });
  expect(rulesOf(inference)).toEqual(['send', 'receive', 'parallel', 'restrict', 'communicate']);
  expect(inference.label).toEqual({ kind: 'tau' });
  expect(processKey(inference.after)).toBe('(0 | new m. ((b <| 1 | (m <| 1 | a => [b, m])) | m => []))');
});

test('a restriction keeps out a send on a channel of the same name, and the world outside', () => {
  const process = withSend('a', 'new a. a -> b');
  expect(infer(process, { send: 'l', receiver: 'rb', value })).toBeUndefined();
  expect(infer(process, { receiver: 'rb', value })).toBeUndefined();
  expect(infer(process, { send: 'l', value }).label).toEqual({ kind: 'output', channel: 'a', value });
});

test('a product does not capture a channel', () => {
  expect(processKey(readProcess('for x in [a]. new a. x -> a').meaning)).toBe("new a'. a => [a']");
});

/** Every transition that the rules give, for every pair of parties. */
function transitionsOf(process, offered) {
  const parts = subprocessesOf(process);
  const sends = parts.filter(([, { kind }]) => kind === 'send').map(([send, { value }]) => ({ send, value }));
  const receivers = parts.filter(([, { kind }]) => kind === 'distributor').map(([path]) => path);
  return [{ value: offered }, ...sends].flatMap((send) =>
    [undefined, ...receivers].flatMap((receiver) => infer(process, { ...send, receiver }) ?? []),
  );
}

test('on random terms, the rules give exactly the firings of the net', async () => {
  const seen = { tau: 0, input: 0, output: 0, shadowed: 0 };
  const walk = fc.array(fc.nat(), { minLength: 6, maxLength: 6 });
  const definitions = fc.tuple(arbitraryTerm([]), arbitraryTerm(['A']));
  await fc.assert(
    fc.property(definitions, fc.subarray(['p']), walk, ([defined, text], satisfies, choices) => {
      const { checks, definitions } = readSource(`A = ${defined}\ncheck ${text} ~ 0`);
      const { net, locals } = expand(checks[0].left, definitions);
      let process = processOfTerm(checks[0].left, definitions, Infinity);
      fc.pre(subprocessesOf(process).length < 60);
      if (processKey(namedApart(process)) !== processKey(process)) seen.shadowed++;

      // The term keeps its shadowed names. Its nth restriction is the net's nth local channel.
      function markingOf(term) {
        const sends = [];
        let restrictions = 0;
        (function visit(part, scope) {
          if (part.kind === 'send') sends.push(scope.get(part.channel) ?? part.channel);
          if (part.kind === 'new') visit(part.body, new Map(scope).set(part.channel, locals[restrictions++].name));
          if (part.kind === 'parallel') [part.left, part.right].forEach((side) => visit(side, scope));
        })(term, new Map());
        return sends.reduce((sum, name) => new Map(sum).set(name, (sum.get(name) ?? 0) + 1), emptyMarking);
      }
      const outcome = (action, marking) => `${action} ${[...marking].sort().join(' ')}`;
      const action = ({ kind, channel }) => ({ tau: 'tau', input: `${channel}?`, output: `${channel}!` })[kind];

      for (const [label, choice] of choices.entries()) {
        const marking = markingOf(process);
        const transitions = transitionsOf(process, { label, satisfies });
        const firings = movesOf(net, 'sync').filter((move) => isEnabled(marking, move));
        expect(new Set(transitions.map(({ label, after }) => outcome(action(label), markingOf(after))))).toEqual(
          new Set(firings.map((move) => outcome(actionOf(move), fire(marking, move, satisfies)))),
        );
        if (transitions.length === 0) return;
        const next = transitions[choice % transitions.length];
        seen[next.label.kind]++;
        process = choice % 2 ? next.after : withoutStops(next.after);
      }
    }),
    { seed: 13, numRuns: 300 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(30);
});

test('a term is drawn as the net that its source describes', () => {
  const text = 'a -> b | new a. (*a | b {p}=> [a, a]) | for x in [c, d]. new m. x <-> m';
  const { left } = readSource(`check ${text} ~ 0`).claims[0];
  const process = namedApart(withSend('b', text));
  expect(sortedNet(netOfProcess(process))).toEqual(sortedNet(makeNet(left.distributors, localsOf(left))));
  expect([...markingOfProcess(process)]).toEqual([['b', 1]]);
});
