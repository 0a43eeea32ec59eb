// Changes to M that the proof chapter offers.
const lastRelay = 'l30 => [r0, l01, l02]';

/** `proof` and `expect` are what the chapter says will happen. Where the theorem fails, the checker says `why`. */
export const proofChanges = [
  {
    label: 'Computer 0 stops relaying',
    edit: 'Computer 0 still fills its own inbox, but passes nothing on. The dashed arrows are gone.',
    replace: { [lastRelay]: 'l30 -> r0' },
    proof: 'stuck',
    expect: 'different',
  },
  {
    label: 'Links never copy',
    edit: 'The five pink links have ? in place of *. They can still lose a packet, but no longer copy one.',
    why: 'Every relay makes a copy anyway: one for the inbox, and one to pass on. So this proof needs links that copy, but the theorem does not.',
    replace: { '*l': '?l' },
    proof: 'stuck',
    expect: 'equivalent',
  },
  {
    label: 'Add l13 → l01',
    edit: 'The pink bridge is new. It lets a packet slip back from l13 to l01, unseen.',
    why: 'A packet could already get from l13 to l01, by way of the hub. The new bridge is a shortcut, and one more rewrite would remove it.',
    replace: { [lastRelay]: `${lastRelay}\n    | l13 -> l01` },
    proof: 'stuck',
    expect: 'equivalent',
  },
  {
    label: 'Make l23 global',
    edit: 'The pink link, l23, is no longer hidden. A user can put packets on it, and take them off.',
    replace: { 'l13, l23, l30.': 'l13, l30.' },
    proof: 'stuck',
    expect: 'different',
  },
  {
    label: 'Add s1 → l30',
    edit: 'The pink bridge is new. Computer 1 may now send straight to the hub, l30.',
    why: 'Step 3 gives computer 1 this very bridge anyway, and two equal bridges count as one.',
    replace: { 's1 -> l13': 's1 -> l13 | s1 -> l30' },
    proof: 'proved',
    expect: 'equivalent',
  },
] as const;
