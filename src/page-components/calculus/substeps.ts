// The four terms of the paper's Figure 9, as source.
import { getStatement } from '../../loaders/claims/claims.ts';
import { withDefinitions } from '../../loaders/claims/source.ts';

const relays = [
  ['l01', '[r1, l13]'],
  ['l02', '[r2, l23]'],
  ['l13', '[r3, l30]'],
  ['l23', '[r3, l30]'],
  ['l30', '[r0, l01, l02]'],
];

const groups = (relay: (link: string, targets: string) => string): string =>
  relays.map(([link, targets]) => `(+${link} | for a in ${targets}. ?a | ${relay(link, targets)})`).join('\n   | ');

const terms = [
  '?r0 | ?r1 | ?r2 | ?r3 | M_* | M_o',
  groups((link, targets) => `${link} => ${targets}`),
  groups((link, targets) => `for a in ${targets}. ${link} -> a`),
  `?r0 | ?r1 | ?r2 | ?r3 | M_*
   | l01 -> r1 | l02 -> r2 | l13 -> r3 | l23 -> r3 | l30 -> r0
   | l01 -> l13 | l02 -> l23 | l13 -> l30 | l23 -> l30 | l30 -> l01 | l30 -> l02`,
];

const untangling = getStatement('untangling');
const { left: before, right: after } = untangling.layouts;
const layouts = [before, before, after, after];

/** The claim that term n − 1 and term n are bisimilar, for n from 1 to 3. */
export function substep(n: number, relation: '~~' | '~' = '~~') {
  const source = `T${n - 1} = ${terms[n - 1]}\nT${n} = ${terms[n]}\n\ncheck T${n - 1} ${relation} T${n}`;
  return { source: withDefinitions(source, untangling.source), layouts: { left: layouts[n - 1], right: layouts[n] } };
}

/** Term 1 or 2 in TeX. On a phone, each group takes two lines, so that the part that changes stays in sight. */
export function groupsTex(n: 1 | 2) {
  const lines = (withinGroup: string) => {
    const rows = relays.map((relay) => {
      const [link, targets] = relay.map((names) => names.replace(/\d+/g, '_{$&}'));
      const product = `\\Parallel{a}{${targets}}`;
      const forwarding = n === 1 ? `${link} \\distributor ${targets}` : `${product} ${link} \\bridge a`;
      return `(\\duplicator ${link} \\parallel ${product} \\loser a ${withinGroup} \\parallel ${forwarding})`;
    });
    return `\\begin{aligned} T_${n} \\;=\\; {} & ${rows.join(' \\\\ {} \\parallel {} & ')} \\end{aligned}`;
  };
  return { desk: lines(''), phone: lines('\\\\ & \\quad {}') };
}
