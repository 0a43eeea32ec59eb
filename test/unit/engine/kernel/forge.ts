import { readClaims } from '../../../../src/engine/net/read.ts';
import { actionOf } from '../../../../src/engine/net/firing.ts';
import { buildSystem } from '../../../../src/engine/net/system.ts';

/**
 * Writes certificates from readable steps. `L` and `R` are the roots, `Lx` is the left channel x, a rule is written
 * `Lx tau Ly Lb`, and the number k is the kth fact that steps add.
 */
export function forger(claim) {
  const { places, rules, moves } = buildSystem(readClaims(claim).claims[0], []);
  const names = places.map(({ side, channel }) => (side === 'left' ? 'L' : 'R') + (channel ?? ''));
  const texts = rules.map(({ id, source, targets }) =>
    [names[source], actionOf(moves[id]), ...targets.map((place) => names[place])].join(' '),
  );
  function indexIn(list, item) {
    if (!list.includes(item)) throw new Error(`"${item}" is not among: ${list.join(', ')}`);
    return list.indexOf(item);
  }
  const tokens = (text) => (text.match(/\S+/g) ?? []).map((name) => indexIn(names, name));
  const fact = (one) => (typeof one === 'number' ? rules.length + one : indexIn(texts, one));
  const answer = ([attack, run, sum = [], spare]) => ({ attack: fact(attack), run: run.map(fact), sum, spare });

  return {
    drop: (text) => ({ step: 'drop', places: tokens(text) }),
    derive: (from, ...run) => ({ step: 'derive', from: tokens(from), run: run.map(fact) }),
    merge: (...walk) => ({ step: 'merge', walk: walk.map(fact) }),
    base: (...pairs) => ({ step: 'base', pairs }),
    /** An answer is [attack, run, sum, spare]. */
    pair: (a, b, first, second, spares) => ({
      markings: [a, b].map(tokens),
      spares: spares?.map(tokens),
      answers: [first.map(answer), second.map(answer)],
    }),
    certificate: (...steps) => ({ version: 1, claim, verdict: 'equivalent', cases: [{ assignment: [], steps }] }),
  };
}
