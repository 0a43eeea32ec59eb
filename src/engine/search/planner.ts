import type { Run } from '../kernel/certificate.ts';
import { silent, type Rule, type Tokens } from '../net/system.ts';
import { plain, type Challenge, type Part, type Reply } from './base.ts';
import { Routes, type RoutingContext } from './routes.ts';
import { append, replace } from './tokens.ts';

/** The part of a challenge that a plan depends on. */
type Request = Pick<Challenge, 'result' | 'defender' | 'standing'> & { readonly attack: Pick<Rule, 'action'> };

export type Planner = (request: Request) => Reply | undefined;

/** How many rules that are neither bridges nor erasures a reply may fire before it is routed. */
const detours = 2;

/**
 * Builds each reply for its goal: one token of the same colour for each token of the attacker's result, made by
 * duplicating, routing and erasing. It enumerates no states, so it copes with wide rules and large nets.
 */
export function planner(context: RoutingContext): Planner {
  const { prover, erasures, colours } = context;
  const rules = prover.theory.rules();
  const visible = new Map<number, Rule[]>();
  for (const rule of prover.liveRules()) if (rule.action !== silent) append(visible, rule.action, rule);

  const known = new Map<number, Routes>();
  function routes(start: number, spared: boolean): Routes {
    const key = 2 * start + Number(spared);
    if (!known.has(key)) known.set(key, new Routes(context, start, spared));
    return known.get(key)!;
  }

  /** Turns `tokens` into partners for the result by routing alone. */
  function route(tokens: Tokens, { result, standing }: Request): Reply | undefined {
    prover.budget.spend(8 + 2 * (tokens.length + result.length));
    const suits = (goal: number) => (place: number) => goal === place || standing(plain([goal], [place])) !== 'failed';
    const parts: Part[] = [];
    const partners = new Set<number>();
    function pair(goal: number, place: number): void {
      partners.add(place);
      if (goal !== place) parts.push(plain([goal], [place]));
    }

    const free = new Map<number, number[]>();
    for (const place of tokens) append(free, colours[place], place);
    /** Pairs the goal with the first token that passes the test, or returns true if there is none. */
    const lacks = (test: (goal: number, place: number) => boolean) => (goal: number) => {
      const places = free.get(colours[goal]) ?? [];
      const i = places.findIndex((place) => test(goal, place));
      if (i >= 0) pair(goal, places.splice(i, 1)[0]);
      return i < 0;
    };
    const missing = result
      .filter(lacks((goal, place) => goal === place))
      .filter(lacks((goal, place) => standing(plain([goal], [place])) === 'assumed'))
      .filter(lacks((goal, place) => suits(goal)(place)));

    // Copies are taken from the tokens before they move, or else from where they end up.
    const [early, moves, late]: Run[][] = [[], [], []];
    function send(start: number, spared: boolean, goal: number, runs: Run[]): boolean {
      prover.budget.spend(2);
      const from = routes(start, spared);
      const place = from.nearest(colours[goal], suits(goal));
      if (place === undefined) return false;
      runs.push(from.runTo(place));
      pair(goal, place);
      return true;
    }
    for (const place of [...free.values()].flat().sort((a, b) => Number(erasures.has(a)) - Number(erasures.has(b)))) {
      const i = missing.findIndex((goal) => send(place, false, goal, moves));
      if (i >= 0) missing.splice(i, 1);
      else if (erasures.has(place)) moves.push([erasures.get(place)!]);
      else return undefined;
    }
    const starts = new Set(tokens);
    const copy = (places: ReadonlySet<number>, goal: number, runs: Run[]) => {
      for (const place of places) if (send(place, true, goal, runs)) return true;
      return false;
    };
    if (!missing.every((goal) => copy(starts, goal, early) || copy(partners, goal, late))) return undefined;
    return { run: [...early, ...moves, ...late].flat(), parts };
  }

  function after(run: Run, reply: Reply | undefined): Reply | undefined {
    return reply && { run: [...run, ...reply.run], parts: reply.parts };
  }

  function settle(tokens: Tokens, challenge: Request, depth: number): Reply | undefined {
    if (depth === 0) return route(tokens, challenge);
    for (const place of new Set(tokens)) {
      for (const { id, action, targets } of rules[place]) {
        if (action !== silent || targets.length === 0) continue;
        const reply = after([id], settle(replace(tokens, [place], targets)!, challenge, depth - 1));
        if (reply) return reply;
      }
    }
    return undefined;
  }

  /** The ways to do the challenge's action, each with the state that it leads to. */
  function* openings({ attack: { action }, defender }: Request): Generator<[Run, Tokens]> {
    if (action === silent) return yield [[], defender];
    const candidates = visible.get(action) ?? [];
    prover.budget.spend(candidates.length);
    for (const { id, source, targets } of candidates) {
      if (defender.includes(source)) yield [[id], replace(defender, [source], targets)!];
    }
    for (const place of new Set(defender)) {
      for (const spared of [false, true]) {
        const from = routes(place, spared);
        for (const { id, source, targets } of candidates) {
          if ((source === place && !spared) || !from.reaches(source)) continue;
          yield [[...from.runTo(source), id], replace(defender, spared ? [] : [place], targets)!];
        }
      }
    }
  }

  return (challenge) => {
    for (let depth = 0; depth <= detours; depth++) {
      for (const [run, tokens] of openings(challenge)) {
        const reply = after(run, settle(tokens, challenge, depth));
        if (reply) return reply;
      }
    }
    return undefined;
  };
}
