import { ascending, silent, type Rule, type Tokens } from '../net/system.ts';
import { plain, type Part } from './base.ts';
import { visitComponents } from '../strong-components.ts';
import type { Planner } from './planner.ts';
import type { Prover } from './prover.ts';
import { append } from './tokens.ts';

/**
 * Takes a token that has no choice for all that it must become. That pairs a packet in front of a wide distributor
 * with its copies behind one, which no search among small pairs would find.
 */
export class Unfolding {
  /** For each place with one rule only, which is silent and never leads back that way: the rule. */
  readonly forced = new Map<number, Rule>();
  private readonly prover: Prover;

  /** Rules that are not `counted` are no choice. */
  constructor(prover: Prover, counted: (rule: Rule) => boolean = () => true) {
    this.prover = prover;
    const { forced } = this;
    const rules = prover.theory.rules();
    for (const place of prover.livePlaces()) {
      const choices = rules[place].filter(counted);
      const [rule] = choices;
      if (choices.length === 1 && rule.action === silent && !rule.targets.includes(place)) forced.set(place, rule);
    }
    const cycles: number[][] = [];
    const edgesFrom = (place: number) => forced.get(place)?.targets ?? [];
    visitComponents({ size: prover.theory.size, edgesFrom, headOf: (place) => place }, forced.keys(), {
      onComponent: (places) => places.length > 1 && cycles.push(places),
    });
    for (const place of cycles.flat()) forced.delete(place);
  }

  /** What the tokens must become, and the run that takes them there. */
  of(tokens: Tokens): { run: number[]; leaves: number[] } {
    const [pending, run, leaves]: number[][] = [[...tokens], [], []];
    for (const place of pending) {
      const rule = this.forced.get(place);
      this.prover.budget.spend(2 + (rule?.targets.length ?? 0));
      if (rule) run.push(rule.id);
      else leaves.push(place);
      for (const target of rule?.targets ?? []) pending.push(target);
    }
    return { run, leaves: leaves.sort(ascending) };
  }

  /** Pairs each token with the partners of its leaves. A leaf that `partners` has run out of is its own partner. */
  partsFor(tokens: Tokens, partners: Map<number, number[]>, keyOf = (leaf: number) => leaf): Part[] {
    return tokens.flatMap((place) => {
      const others = this.of([place]).leaves.map((leaf) => partners.get(keyOf(leaf))?.pop() ?? leaf);
      return others.length === 1 && others[0] === place ? [] : plain([place], others.sort(ascending));
    });
  }
}

/** Where the planner fails, asks it again with both states unfolded. Losers are ignored. */
export function withUnfolding(prover: Prover, defend: Planner): Planner {
  let unfolding: Unfolding | undefined;
  return (challenge) => {
    const direct = defend(challenge);
    if (direct) return direct;
    unfolding ??= new Unfolding(prover, ({ action, targets }) => action !== silent || targets.length > 0);
    const [mine, theirs] = [unfolding.of(challenge.result), unfolding.of(challenge.defender)];
    if (mine.run.length + theirs.run.length === 0) return undefined;
    const reply = defend({ ...challenge, result: mine.leaves, defender: theirs.leaves });
    if (!reply) return undefined;
    const partners = new Map<number, number[]>();
    for (const { markings } of reply.parts) append(partners, markings[0][0], markings[1][0]);
    const parts = unfolding.partsFor(challenge.result, partners);
    if (parts.some((part) => challenge.standing(part) === 'failed')) return undefined;
    return { run: [...theirs.run, ...reply.run], parts };
  };
}
