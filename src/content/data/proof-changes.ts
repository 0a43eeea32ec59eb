// Changes to M that the proof chapter offers.
const lastRelay = 'l30 => [r0, l01, l02]';

/** `proof` and `expect` are what the chapter says will happen. */
export const proofChanges = [
  {
    label: 'Computer 0 stops relaying',
    replace: { [lastRelay]: 'l30 -> r0' },
    proof: 'stuck',
    expect: 'different',
  },
  {
    label: 'Links never copy',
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
