import { roots, silent, type Rule, type System, type Tokens } from '../net/system.ts';
import type { Budget } from './budget.ts';
import type { Answer, Pair, Run, Step } from './certificate.ts';
import { demand, Rejection } from './rejection.ts';
import { Multiset } from './multiset.ts';
import { Theory, type Fact } from './theory.ts';

/**
 * Checks that the steps merge the two roots. Throughout, every state is bisimilar to the state of the original system
 * that it comes from, and every fact is true. All steps rest on bisimilarity being a congruence: adding the same
 * tokens to two bisimilar states keeps them bisimilar.
 */
export function checkSteps(system: System, steps: readonly Step[], budget: Budget): Theory {
  const theory = new Theory(system, budget);
  steps.forEach((step, i) => {
    try {
      take(theory, step);
    } catch (error) {
      throw error instanceof Rejection ? new Rejection(`step ${i} (${step.step}): ${error.message}`) : error;
    }
  });
  demand(theory.standIn(roots.left) === theory.standIn(roots.right), 'the steps do not merge the two roots');
  return theory;
}

function take(theory: Theory, step: Step): void {
  switch (step.step) {
    case 'drop':
      return drop(theory, step.places);
    case 'derive':
      return derive(theory, step.from, step.run);
    case 'merge':
      return merge(theory, step.walk);
    case 'base':
      return base(theory, step.pairs);
  }
}

/** Tokens that move only silently, and only among these places, can never be seen. */
function drop(theory: Theory, places: readonly number[]): void {
  const unseen = new Set(marking(theory, places));
  const rules = theory.rules();
  for (const place of unseen) {
    for (const { action, targets } of rules[place]) {
      demand(action === silent, `place ${place} has a visible rule`);
      demand(
        targets.every((target) => unseen.has(target)),
        `place ${place} feeds a place that is not dropped`,
      );
    }
  }
  for (const place of unseen) theory.drop(place);
}

/** A legal run is a fact. */
function derive(theory: Theory, from: Tokens, run: Run): void {
  const { action, state } = replay(theory, marking(theory, from), run);
  theory.facts.push({ from, action, to: state.tokens() });
}

/** Places that silently reach each other can answer each other's every move. */
function merge(theory: Theory, walk: Run): void {
  const facts = walk.map((id) => cite(theory, id));
  facts.forEach(({ from, action, to }, i) => {
    demand(action === silent && from.length === 1 && to.length === 1, `fact ${walk[i]} is not silent and one-to-one`);
    demand(to[0] === facts[(i + 1) % facts.length].from[0], `the walk breaks after fact ${walk[i]}`);
  });
  for (const { from, to } of facts) theory.merge(from[0], to[0]);
}

/**
 * A pair stands for its two markings, each with any number of its spares. Let S be all sums of such pairs and of
 * identical pairs. A move of a sum is a move of one summand, so if every rule of every pair has an answer that leads
 * back into S, then ≈S≈ is a bisimulation. Only the defender may use facts: the attacker's result must be in S as it
 * stands. The pairs become facts afterwards, never within their own base.
 */
function base(theory: Theory, pairs: readonly Pair[]): void {
  const { budget } = theory;
  const rules = theory.rules();
  const halves = pairs.flatMap(({ markings }) => markings.map((tokens) => marking(theory, tokens)));
  const spares = pairs.flatMap((pair) => (pair.spares ?? [[], []]).map((places) => new Set(marking(theory, places))));

  function checkAnswer(half: number, attack: Rule, spare: boolean, answer: Answer | undefined): void {
    if (!answer) throw new Rejection(`pair ${half >> 1} has no answer to rule ${attack.id}`);
    const complain = (fault: string) => new Rejection(`pair ${half >> 1} answers rule ${attack.id} ${fault}`);
    const attacker = new Multiset(budget, halves[half]).take(spare ? [] : [attack.source]).put(attack.targets);
    const { action, state: defender } = replay(theory, halves[half ^ 1], answer.run);
    if (action !== attack.action) throw complain('with another action');
    for (const summand of answer.sum) {
      if (summand >= halves.length) throw complain(`with summand ${summand}, which does not exist`);
      attacker.take(halves[summand]);
      defender.take(halves[summand ^ 1]);
    }

    // The spares that did not move are still there. If the attacker's own place holds one, that one may as well have
    // moved, and the answer to the spare token covers the case.
    const idle = [...spares[half]].filter((place) => spare || place !== attack.source);
    const leftOver = [
      [...attacker.surplusOver(defender), ...idle],
      [...defender.surplusOver(attacker), ...spares[half ^ 1]],
    ];
    leftOver.forEach((places, side) => {
      budget.spend(places.length * (answer.sum.length + 1));
      for (const place of places) {
        if (!answer.sum.some((summand) => spares[summand ^ side].has(place)))
          throw complain(`with a token left over in place ${place}`);
      }
    });
  }

  halves.forEach((tokens, half) => {
    const keyOf = (attack: number, spare?: boolean) => 2 * attack + (spare ? 1 : 0);
    const answers = new Map(pairs[half >> 1].answers[half & 1].map((one) => [keyOf(one.attack, one.spare), one]));
    for (const spare of [false, true]) {
      for (const place of spare ? spares[half] : new Set(tokens))
        for (const rule of rules[place]) checkAnswer(half, rule, spare, answers.get(keyOf(rule.id, spare)));
    }
  });
  halves.forEach((from, half) => theory.facts.push({ from, action: silent, to: halves[half ^ 1] }));
}

function marking(theory: Theory, tokens: Tokens): Tokens {
  for (const place of tokens) if (place >= theory.size) throw new Rejection(`there is no place ${place}`);
  return theory.normal(tokens);
}

function cite(theory: Theory, id: number): Fact {
  const fact = theory.facts[id];
  if (!fact) throw new Rejection(`there is no fact ${id}`);
  return { from: theory.normal(fact.from), action: fact.action, to: theory.normal(fact.to) };
}

function replay(theory: Theory, start: Tokens, run: Run): { action: number; state: Multiset } {
  const state = new Multiset(theory.budget, start);
  let action = silent;
  for (const id of run) {
    const fact = cite(theory, id);
    demand(action === silent || fact.action === silent, 'a run has more than one visible action');
    if (fact.action !== silent) action = fact.action;
    state.take(fact.from).put(fact.to);
  }
  return { action, state };
}
