// Which local channel of one normal form is which of the other? This is graph isomorphism, so the search has a budget.
import type { Sides } from '../net/claim.ts';
import { freeChannelsOf, processKey, type DistributorProcess } from './process.ts';

export interface NormalForm {
  readonly locals: readonly string[];
  readonly distributors: readonly DistributorProcess[];
}

/** For local channels of the left, their partners on the right. */
type Partners = ReadonlyMap<string, string | undefined>;

export interface Pairing {
  readonly partners: Partners;
  /** The distributors that have no counterpart under this pairing. */
  readonly leftOver: Sides<readonly DistributorProcess[]>;
  /** The budget ran out before a pairing with nothing left over was found or ruled out. */
  readonly gaveUp: boolean;
}

/** In partial pairings tried. The closest pairing only makes a report shorter, so it gets less. */
const budgets = { perfect: 5000, closest: 300 };

function keyWith(distributor: DistributorProcess, nameOf: (channel: string) => string): string {
  return processKey({ ...distributor, source: nameOf(distributor.source), targets: distributor.targets.map(nameOf) });
}

const mentioning = ({ distributors }: NormalForm, local: string) =>
  distributors.filter(({ source, targets }) => source === local || targets.includes(local));

/** Colour refinement: channels of different colours sit in different surroundings, and so cannot be partners. */
function coloursOf(forms: readonly NormalForm[]): Map<string, number>[] {
  let colours = forms.map(({ locals }) => new Map(locals.map((local) => [local, 0])));
  for (let count = 0; ;) {
    const palette = new Map<string, number>();
    colours = colours.map((old, i) => {
      const recoloured = (local: string): [string, number] => {
        const nameOf = (channel: string) => (channel === local ? '•' : String(old.get(channel) ?? channel));
        const keys = mentioning(forms[i], local).map((distributor) => keyWith(distributor, nameOf));
        const surroundings = keys.sort().join();
        if (!palette.has(surroundings)) palette.set(surroundings, palette.size);
        return [local, palette.get(surroundings)!];
      };
      return new Map([...old.keys()].map(recoloured));
    });
    if (palette.size === count) return colours;
    count = palette.size;
  }
}

/** Each channel follows one that shares a distributor with it, so that a wrong partner shows early. */
function inConnectedOrder(form: NormalForm): string[] {
  const order = new Set<string>();
  function visit(channel: string): void {
    if (order.has(channel) || !form.locals.includes(channel)) return;
    order.add(channel);
    mentioning(form, channel).flatMap(freeChannelsOf).forEach(visit);
  }
  form.locals.forEach(visit);
  return [...order];
}

export function pairLocals({ left, right }: Sides<NormalForm>): Pairing {
  const order = inConnectedOrder(left);
  const rightKey = (d: DistributorProcess) => keyWith(d, (c) => (right.locals.includes(c) ? `ν ${c}` : c));
  const leftKey = (d: DistributorProcess, partners: Partners) =>
    keyWith(d, (c) => (partners.has(c) ? `ν ${partners.get(c) ?? ''}` : c));
  const rightKeys = new Set(right.distributors.map(rightKey));
  // A distributor can be compared once the last of its local channels has a partner.
  const settledBy = order.map((local, i) =>
    mentioning(left, local).filter((d) => freeChannelsOf(d).every((channel) => order.indexOf(channel) <= i)),
  );

  /** Branch and bound, for the pairing that leaves the fewest distributors over, and fewer than `bound`. */
  function search(candidatesFor: (local: string) => (string | undefined)[], bound: number, budget: number) {
    let best: Partners | undefined;
    let cutShort = false;
    const partners = new Map<string, string | undefined>();
    (function extend(depth: number, misses: number): void {
      if (misses >= bound) return;
      if (depth === order.length) return void ([best, bound] = [new Map(partners), misses]);
      if (budget-- <= 0) return void (cutShort = true);
      const local = order[depth];
      const taken = new Set(partners.values());
      const options = candidatesFor(local)
        .filter((partner) => partner === undefined || !taken.has(partner))
        .map((partner) => {
          partners.set(local, partner);
          return { partner, cost: settledBy[depth].filter((d) => !rightKeys.has(leftKey(d, partners))).length };
        })
        .sort((a, b) => a.cost - b.cost || Number(b.partner === local) - Number(a.partner === local));
      for (const { partner, cost } of options) {
        partners.set(local, partner);
        extend(depth + 1, misses + cost);
      }
      partners.delete(local);
    })(0, 0);
    return { best, cutShort };
  }

  const [ours, theirs] = coloursOf([left, right]);
  const census = (form: NormalForm, colours: Map<string, number>) =>
    String(form.distributors.map((d) => keyWith(d, (c) => String(colours.get(c) ?? c))).sort());
  const alike = (local: string) => right.locals.filter((other) => theirs.get(other) === ours.get(local));
  const perfect = census(left, ours) === census(right, theirs) ? search(alike, 1, budgets.perfect) : undefined;
  const partners = perfect?.best ?? search(() => [...right.locals, undefined], Infinity, budgets.closest).best!;

  const leftKeys = new Set(left.distributors.map((d) => leftKey(d, partners)));
  const leftOver = {
    left: left.distributors.filter((d) => !rightKeys.has(leftKey(d, partners))),
    right: right.distributors.filter((d) => !leftKeys.has(rightKey(d))),
  };
  return { partners, leftOver, gaveUp: !!perfect?.cutShort && leftOver.left.length > 0 };
}
