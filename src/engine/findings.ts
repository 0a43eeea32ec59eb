import { Budget } from './kernel/budget.ts';
import type { Case, Certificate } from './kernel/certificate.ts';
import { mapSubformulas, type Formula } from './kernel/formula.ts';
import { kernelBudget } from './kernel/kernel.ts';
import { checkSteps } from './kernel/steps.ts';
import type { Assignment, Claim, Side, Sides } from './net/claim.ts';
import { buildSystem, type Exposure, type Tokens } from './net/system.ts';
import { equationsOf } from './search/congruence.ts';

/** What a certificate of `different` says: for packets of this kind, `formula` is true of `side` alone. */
export function differenceOf(certificate: Certificate): { assignment: Assignment; side: Side; formula: Formula } {
  if (certificate.verdict !== 'different') throw new TypeError('This certificate proves an equivalence.');
  const { assignment, side, formula } = certificate;
  const formulas: Formula[] = [];
  for (const entry of formula) formulas.push(mapSubformulas(entry, (index) => formulas[index]));
  return { assignment, side, formula: formulas[formulas.length - 1] };
}

/** One packet in a channel of one of the nets. */
export interface Packet {
  readonly side: Side;
  readonly channel: string;
}

/** What a certificate of `equivalent` establishes for one kind of packet. */
export interface Findings {
  readonly assignment: Assignment;
  /** Two or more channels each, in any of which a packet has the same effect. */
  readonly groups: readonly Sides<string[]>[];
  /** Channels whose packets can never be seen. */
  readonly unseen: Sides<string[]>;
  /** Further collections of packets that act alike, such as two packets and one. A channel stands for its group. */
  readonly pairs: readonly (readonly [Packet[], Packet[]])[];
  /** How many moves of either net the certificate answers. */
  readonly answers: number;
  readonly steps: number;
}

export function findingsOf(claim: Claim, certificate: Certificate): Findings[] {
  if (certificate.verdict !== 'equivalent') throw new TypeError('This certificate proves a difference.');
  if (certificate.version === 2 || (certificate.version === 3 && certificate.argument !== 'exposure'))
    throw new TypeError('This certificate has no steps.');
  return certificate.cases.map((one) =>
    findingsOfCase(claim, one, certificate.version === 3 ? certificate : undefined),
  );
}

function findingsOfCase(claim: Claim, { assignment, steps }: Case, exposure?: Exposure): Findings {
  const system = buildSystem(claim, assignment, exposure);
  const theory = checkSteps(system, steps, new Budget(kernelBudget));
  const unseen: Sides<string[]> = { left: [], right: [] };
  const groups = new Map([[theory.size, unseen]]);
  system.places.forEach(({ side, channel }, place) => {
    if (channel === undefined) return;
    const standIn = theory.standIn(place);
    if (!groups.has(standIn)) groups.set(standIn, { left: [], right: [] });
    groups.get(standIn)![side].push(channel);
  });

  const packets = (tokens: Tokens): Packet[] =>
    theory.normal(tokens).flatMap((place) => {
      const { side, channel } = system.places[place];
      return channel === undefined ? [] : { side, channel };
    });
  const proved = steps.flatMap((step) => (step.step === 'base' ? step.pairs : []));
  const pairs = new Map<string, readonly [Packet[], Packet[]]>();
  for (const markings of proved.flatMap(equationsOf)) {
    const [a, b] = markings.map((tokens) => theory.normal(tokens).join()).sort();
    if (a !== b) pairs.set(`${a} ${b}`, [packets(markings[0]), packets(markings[1])]);
  }

  return {
    assignment,
    groups: [...groups.values()].filter((group) => group !== unseen && group.left.length + group.right.length > 1),
    unseen,
    pairs: [...pairs.values()],
    answers: proved.reduce((sum, { answers }) => sum + answers[0].length + answers[1].length, 0),
    steps: steps.length,
  };
}
