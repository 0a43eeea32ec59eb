// Changes to M that the chapter offers. For the build only.
import { readClaims } from '../../engine/net/read.ts';
import { getStatement } from '../claims/claims.ts';
import { withReplacements } from '../claims/source.ts';
import { prepare } from '../claims/prepare.ts';
import { outcomeOf } from '../../components/widgets/proof/outcome.ts';

export const theorem = getStatement('broadcast-via-multicast');

const lastRelay = 'l30 => [r0, l01, l02]';

/** `proof` and `expect` are what the chapter says will happen. */
const written = [
  {
    label: 'Node 0 stops relaying',
    replace: { [lastRelay]: 'l30 -> r0' },
    proof: 'stuck',
    expect: 'different',
  },
  {
    label: 'Links never duplicate',
    replace: { '*l': '?l' },
    proof: 'stuck',
    expect: 'equivalent',
  },
  {
    label: 'Add l13 → l01',
    replace: { [lastRelay]: `${lastRelay}\n    | l13 -> l01` },
    proof: 'stuck',
    expect: 'equivalent',
  },
  {
    label: 'Make l23 global',
    replace: { 'l13, l23, l30.': 'l13, l30.' },
    proof: 'stuck',
    expect: 'different',
  },
  {
    label: 'Add s1 → l30',
    replace: { 's1 -> l13': 's1 -> l13 | s1 -> l30' },
    proof: 'proved',
    expect: 'equivalent',
  },
] as const;

/** Throws unless both the replay and the checker do as the chapter says. */
export const getChanges = () =>
  written.map(({ label, replace, proof, expect }) => {
    const { source, verdict } = prepare({ ...theorem, source: withReplacements(theorem.source, replace), expect });
    const outcome = outcomeOf(readClaims(source).claims[0]);
    if (outcome.kind !== proof)
      throw new Error(`With “${label}” the proof should be ${proof}, but is ${outcome.kind}.`);
    return { label, source, verdict, outcome };
  });
